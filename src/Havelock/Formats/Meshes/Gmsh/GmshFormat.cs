using Havelock.Geometry;

namespace Havelock.Formats;

/// <summary>Gmsh's MSH, versions 1 to 4.1, as text or binary. Curved elements are taken by their corners.</summary>
internal sealed class GmshFormat(GmshSection section, double version, string path)
{
    private const int HeaderBytes = 200;

    private readonly MeshCollector collector = new(path) { FacesReplaceSkin = true };
    private readonly Func<string, InputException> fault = section.Fault;

    // Version 4.0 has the blocks of 4.1, with shorter heads and with each node's number beside its coordinates.
    private bool IsEarlyBlocks => version == 4;

    public static bool Recognises(string start) =>
        start.AsSpan().TrimStart().StartsWith('$')
            ? start.Contains("$MeshFormat", StringComparison.Ordinal) || new WordReader(start, "").Take("$NOD")
            : start.AsSpan(0, Math.Min(start.Length, HeaderBytes)).Contains("$MeshFormat", StringComparison.Ordinal);

    public static Mesh Read(byte[] bytes, string path)
    {
        string start = TextFile.Start(bytes);
        int format = start.IndexOf("$MeshFormat", StringComparison.Ordinal);
        var header = new WordReader(format < 0 ? "$MeshFormat 1 0" : start, path) { Position = Math.Max(0, format) };
        header.Word();
        double version = header.Number("the version");
        bool isBinary = header.Flag("the flag for a binary file");
        long sizeBytes = isBinary ? header.Integer("the size of a number") : sizeof(long);
        if (version is not (1 or (>= 2 and < 3) or 4 or 4.1) || sizeBytes is not (4 or 8))
        {
            throw header.Fault(Text.Invariant(
                $"the version is {version}, with numbers of {sizeBytes} bytes. Save the mesh from Gmsh as version 4.1 "
                + $"or 2.2."));
        }

        // A binary file shows its order of bytes by the number one.
        bool isBigEndian =
            bytes.AsSpan(0, Math.Min(bytes.Length, format + HeaderBytes)).IndexOf("\n\0\0\0\u0001\n"u8) >= 0;
        var section = new GmshSection(new MixedReader(bytes, path, isBinary, isBigEndian), (int)sizeBytes);
        return new GmshFormat(section, version, path).Read();
    }

    private Mesh Read()
    {
        string nodes = version == 1 ? "NOD" : "Nodes", elements = version == 1 ? "ELM" : "Elements";
        bool hasNodes =
            section.ReadEach(nodes, version >= 4 ? ReadNodeBlocks : () => ReadNodeList(isParametric: false));
        hasNodes |= section.ReadEach("ParametricNodes", () => ReadNodeList(isParametric: true));
        if (!hasNodes || !section.ReadEach(elements, version >= 4 ? ReadElementBlocks : ReadElementList))
        {
            throw new InputException(
                $"{path} has no ${(hasNodes ? elements : nodes)} section. Mesh the surfaces in Gmsh (Mesh, 2D) before "
                + "saving.");
        }

        return collector.Build();
    }

    private void ReadNodeList(bool isParametric)
    {
        for (long left = section.TextCount("the number of nodes"); left > 0; left--)
        {
            collector.AddNode(section.Integer("a node number"), section.Point(), fault);
            if (isParametric)
            {
                long dimension = section.Integer("a dimension");
                section.Integer("an entity's tag");
                section.SkipParameters(dimension is 1 or 2 ? dimension : 0);
            }
        }
    }

    private void ReadNodeBlocks()
    {
        for (long blocks = ReadBlockCount("the number of nodes"); blocks > 0; blocks--)
        {
            long dimension = ReadEntity();
            long parameters = section.Integer("the parametric flag") != 0 ? Math.Clamp(dimension, 0, 3) : 0;
            long count = section.Count("the number of nodes");
            var numbers = new List<long>();
            while (!IsEarlyBlocks && numbers.Count < count)
            {
                numbers.Add(section.Size("a node number"));
            }

            for (int node = 0; node < count; node++)
            {
                collector.AddNode(
                    IsEarlyBlocks ? section.Integer("a node number") : numbers[node], section.Point(), fault);
                section.SkipParameters(parameters);
            }
        }
    }

    // As text each element states its type and its number of tags. In binary a run of elements states them once.
    private void ReadElementList()
    {
        // In version 1 they are two tags and the number of nodes.
        const int tagsOfVersion1 = 3;
        long type = 0, tags = 0, leftInRun = 0;
        for (long left = section.TextCount("the number of elements"); left > 0; left--, leftInRun--)
        {
            if (section.IsBinary && leftInRun <= 0)
            {
                type = section.Integer("an element type");
                leftInRun = section.Integer("a count");
                tags = section.Integer("the number of tags");
            }

            section.Integer("an element number");
            if (!section.IsBinary)
            {
                type = section.Integer("an element type");
                tags = version == 1 ? tagsOfVersion1 : section.Integer("the number of tags");
            }

            for (long tag = 0; tag < tags; tag++)
            {
                section.Integer("a tag");
            }

            ReadElement(type);
        }
    }

    private void ReadElementBlocks()
    {
        for (long blocks = ReadBlockCount("the number of elements"); blocks > 0; blocks--)
        {
            ReadEntity();
            long type = section.Integer("an element type");
            for (long left = section.Count("the number of elements"); left > 0; left--)
            {
                ReadNumber("an element number");
                ReadElement(type);
            }
        }
    }

    private long ReadBlockCount(string total)
    {
        long blocks = section.Count("the number of blocks");
        section.Count(total);
        if (!IsEarlyBlocks)
        {
            section.Size("the lowest tag");
            section.Size("the highest tag");
        }

        return blocks;
    }

    /// <summary>Reads the tag and the dimension of a block's entity, and returns the dimension.</summary>
    private long ReadEntity()
    {
        long first = section.Integer("an entity's dimension or tag");
        long second = section.Integer("an entity's dimension or tag");
        return IsEarlyBlocks ? second : first;
    }

    private long ReadNumber(string what) => version > 4 ? section.Size(what) : section.Integer(what);

    private void ReadElement(long number)
    {
        GmshElementType type = GmshElementType.Numbered(number)
            ?? throw fault(Text.Invariant(
                $"the element type {number} is not known. Mesh with elements of order 1 or 2."));
        Span<int> corners = stackalloc int[type.Corners];
        for (int place = 0; place < type.Nodes; place++)
        {
            long node = ReadNumber("a node number");
            if (place < type.Corners && (type.Dimension >= 2 || collector.HasNode(node)))
            {
                corners[place] = collector.IndexOf(node, fault);
            }
        }

        switch (type.Dimension)
        {
            case 1:
                collector.NoteLine("line elements", corners);
                break;
            case 2:
                collector.AddPolygon(corners);
                break;
            case 3:
                collector.AddSolid(corners);
                break;
            default:
                break;
        }
    }
}
