using Havelock.Geometry;

namespace Havelock.Formats;

/// <summary>
/// Nemoh's mesh: "2" and a flag for the plane y = 0, numbered nodes, then panels, each list ended by zeros. Also the input
/// of Nemoh's mesher, which begins with two counts and has neither numbers nor a flag.
/// </summary>
internal static class NemohFormat
{
    public static bool Recognises(string text)
    {
        var reader = new WordReader(text, "");
        return reader.NumbersOnNextLines(3) is var counts
            && (counts is [1, 1, 3] || (counts is [>= 2, 4, 4] && reader.FindData() && reader.Take("2")));
    }

    public static Mesh Read(string text, string path)
    {
        var reader = new WordReader(text, path);
        var collector = new MeshCollector(path);
        reader.FindData();
        if (reader.NumbersOnLine() == 1)
        {
            ReadCounted(reader, collector);
        }
        else
        {
            ReadTerminated(reader, collector);
        }

        return reader.FindRows(numbers: 3)
            ? throw reader.Fault(Text.Invariant(
                $"more rows follow the last of the {collector.FaceCount} panels. Correct their count, or give a "
                + $"second body a file of its own."))
            : collector.Build();
    }

    private static void ReadTerminated(WordReader reader, MeshCollector collector)
    {
        reader.Integer("the 2 that begins a Nemoh mesh");
        collector.MirrorY = reader.Flag("the symmetry flag");
        while (NextRow(reader, "a node, or the row of zeros that ends the nodes"))
        {
            collector.AddNode(reader.Integer("a node number"), reader.Point(), reader.Fault);
        }

        while (NextRow(reader, "a panel, or the row of zeros that ends the panels"))
        {
            collector.ReadFace(reader, 4);
        }
    }

    /// <summary>Moves to the start of the next row. False if it is one that ends a list.</summary>
    private static bool NextRow(WordReader reader, string what)
    {
        reader.SkipLine();
        reader.FindData();
        int start = reader.Position;
        bool isRow = reader.Integer(what) != 0;
        reader.Position = start;
        return isRow;
    }

    private static void ReadCounted(WordReader reader, MeshCollector collector)
    {
        int nodes = reader.Count("the number of nodes", FileLimits.Vertices);
        reader.SkipLine();
        int panels = reader.Count("the number of panels", FileLimits.Faces);
        reader.SkipLine();
        for (int node = 1; node <= nodes; node++)
        {
            collector.AddNode(node, reader.Point(), reader.Fault);
        }

        for (int panel = 0; panel < panels; panel++)
        {
            collector.ReadFace(reader, 4);
        }
    }
}
