using Havelock.Geometry;

namespace Havelock.Formats;

/// <summary>
/// WAMIT's low-order geometric data file: a title, ULEN and GRAV, ISX and ISY, a count, and four corners a panel.
/// </summary>
internal static class GdfFormat
{
    private const int NumbersPerPanel = 12;

    /// <summary>Whether the lines after the first hold two numbers, two flags and a count.</summary>
    public static bool Recognises(string text)
    {
        var reader = new WordReader(text, "");
        reader.SkipLine();
        return reader.NumbersOnNextLines(3) is [2, 2, 1 or 2];
    }

    public static Mesh Read(string text, string path)
    {
        var reader = new WordReader(text, path);
        var collector = new MeshCollector(path);
        collector.Stated = GravityUnit.Statement("GRAV", ReadGravity(reader));
        (collector.MirrorX, collector.MirrorY) = (reader.Flag("the symmetry flag ISX"), reader.Flag("the symmetry flag ISY"));
        reader.SkipLine();
        reader.FindData();
        int numbersWithCount = reader.NumbersOnLine(), count = reader.Count("the number of panels", FileLimits.Faces);
        collector.CheckFaceCount(count);
        reader.SkipLine();
        reader.FindData();
        if (numbersWithCount > 1 && reader.NumbersOnLine() < 3)
        {
            throw reader.Fault("this is a higher-order GDF file, which describes patches and not panels. Use the low-order "
                + "file that WAMIT writes with ILOWGDF, or export panels from the CAD program.");
        }

        for (int panel = 0; panel < count; panel++)
        {
            ReadPanel(reader, collector, count);
        }

        CheckNothingIsLeft(reader, count);
        return collector.Build();
    }

    public static void Write(Mesh mesh, TextWriter writer)
    {
        writer.Write(Text.Invariant($"Written by Havelock\n1 9.81  ULEN GRAV\n0 0  ISX ISY\n{mesh.Faces.Length}  NPAN\n"));
        foreach (Face face in mesh.Faces)
        {
            for (int corner = 0; corner < 4; corner++)
            {
                writer.Write(MeshFile.Coordinates(mesh.Vertices[face[corner]]) + "\n");
            }
        }
    }

    /// <summary>Passes the title, which may be empty or follow empty lines, and the line of ULEN and GRAV.</summary>
    private static double ReadGravity(WordReader reader)
    {
        if (reader.SkipLine().IsEmpty && reader.FindWord() && reader.NumbersOnLine() < 2)
        {
            reader.SkipLine();
        }

        reader.FindData();
        reader.Number("the length scale ULEN");
        double gravity = reader.Number("gravity, GRAV");
        reader.SkipLine();
        reader.FindData();
        return gravity;
    }

    // As in Fortran, each panel starts a line, and whatever follows its twelfth number there is ignored. Only a line that
    // goes on with three numbers or more is taken to hold the next panel.
    private static void ReadPanel(WordReader reader, MeshCollector collector, int count)
    {
        int first = collector.VertexCount;
        for (int corner = 0; corner < 4; corner++)
        {
            if (!reader.FindData())
            {
                throw reader.Fault(Text.Invariant(
                    $"the file ends after {collector.FaceCount} of the {count} panels that its header counts. It is cut short, "
                    + $"or the count is wrong."));
            }

            collector.AddVertex(reader.Point());
            if (reader.FindWordOnLine() && reader.NumbersOnLine() is var left && left < (corner < 3 ? 1 : 3))
            {
                reader.SkipLine();
            }
        }

        collector.AddFace(first, first + 1, first + 2, first + 3);
    }

    private static void CheckNothingIsLeft(WordReader reader, int count)
    {
        if (!reader.FindData())
        {
            return;
        }

        // The panels are followed by a count of dipole panels, if by anything.
        if (reader.NumbersOnLine() == 1 && reader.Number("the number of dipole panels") > 0)
        {
            throw reader.Fault("dipole panels follow, which stand for thin plates. Give the plates a thickness, or remove them.");
        }

        int numbers = 0, start = reader.Position;
        while (numbers < NumbersPerPanel && NumberText.TryParse(reader.Word(), out _))
        {
            numbers++;
        }

        if (numbers == NumbersPerPanel)
        {
            reader.Position = start;
            reader.Word();
            throw reader.Fault(Text.Invariant($"more panels follow the {count} that the header counts. Correct the count."));
        }
    }
}
