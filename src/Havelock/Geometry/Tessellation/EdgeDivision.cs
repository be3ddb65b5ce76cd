using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// Chooses the vertices of an edge, once for all the faces that share it, so that they meet without a crack.
/// </summary>
internal sealed class EdgeDivision(EdgeUse[] uses, ParameterGrid[] grids, TessellationTolerances tolerances)
{
    private const int MaxDepth = 40, Bisections = 24;

    // A side may reach over this many cells of a face's grid.
    private const double MaxCells = 1.4;

    // The grid lines already give nearly the tolerance, and are not to be doubled for a near miss.
    private const double SagittaMargin = 1.5;

    private readonly TrimEdge edge = uses[0].Edge;

    /// <summary>The edge is a single point in space, though perhaps a whole side of its face.</summary>
    public bool IsPoint => edge.Length <= tolerances.TightGap;

    /// <summary>Rising fractions of the edge's length, from 0 to 1.</summary>
    public List<double> Fractions()
    {
        List<double> fractions = [0];
        Divide(0, 1, fractions, depth: 0);
        return fractions;
    }

    public Uv GridCoordinates(EdgeUse use, double fraction) => grids[use.Face].GridCoordinates(IsPoint
        ? Uv.Between(use.Edge.Parameters[0], use.Edge.Parameters[^1], fraction)
        : use.Edge.ParametersAt(use.IsReversed ? 1 - fraction : fraction));

    private void Divide(double from, double to, List<double> fractions, int depth)
    {
        bool isTiny = depth >= MaxDepth || (!IsPoint && (to - from) * edge.Length <= tolerances.TightGap);
        if (!isTiny && (AtGridLine(from, to) ?? AtBend(from, to)) is { } cut && cut > from && cut < to)
        {
            Divide(from, cut, fractions, depth + 1);
            Divide(cut, to, fractions, depth + 1);
        }
        else
        {
            fractions.Add(to);
        }
    }

    /// <summary>Where the stretch crosses its middle grid line, on the face where it crosses the most.</summary>
    private double? AtGridLine(double from, double to)
    {
        (EdgeUse Use, int Axis, double Start, double Span) widest = default;
        foreach (EdgeUse use in uses)
        {
            Uv start = GridCoordinates(use, from), span = GridCoordinates(use, to) - start;
            int axis = Math.Abs(span.U) > Math.Abs(span.V) ? 0 : 1;
            widest = Math.Abs(span[axis]) > Math.Abs(widest.Span) ? (use, axis, start[axis], span[axis]) : widest;
        }

        if (Math.Abs(widest.Span) <= MaxCells)
        {
            return null;
        }

        double line = Math.Round(widest.Start + (widest.Span / 2));
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (from + to) / 2;
            bool isPast = (GridCoordinates(widest.Use, middle)[widest.Axis] - line) * widest.Span > 0;
            from = isPast ? from : middle;
            to = isPast ? middle : to;
        }

        return (from + to) / 2;
    }

    /// <summary>
    /// The point farthest from the chord, if it is too far (Douglas and Peucker 1973). That finds a knuckle too.
    /// </summary>
    private double? AtBend(double from, double to)
    {
        if (IsPoint)
        {
            return null;
        }

        Vector3D start = edge.PointAt(from), end = edge.PointAt(to);
        (int first, int last) = edge.IndicesBetween(from, to);
        double greatest = SagittaMargin * tolerances.SagittaOf((end - start).Length);
        double? farthest = null;
        for (int index = first; index <= last; index++)
        {
            if (TrimEdge.NearestOnChord(start, end, edge.Points[index]).Distance is var distance && distance > greatest)
            {
                greatest = distance;
                farthest = edge.FractionOf(index);
            }
        }

        return farthest;
    }
}
