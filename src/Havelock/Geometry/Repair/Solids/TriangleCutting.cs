using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Cuts a triangle into convex fragments, none of which another surface crosses.</summary>
internal static class TriangleCutting
{
    /// <summary>The line along which a triangle crosses or touches the plane of another. None if it lies in that plane.</summary>
    public static (Vector3D From, Vector3D To)? Trace(Triangle cutter, Triangle target, double tolerance)
    {
        Vector3D[] corners = [cutter.A, cutter.B, cutter.C];
        return Split(corners, target.A, target.Normal, tolerance).Between is [var from, var to] ? (from, to) : null;
    }

    /// <param name="triangle">The triangle.</param>
    /// <param name="cuts">Segments in its plane. Each divides the fragments that it reaches from side to side.</param>
    /// <param name="tolerance">A corner this near to a cut lies on it.</param>
    public static List<Vector3D[]> Fragments(Triangle triangle, List<(Vector3D From, Vector3D To)> cuts, double tolerance)
    {
        List<Vector3D[]> fragments = [[triangle.A, triangle.B, triangle.C]];
        foreach ((Vector3D from, Vector3D to) in cuts.OrderByDescending(cut => (cut.To - cut.From).LengthSquared))
        {
            Vector3D along = Triangle.UnitOrZero(to - from), across = Triangle.UnitOrZero(triangle.Normal.Cross(along));
            for (int index = fragments.Count - 1; index >= 0; index--)
            {
                var (behind, ahead, chord) = Split(fragments[index], from, across, tolerance);
                if (behind.Count > chord.Count && ahead.Count > chord.Count
                    && chord.Max(point => (point - from).Dot(along)) > tolerance
                    && chord.Min(point => (point - to).Dot(along)) < -tolerance)
                {
                    fragments[index] = [.. behind];
                    fragments.Add([.. ahead]);
                }
            }
        }

        return fragments;
    }

    /// <summary>The parts of a convex polygon on each side of a plane, and the points that the two share.</summary>
    private static (List<Vector3D> Behind, List<Vector3D> Ahead, List<Vector3D> Between) Split(
        Vector3D[] polygon, Vector3D origin, Vector3D normal, double tolerance)
    {
        double Height(Vector3D point) => (point - origin).Dot(normal) is var height && Math.Abs(height) > tolerance ? height : 0;
        List<Vector3D> behind = [], ahead = [], between = [];
        void Share(Vector3D point)
        {
            behind.Add(point);
            ahead.Add(point);
            between.Add(point);
        }

        for (int corner = 0; corner < polygon.Length; corner++)
        {
            Vector3D from = polygon[corner], to = polygon[(corner + 1) % polygon.Length];
            double start = Height(from), end = Height(to);
            if (start == 0)
            {
                Share(from);
                continue;
            }

            (start < 0 ? behind : ahead).Add(from);
            if (start * end < 0)
            {
                Share(from + (start / (start - end) * (to - from)));
            }
        }

        return (behind, ahead, between);
    }
}
