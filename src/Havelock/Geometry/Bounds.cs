using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>The smallest box along the axes that holds some points.</summary>
internal readonly record struct Bounds(Vector3D Lowest, Vector3D Highest)
{
    public Vector3D Size => Highest - Lowest;

    public Vector3D Center => 0.5 * (Lowest + Highest);

    public double Diagonal => Size.Length;

    public static Bounds Of(ReadOnlySpan<Vector3D> points)
    {
        if (points.IsEmpty)
        {
            return default;
        }

        Vector3D lowest = points[0], highest = points[0];
        foreach (Vector3D point in points)
        {
            lowest = Vector3D.Min(lowest, point);
            highest = Vector3D.Max(highest, point);
        }

        return new Bounds(lowest, highest);
    }

    /// <summary>The least distance between two boxes; 0 if they meet.</summary>
    public double GapTo(Bounds other) =>
        Vector3D.Max(default, Vector3D.Max(Lowest - other.Highest, other.Lowest - Highest)).Length;

    public Bounds Union(Bounds other) => new(Vector3D.Min(Lowest, other.Lowest), Vector3D.Max(Highest, other.Highest));
}
