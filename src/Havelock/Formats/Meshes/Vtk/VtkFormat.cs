using Havelock.Geometry;

namespace Havelock.Formats;

/// <summary>Writes VTK's legacy ASCII polygon data, which ParaView opens.</summary>
internal static class VtkFormat
{
    /// <param name="mesh">The surface.</param>
    /// <param name="writer">Takes the text.</param>
    /// <param name="cellScalars">Named lists with a value for each face.</param>
    /// <param name="pointScalars">Named lists with a value for each vertex.</param>
    public static void Write(
        Mesh mesh,
        TextWriter writer,
        IEnumerable<(string Name, IReadOnlyList<double> Values)>? cellScalars = null,
        IEnumerable<(string Name, IReadOnlyList<double> Values)>? pointScalars = null)
    {
        writer.Write(Text.Invariant(
            $"# vtk DataFile Version 3.0\nWritten by Havelock\nASCII\nDATASET POLYDATA\nPOINTS {mesh.Vertices.Length} double\n"));
        foreach (var vertex in mesh.Vertices)
        {
            writer.Write(MeshFile.Coordinates(vertex) + "\n");
        }

        writer.Write(Text.Invariant($"POLYGONS {mesh.Faces.Length} {mesh.Faces.Sum(face => face.CornerCount + 1)}\n"));
        foreach (Face face in mesh.Faces)
        {
            writer.Write(Text.Invariant($"{face.CornerCount} {face.A} {face.B} {face.C}"));
            writer.Write(face.IsTriangle ? "\n" : Text.Invariant($" {face.D}\n"));
        }

        WriteScalars(writer, "CELL_DATA", mesh.Faces.Length, [.. cellScalars ?? []]);
        WriteScalars(writer, "POINT_DATA", mesh.Vertices.Length, [.. pointScalars ?? []]);
    }

    private static void WriteScalars(
        TextWriter writer, string section, int count, List<(string Name, IReadOnlyList<double> Values)> scalars)
    {
        writer.Write(scalars.Count > 0 ? Text.Invariant($"{section} {count}\n") : "");
        foreach ((string name, IReadOnlyList<double> values) in scalars)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(values.Count, count, name);

            // A name is one word, in which VTK decodes escapes as in a URL.
            writer.Write($"SCALARS {Uri.EscapeDataString(name)} double 1\nLOOKUP_TABLE default\n");
            foreach (double value in values)
            {
                writer.Write(Text.Invariant($"{value}\n"));
            }
        }
    }
}
