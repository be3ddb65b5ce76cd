using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// Joins the convex fragments of cut triangles edge to edge. Their corners lie exactly on each other's edges, so
/// nothing is moved, as it is in stitching, and a plate keeps its shape however thin it is.
/// </summary>
internal static class FragmentJoining
{
    /// <param name="fragments">Convex polygons.</param>
    /// <param name="tolerance">
    /// Corners this near to each other are one, and one this near to an edge lies on it.
    /// </param>
    public static Mesh Joined(List<Vector3D[]> fragments, double tolerance)
    {
        var grid = new PointGrid(2 * fragments.Count, tolerance, fragments[0][0]);
        List<int[]> polygons = [.. fragments.Select(fragment => fragment.Select(grid.FindOrAdd).Distinct().ToArray())
            .Where(polygon => polygon.Length >= 3)];
        List<Vector3D> points = grid.Points;
        HashSet<(int From, int To)> edges = [.. polygons.SelectMany(EdgesOf)];
        int[] loose = [.. edges.Where(edge => !edges.Contains((edge.To, edge.From)))
            .SelectMany(edge => new[] { edge.From, edge.To }).Distinct()];
        var tree = new BoxTree([.. loose.Select(point => BoxTree.Padded(Bounds.Of([points[point]]), 2 * tolerance))]);
        List<int> near = [];

        IEnumerable<int> Within(int from, int to, int[] polygon)
        {
            if (edges.Contains((to, from)))
            {
                return [];
            }

            Vector3D along = points[to] - points[from];
            double Fraction(int point) => Triangle.NearestFraction(points[from], points[to], points[point]);
            bool LiesOn(int point) => Fraction(point) is > 0 and < 1 and var fraction && !polygon.Contains(point)
                && (points[from] + (fraction * along) - points[point]).Length <= 2 * tolerance;
            tree.Along(points[from], along.Normalized(), along.Length, near);
            return [.. near.Select(place => loose[place]).Where(LiesOn).OrderBy(Fraction)];
        }

        List<Face> faces = [];
        foreach (int[] polygon in polygons)
        {
            int[] corners =
                [.. EdgesOf(polygon).SelectMany(edge => Within(edge.From, edge.To, polygon).Prepend(edge.From))
                    .Distinct()];
            faces.AddRange(
                corners.Length == 3 ? [new Face(corners[0], corners[1], corners[2])] : Fan(polygon, corners, points));
        }

        return new Mesh(points, faces);
    }

    private static IEnumerable<(int From, int To)> EdgesOf(int[] polygon) =>
        polygon.Select((corner, place) => (corner, polygon[(place + 1) % polygon.Length]));

    /// <summary>
    /// From a new point in the middle, since a fan from a corner would have flat triangles along the edges.
    /// </summary>
    private static List<Face> Fan(int[] polygon, int[] corners, List<Vector3D> points)
    {
        points.Add(polygon.Select(corner => points[corner]).Aggregate((sum, point) => sum + point) / polygon.Length);
        return [.. EdgesOf(corners).Select(edge => new Face(edge.From, edge.To, points.Count - 1))];
    }
}
