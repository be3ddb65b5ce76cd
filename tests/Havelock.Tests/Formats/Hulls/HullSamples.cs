using System.IO.Compression;
using System.Text;
using Havelock.Numerics;

namespace Havelock.Tests.Formats;

/// <summary>One box, 4 m by 2 m by 1 m with its top at z = 0, written out in every format.</summary>
internal static class HullSamples
{
    public const double Volume = 8;

    public static readonly Vector3D[] Nodes =
        [new(-2, -1, -1), new(2, -1, -1), new(2, 1, -1), new(-2, 1, -1), new(-2, -1, 0), new(2, -1, 0), new(2, 1, 0),
            new(-2, 1, 0)];

    public static readonly int[][] Quads =
        [[1, 4, 3, 2], [1, 2, 6, 5], [2, 3, 7, 6], [3, 4, 8, 7], [4, 1, 5, 8], [5, 6, 7, 8]];

    public static readonly int[][] Triangles =
        [.. Quads.SelectMany(quad => new[] { quad[..3], [quad[0], quad[2], quad[3]] })];

    public static IReadOnlyDictionary<string, string> Texts { get; } = new Dictionary<string, string>
    {
        ["box.gdf"] = "A box\n1.0 9.81\n0 0\n6\n" + Lines(Quads.SelectMany(quad => quad), (node, _) => At(node)),
        ["quarter.GDF"] = """
            A quarter, in free format
            1.0D0, 9.80665 ULEN GRAV
            1 1 ISX ISY
            3 NPAN
            0 0 -1.D0  0 1 -1  2.0d+00 1 -1  2 0 -1  1
            0 1 -1  0 1 0
            2 1 0  2 1 -1  ! the side
            2,0,-1
            2,1,-1
            2,1,0
            2,0,0 3
            0 NPAND
            """,
        ["text.stl"] = "solid a box\n" + Lines(Triangles, (face, _) =>
            $"facet normal nan nan nan\n outer loop\n{Lines(face, (node, _) => "  vertex " + At(node))} endloop\nendfacet")
                + "endsolid a box\n",
        ["box.obj"] = "# A box\nmtllib none.mtl\n" + NodeLines(_ => "v") + "vt 0 0\ng hull\n"
            + Lines(Quads, (quad, number) => "f "
                + string.Join(' ', quad.Select(node => number % 2 == 0 ? $"{node - 9}/1" : $"{node}//1"))),
        ["nemoh.dat"] = "2 0\n" + NodeLines(number => $"{number}") + "0 0. 0. 0.\n" + Lines(
            Quads, (quad, _) => Row(quad)) + "0 0 0 0\n",
        ["mesher.dat"] = "8\n6\n" + NodeLines(_ => "") + Lines(Quads, (quad, _) => Row(quad)),
        ["hams.pnl"] = "---Hull Mesh File---\n\n# Number of Panels, Nodes, X-Symmetry and Y-Symmetry\n12 8 0 0\n\n"
            + "#Start Definition of Node Coordinates\n" + NodeLines(number => $"{number}") + "#End\n\n#Start\n"
            + Lines(Triangles, (face, number) => $"{number} 3 {Row(face)}") + "#End\n---End---\n",
        ["star.hst"] = "NBBODY 1\nSYMMETRY_BODY 1 0\nCOORDINATES\n" + NodeLines(
            number => $"{number}") + "ENDCOORDINATES\nPANEL TYPE 0\n"
            + Lines(Quads, (quad, _) => Row(quad)) + "ENDPANEL\nENDFILE\n",
        ["text2.msh"] = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n8\n" + NodeLines(number => $"{number}")
            + "$EndNodes\n$Elements\n7\n9 1 2 0 1 1 2\n" + Lines(
                Quads, (quad, number) => $"{number} 3 2 0 1 {Row(quad)}") + "$EndElements\n",
        ["text4.msh"] = "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n1 8 1 8\n2 1 0 8\n" + Lines(
            Nodes, (_, number) => $"{number}")
            + NodeLines(_ => "") + "$EndNodes\n$Elements\n2 7 1 7\n0 1 15 1\n7 1\n2 1 3 6\n"
            + Lines(Quads, (quad, number) => $"{number} {Row(quad)}") + "$EndElements\n",
        ["box.vtk"] = "# vtk DataFile Version 3.0\nA box\nASCII\nDATASET POLYDATA\nPOINTS 8 float\n" + NodeLines(
            _ => "") + "POLYGONS 6 30\n"
            + Lines(Quads, (quad, _) => "4 " + Row([.. quad.Select(node => node - 1)])),
        ["offsets.csv"] = "x,y,z\n-2,0,-1\n-2,1,-1\n-2,1,0\n2,0,-1\n2,1,-1\n2,1,0\n",
        ["geomet.out"] = "2 T 1.0\n-2.0 3 0\n0 1\n1\n-1 -1 0\n2.0 3 0\n0 1 1\n-1 -1 0\n",
        ["whole.out"] = "2 .false. 1.0\n-2.0 5 0\n-1 -1 0 1 1\n0 -1 -1 -1 0\n2.0 5 0\n-1 -1 0 1 1\n0 -1 -1 -1 0\n",
        ["shipx.mgf"] = "A box\n\n\n\n4.0\n2\n-2.0\n3\n1 0\n1 -1\n0 -1\n1\n2.0\n3\n1 0\n1 -1\n0 -1\n",

        // The cylinder of the same volume.
        ["profile.csv"] = "x,radius\n-2,0.7978845608\n2,0.7978845608\n",
        ["profile.dat"] = "2 1\n-2 0.7978845608 0\n2 0.7978845608 0\n",
    };

    public static IReadOnlyDictionary<string, byte[]> Files { get; } = new Dictionary<string, byte[]>(
        Texts.Select(pair => KeyValuePair.Create(pair.Key, Encoding.ASCII.GetBytes(pair.Value))))
    {
        ["binary.STL"] = Binary([
            "solid, though binary".PadRight(80), 12,
            .. Triangles.SelectMany(
                face => (object[])[0f, 0f, 0f, .. face.SelectMany(Coordinates).Select(value => (object)(float)value), "\0\0"])]),
        ["binary2.msh"] = Binary([
            "$MeshFormat\n2.2 1 8\n", 1, "\n$EndMeshFormat\n$Nodes\n8\n",
            .. Enumerable.Range(1, 8).SelectMany(node => (object[])[node, .. Coordinates(node)]), "\n$EndNodes\n$Elements\n6\n",
                3, 6, 1,
            .. Quads.SelectMany((quad, index) => (object[])[index + 1, 0, .. quad]), "\n$EndElements\n"]),
        ["binary4.msh"] = Binary([
            "$MeshFormat\n4.1 1 8\n", 1, "\n$EndMeshFormat\n$Nodes\n", 1L, 8L, 1L, 8L, 2, 1, 0, 8L,
            .. Enumerable.Range(1, 8).Select(node => (long)node), .. Enumerable.Range(1, 8).SelectMany(Coordinates),
            "\n$EndNodes\n$Elements\n", 1L, 6L, 1L, 6L, 2, 1, 3, 6L,
            .. Quads.SelectMany((quad, index) => quad.Prepend(index + 1)).Select(number => (long)number), "\n$EndElements\n"]),
        ["offsets.xlsx"] = Workbook(
            ("Notes", [["Drawn in May"]]), ("Offsets", [.. Texts["offsets.csv"].Split('\n').Select(line => line.Split(','))])),
        ["packed.gdf.gz"] = Gzip(Encoding.ASCII.GetBytes(Texts["box.gdf"])),
    };

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Fastest))
        {
            stream.Write(bytes);
        }

        return packed.ToArray();
    }

    /// <summary>The least that makes an .xlsx file. A cell that starts with a digit or a minus is a number.</summary>
    public static byte[] Workbook(params (string Name, string[][] Rows)[] sheets)
    {
        const string main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(string text, int column, int row) => text.Length == 0 ? ""
            : text[0] == '#' ? $"<c r='{(char)('A' + column)}{row}' t='e'><v>{text}</v></c>"
            : text[0] == '=' ? $"<c r='{(char)('A' + column)}{row}'><f>{text[1..]}</f><v></v></c>"
            : char.IsDigit(text[0]) || text[0] == '-' ? $"<c r='{(char)('A' + column)}{row}'><v>{text}</v></c>"
            : $"<c r='{(char)('A' + column)}{row}' t='inlineStr'><is><t>{text}</t></is></c>";

        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(xml.Replace("\n", "", StringComparison.Ordinal));
            }

            Add("xl/workbook.xml", $"<workbook xmlns='{main}' xmlns:r='{relations}'><sheets>"
                + Lines(sheets, (sheet, number) => $"<sheet name='{sheet.Name}' sheetId='{number}' r:id='s{number}'/>")
                + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Lines(sheets, (_, number) =>
                    $"<Relationship Id='s{number}' Type='{relations}/worksheet' Target='worksheets/sheet{number}.xml'/>")
                + "</Relationships>");
            foreach ((int index, (_, string[][] rows)) in sheets.Index())
            {
                Add($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet xmlns='{main}'><sheetData>"
                    + Lines(rows, (cells, row) =>
                        $"<row r='{row}'>{string.Concat(cells.Select((text, column) => Cell(text, column, row)))}</row>")
                    + "</sheetData></worksheet>");
            }
        }

        return bytes.ToArray();
    }

    public static double[] Coordinates(int node) => [Nodes[node - 1].X, Nodes[node - 1].Y, Nodes[node - 1].Z];

    public static string At(int node) =>
        string.Join(' ', Coordinates(node).Select(value => Text.Invariant($"{value:0.0}")));

    public static string Row(int[] numbers) => string.Join(' ', numbers);

    public static string NodeLines(Func<int, string> label) =>
        Lines(Nodes, (_, number) => $"{label(number)} {At(number)}");

    /// <summary>A line for each item, which is given with its number from 1.</summary>
    public static string Lines<T>(IEnumerable<T> items, Func<T, int, string> line) =>
        string.Concat(items.Select((item, index) => line(item, index + 1) + "\n"));

    public static byte[] Binary(object[] values) => [.. values.SelectMany(value => value switch
    {
        int number => BitConverter.GetBytes(number),
        long number => BitConverter.GetBytes(number),
        float number => BitConverter.GetBytes(number),
        double number => BitConverter.GetBytes(number),
        _ => Encoding.ASCII.GetBytes((string)value),
    })];
}
