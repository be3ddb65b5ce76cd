using System.IO.Compression;
using System.Text;
using K4os.Compression.LZ4;
using static Havelock.Tests.Formats.HullSamples;

namespace Havelock.Tests.Formats;

/// <summary>
/// The box of <see cref="HullSamples"/> in the rarer spellings of PLY, VTK, Gmsh, Nastran, AQWA and others.
/// </summary>
internal static class ModelSamples
{
    private const string PlyVertices = "element vertex 8\nproperty float x\nproperty float y\nproperty float z\n";
    private const string VtkPoints = "# vtk DataFile Version 5.1\nA box\nASCII\nDATASET ";

    // Four sides as one strip, then the bottom and the top.
    private static readonly int[][] Strips = [[4, 0, 5, 1, 6, 2, 7, 3, 4, 0], [0, 3, 1, 2], [4, 5, 7, 6]];
    private static readonly int[][] FromZero = [.. Quads.Select(quad => quad.Select(node => node - 1).ToArray())];
    private static readonly int[] Connectivity = [.. FromZero.SelectMany(quad => quad)], Ends = [4, 8, 12, 16, 20, 24];
    private static readonly double[] Xyz = [.. Enumerable.Range(1, 8).SelectMany(Coordinates)];
    private static readonly string Points = NodeLines(_ => "");

    public static IReadOnlyDictionary<string, string> Texts { get; } = new Dictionary<string, string>
    {
        ["text.ply"] = "ply\nformat ascii 1.0\ncomment element face 9\n" + PlyVertices
            + "property uchar red\nelement face 6\n"
            + "property list uchar int vertex_indices\nproperty list uchar float texcoord\nend_header\n"
            + Lines(Nodes, (_, node) => At(node) + " 255") + Lines(FromZero, (quad, _) => $"4 {Row(quad)} 2 0.5 nan"),
        ["strips.ply"] = "ply\nformat ascii 1.0\nelement tristrips 1\nproperty list int int vertex_indices\n"
            + PlyVertices
            + "end_header\n20 " + string.Join(" -1 ", Strips.Select(Row)) + "\n" + Points,
        ["version5.vtk"] = VtkPoints + "POLYDATA\nFIELD FieldData 1\nTime 1 1 double\n0.5\nPOINTS 8 float\n" + Points
            + "METADATA\nINFORMATION 1\nDATA 2 0 1\n\nPOLYGONS 7 24\nOFFSETS vtktypeint64\n0 " + Row(Ends)
            + "\nCONNECTIVITY vtktypeint64\n" + Row(Connectivity) + "\nCELL_DATA 6\n",
        ["strips.vtk"] = VtkPoints + "POLYDATA\nPOINTS 8 float\n" + Points
            + "LINES 1 3\n2 0 1\nPOLYGONS 1 5\n4 4 5 6 7\n"
            + "TRIANGLE_STRIPS 2 16\n" + Lines(Strips[..2], (strip, _) => $"{strip.Length} {Row(strip)}"),
        ["wedges.vtk"] = VtkPoints + "UNSTRUCTURED_GRID\nPOINTS 8 float\n" + Points
            + "CELLS 2 14\n6 0 2 1 4 6 5\n6 0 3 2 4 7 6\nCELL_TYPES 2\n13 13\n",
        ["block.vtk"] = VtkPoints + "STRUCTURED_GRID\nDIMENSIONS 2 2 2\nPOINTS 8 float\n"
            + Lines([1, 2, 4, 3, 5, 6, 8, 7], (node, _) => At(node)),
        ["pieces.vtp"] = "<VTKFile type='PolyData'><PolyData>\n" + TextPiece("Polys", "4 5 6 7", "4")
            + TextPiece("Strips", Row([.. Strips[0], .. Strips[1]]), "10 14") + "</PolyData></VTKFile>",
        ["inline.vtp"] = Vtp(
            "", bytes => $"format='binary'>{Convert.ToBase64String(Binary([bytes.Length]).Concat(bytes).ToArray())}"),
        ["zlib.vtp"] = Vtp("compressor='vtkZLibDataCompressor'", bytes => Packed(bytes, Zlib(bytes))),
        ["lz4.vtp"] = Vtp("compressor='vtkLZ4DataCompressor'", bytes => Packed(bytes, Lz4(bytes))),
        ["version1.msh"] = "$NOD\n8\n" + NodeLines(number => $"{number}") + "$ENDNOD\n$ELM\n6\n"
            + Lines(Quads, (quad, number) => $"{number} 3 1 1 4 {Row(quad)}") + "$ENDELM\n",
        ["parametric.msh"] = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$ParametricNodes\n8\n"
            + Lines(
                Nodes,
                (_, node) =>
                    $"{node} {At(node)} " + ((node % 3) switch { 0 => "0 1", 1 => "1 1 0.5", _ => "2 1 0.5 0.5" }))
            + "$EndParametricNodes\n$Elements\n6\n" + Lines(Quads, (quad, number) => $"{number} 3 0 {Row(quad)}")
            + "$EndElements\n",
        ["version40.msh"] = "$MeshFormat\n4 0 8\n$EndMeshFormat\n$Nodes\n1 8\n1 2 0 8\n"
            + NodeLines(number => $"{number}")
            + "$EndNodes\n$Elements\n1 6\n1 2 3 6\n" + Lines(Quads, (quad, number) => $"{number} {Row(quad)}")
            + "$EndElements\n",
        ["solid.msh"] = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n8\n" + NodeLines(number => $"{number}")
            + "$EndNodes\n$Elements\n2\n1 5 1 1 1 2 3 4 5 6 7 8\n2 5 1 2 1 2 3 4 5 6 7 8\n$EndElements\n",
        ["repeat.gdf"] = HullSamples.Texts["box.gdf"].Replace("\n0 0\n", "\n2*0\n").Replace("-1.0 -1.0", "2*-.1+1"),
        ["comma.gdf"] = HullSamples.Texts["box.gdf"].Replace('.', ','),
        ["comma.dat"] = HullSamples.Texts["nemoh.dat"].Replace('.', ','),
        ["unnumbered.hst"] = "COORDINATES\n" + Points + "ENDCOORDINATES\nPANEL TYPE 0\n"
            + Lines(Triangles, (face, _) => Row(face) + " 0") + "ENDPANEL\n",
        ["forward.obj"] = Lines(Quads, (quad, _) => $"fo\t{Row(quad[..2])}\\\n{Row(quad[2..])}# side") + "l 1 2\n"
            + NodeLines(_ => "v \\\n"),
        ["remarks.out"] = "2 T 1.0\n-2.0 3 0\n0 2*1 the y\n-1 -1 0 the z\n2.0 3 0\n0 1 1\n2*-1 0 the z\n",
        ["small.nas"] = "SOL 101\nINCLUDE 'absent.dmap'\nCEND\nTITLE = A box\nBEGIN BULK\n$ GRID, a remark\n"
            + Lines(
                Nodes,
                (at, node) =>
                    Text.Invariant($"GRID    {node,8}{"",8}{at.X * 1000,5}.-3{at.Y,8:0.00000}{at.Z,8:0.00000}"))
            + Lines(Quads, (quad, number) => $"CQUAD4\t{number}\t1\t{string.Join('\t', quad)}") + "ENDDATA\n",
        ["large.bdf"] = Lines(Nodes, (at, node) => Text.Invariant(
                $"GRID*   {node,-16}{"",16}{at.X,16:0.000000000E+00}{at.Y,16:0.000000000E+00}*G{node}\n"
                + $"*G{node,-6}{at.Z,16:0.0}"))
            + "CHEXA          1       1       1       2       3       4       5       6+H\nPSOLID,1,1\n+H             "
            + "7       8\n",
        ["free.dat"] = "grid,1,,-2.,-1.,-1.\n=,*(4),=,=,=,*(1.)\ngrid,2,,2.,-1.,-1.\n=,*4,=,=,=,0.\ngrid,3,,2.,1.,-1.\n"
            + "=,*(4),=,=,=,*1.\ngrid,4,,-2.,1.,-1.\ngrid,8,,-2.,1.\nctria3,7,1,5,6,7\n=,*1,=,=,*1,*1\n"
            + "cquad4,1,1,1,4,3,2\n"
            + "cquad4,2,1,1,2,6,5\n=,*1,=,*1,*1,*1,*1\n=(1)\ncquad8,5,1,4,1,5,8,,,\n,,\n",
        ["millimetres.nas"] = "DTI,UNITS,1,MGG,N,MM,S\nGRDSET,,7\nCORD2R,7,,0.,0.,-500.,0.,0.,1.\n,0.,1.,0.\n"
            + Lines(
                Nodes,
                (at, node) =>
                    Text.Invariant($"GRID,{node},,{1000 * at.Y:0.0},{-1000 * at.X:0.0},{(1000 * at.Z) + 500:0.0}"))
            + Lines(Quads, (quad, number) => $"CQUAD4,{number},1,{string.Join(',', quad)}"),
        ["aqwa.dat"] = "JOB AQWA  LINE\n          COOR\n      NOD5\n      STRC        1\n"
            + Lines(
                Nodes,
                (at, node) =>
                    Text.Invariant($"     1{node,5}         {at.X,10:0.0000000}{at.Y,10:0.0000000}{at.Z,10:0.0000000}"))
            + " END\n* A remark\n          ELM1\n      ZLWL          (     -0.25)\n     1ILID AUTO  950\n"
            + Lines(
                Quads,
                (quad, number) =>
                    $"     1QPPL DIFF   15(1){string.Concat(quad.Select(node => $"({node,5})"))}  No: {number}")
            + " END\n          FINI\n          GLOB\n      ACCG   9.80665\n END\n",

        // A quarter, with its nodes and two of its panels generated, and a lid over the water beside it.
        ["quarter.dat"] = """
                01    COOR
                01   1    2    4        0.        0.       -1.        0.        0.        1.
                01   2    2    4        2.        0.       -1.        0.        0.        1.
                01   3    2    4        2.        1.       -1.        0.        0.        1.
             END01   4    2    4        0.        1.       -1.        0.        0.        1.
                02    ELM1
                02SYMX
                02SYMY
                02QPPL DIFF     (2)(2,1)(3,1)(7,1)(6,1)
                02QPPL DIFF     (1)(1)(4)(3)(2)
                02TPPL          (2)(5)(6,1)(7,1)
             END02PMAS          (1)(1)(1)(1)
            """,
    };

    public static IReadOnlyDictionary<string, byte[]> Files { get; } = new Dictionary<string, byte[]>(
        Texts.Select(pair => KeyValuePair.Create(pair.Key, Encoding.ASCII.GetBytes(pair.Value))))
    {
        ["little.ply"] = Binary(
            [BinaryPlyHeader("little"), .. Xyz, .. FromZero.SelectMany(quad => (object[])["\u0004", .. quad])]),
        ["big.ply"] = BigEndian(
            [BinaryPlyHeader("big"), .. Xyz, .. FromZero.SelectMany(quad => (object[])["\u0004", .. quad])]),
        ["binary.vtk"] = BigEndian([
            "# vtk DataFile Version 3.0\n\nBINARY\nDATASET POLYDATA\nPOINTS 8 double\n", .. Xyz, "\nPOLYGONS 6 30\n",
            .. FromZero.SelectMany(quad => quad.Prepend(4)), "\n"]),
        ["big.msh"] = BigEndian([
            "$MeshFormat\n4.1 1 4\n", 1, "\n$EndMeshFormat\n$Nodes\n", 1, 8, 1, 8, 2, 1, 0, 8,
            .. Enumerable.Range(1, 8), .. Xyz,
            "\n$EndNodes\n$Elements\n", 1, 6, 1, 6, 2, 1, 3, 6,
            .. Quads.SelectMany((quad, index) => quad.Prepend(index + 1)),
            "\n$EndElements\n"]),
        ["raw.vtu"] = BigEndian([
            "<?xml version='1.0'?>\n<VTKFile type='UnstructuredGrid' byte_order='BigEndian' header_type='UInt64'>"
            + "<UnstructuredGrid>"
            + "<Piece NumberOfPoints='8' NumberOfCells='1'><Points><DataArray type='Float64' format='appended' "
            + "offset='0'/></Points>"
            + "<Cells><DataArray type='Int32' Name='connectivity' format='appended' offset='200'/>"
            + "<DataArray Name='offsets'>8</DataArray><DataArray Name='types'>12</DataArray></Cells></Piece>"
            + "</UnstructuredGrid>"
            + "<AppendedData encoding='raw'>\n_",
            192L,
            .. Xyz,
            32L,
            .. Enumerable.Range(0, 8),
            "</AppendedData></VTKFile>"]),
    };

    private static string BinaryPlyHeader(string order) => $"ply\nformat binary_{order}_endian 1.0\n"
        + PlyVertices.Replace("float", "float64")
        + "element face 6\nproperty list uint8 uint vertex_index\nend_header\n";

    private static byte[] BigEndian(object[] values) =>
        [.. values.SelectMany(value => value is string ? Binary([value]) : Binary([value]).AsEnumerable().Reverse())];

    private static string TextPiece(string kind, string connectivity, string offsets) =>
        $"<Piece NumberOfPoints='8'><Points><DataArray format='ascii'>{Points}</DataArray></Points>\n<{kind}>"
        + $"<DataArray Name='connectivity'>{connectivity}</DataArray><DataArray Name='offsets'>{offsets}</DataArray>"
        + $"</{kind}></Piece>\n";

    private static string Vtp(string attributes, Func<byte[], string> stored) =>
        $"<VTKFile type='PolyData' {attributes}><PolyData><Piece NumberOfPoints='8' NumberOfPolys='6'>\n"
        + $"<Points><DataArray type='Float64' {stored(Binary([.. Xyz]))}</DataArray></Points>\n"
        + $"<Polys><DataArray type='Int32' Name='connectivity' {stored(Binary([.. Connectivity]))}</DataArray>\n"
        + $"<DataArray type='Int32' Name='offsets' {stored(Binary([.. Ends]))}</DataArray></Polys></Piece></PolyData>"
        + "</VTKFile>";

    private static string Packed(byte[] bytes, byte[] packed) =>
        $"format='binary'>\n"
        + $"{Convert.ToBase64String(Binary([1, 32768, bytes.Length, packed.Length]))}{Convert.ToBase64String(packed)}";

    private static byte[] Zlib(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            stream.Write(bytes);
        }

        return packed.ToArray();
    }

    private static byte[] Lz4(byte[] bytes)
    {
        var packed = new byte[LZ4Codec.MaximumOutputSize(bytes.Length)];
        return packed[..LZ4Codec.Encode(bytes, packed)];
    }
}
