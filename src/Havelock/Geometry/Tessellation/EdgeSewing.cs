using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>An edge as one face uses it.</summary>
/// <param name="Face">The face's index.</param>
/// <param name="Edge">The edge on that face.</param>
/// <param name="IsReversed">It runs against the first edge that it is sewn to.</param>
internal readonly record struct EdgeUse(int Face, TrimEdge Edge, bool IsReversed = false);

/// <summary>
/// Finds the edges of faces that are one edge of the model, by where they lie and not by what a file says of them.
/// </summary>
internal static class EdgeSewing
{
    /// <summary>
    /// Groups of edges that coincide from end to end. A free edge, or one that is a point, is alone in its group.
    /// </summary>
    public static List<EdgeUse[]> Sew(List<EdgeUse> edges, TessellationTolerances tolerances)
    {
        List<EdgeUse[]> groups = [];
        foreach (double gap in (double[])[tolerances.TightGap, tolerances.LooseGap])
        {
            edges = Matched(SplitAtCorners(edges, gap), gap, groups);
        }

        groups.AddRange(edges.Select(edge => (EdgeUse[])[edge]));
        return groups;
    }

    // One face's edge may run along those of several others.
    private static List<EdgeUse> SplitAtCorners(List<EdgeUse> edges, double gap)
    {
        if (edges.Count == 0)
        {
            return edges;
        }

        var distinct = new PointGrid(2 * edges.Count, gap / 10, edges[0].Edge.Points[0]);
        foreach (EdgeUse use in edges)
        {
            distinct.FindOrAdd(use.Edge.Points[0]);
            distinct.FindOrAdd(use.Edge.Points[^1]);
        }

        List<Vector3D> corners = distinct.Points;
        var tree = new BoxTree([.. corners.Select(corner => new Bounds(corner, corner))]);
        List<EdgeUse> pieces = [];
        List<int> near = [];
        foreach (EdgeUse use in edges)
        {
            TrimEdge edge = use.Edge;
            tree.Overlapping(BoxTree.Padded(Bounds.Of(edge.Points), gap), near);
            near.RemoveAll(
                corner =>
                    (corners[corner] - edge.Points[0]).Length <= gap
                        || (corners[corner] - edge.Points[^1]).Length <= gap);
            double start = 0;
            foreach (double cut in near.Select(
                corner => edge.Nearest(corners[corner])).Where(found => found.Distance <= gap)
                .Select(found => found.Fraction).Order())
            {
                if (Math.Min(cut - start, 1 - cut) * edge.Length > gap)
                {
                    pieces.Add(use with { Edge = edge.Part(start, cut) });
                    start = cut;
                }
            }

            pieces.Add(start == 0 ? use : use with { Edge = edge.Part(start, 1) });
        }

        return pieces;
    }

    /// <summary>Adds the groups that are found, and returns the edges that are left.</summary>
    private static List<EdgeUse> Matched(List<EdgeUse> edges, double gap, List<EdgeUse[]> groups)
    {
        if (edges.Count == 0)
        {
            return edges;
        }

        // Corners up to a gap apart may each have been cut up to a gap from their place.
        double reach = 2 * gap;
        Vector3D[] middles = [.. edges.Select(use => use.Edge.PointAt(0.5))];
        var tree = new BoxTree([.. middles.Select(middle => BoxTree.Padded(new Bounds(middle, middle), reach))]);
        var isTaken = new bool[edges.Count];
        List<EdgeUse> free = [], group = [];
        List<int> near = [];
        foreach ((int index, EdgeUse first) in edges.Index().Where(entry => !isTaken[entry.Index]))
        {
            isTaken[index] = true;
            group.Clear();
            tree.Holding(middles[index], near);
            foreach (int other in near)
            {
                TrimEdge edge = edges[other].Edge;
                if (isTaken[other] || Math.Min(edge.Length, first.Edge.Length) <= gap)
                {
                    continue;
                }

                double along = Distance(first.Edge, edge, isReversed: false);
                double against = Distance(first.Edge, edge, isReversed: true);
                if (Math.Min(along, against) <= Math.Min(reach, first.Edge.Length / 4))
                {
                    isTaken[other] = true;
                    group.Add(edges[other] with { IsReversed = against < along });
                }
            }

            if (group.Count > 0)
            {
                groups.Add([first, .. group]);
            }
            else
            {
                free.Add(first);
            }
        }

        return free;
    }

    private static double Distance(TrimEdge first, TrimEdge second, bool isReversed)
    {
        const int steps = 6;
        double greatest = 0;
        for (int step = 0; step <= steps; step++)
        {
            double fraction = (double)step / steps;
            greatest = Math.Max(
                greatest, (first.PointAt(fraction) - second.PointAt(isReversed ? 1 - fraction : fraction)).Length);
        }

        return greatest;
    }
}
