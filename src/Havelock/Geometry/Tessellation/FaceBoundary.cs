using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Turns the loops of a face into edges that close exactly in the plane of its parameters.</summary>
internal sealed class FaceBoundary(TrimmedSurface face, TessellationTolerances tolerances)
{
    private readonly ParametricSurface surface = face.Surface;
    private readonly CurveTracing tracing = new(face, tolerances);
    private bool isProjected;

    /// <summary>In no order. The face is what lies inside an odd number of the loops that they make.</summary>
    public List<TrimEdge> Edges()
    {
        List<List<TrimEdge>> loops = [.. face.Loops.Select(Chain).Where(chain => chain.Count > 0).Select(Closed)];
        var seams = new ClosedSurfaceSeams(face, tracing);
        return [.. seams.Completed(loops, isProjected).SelectMany(CurveTracing.SplitAtCorners)];
    }

    private List<TrimEdge> Chain(TrimLoop loop)
    {
        if (loop.InParameters.Count > 0)
        {
            List<TrimEdge> edges = [.. loop.InParameters.Select(curve => tracing.OnSurface(curve))];
            if (loop.InSpace.Count == 0 || Agree(edges, loop.InSpace))
            {
                return Aligned(edges, (from, to, start, end) => (from.Parameters[end] - to.Parameters[start]).Length);
            }
        }

        isProjected = true;
        List<TrimEdge> inSpace = Aligned(
            [.. loop.InSpace.Select(tracing.InSpace)],
            (from, to, start, end) => (from.Points[end] - to.Points[start]).Length);
        return Projected([.. inSpace.SelectMany(tracing.SplitAtPoles)]);
    }

    // Programs differ on the parameters of all but spline surfaces, so those are checked against the curves in space.
    private static bool Agree(List<TrimEdge> edges, IReadOnlyList<ParametricCurve> curves)
    {
        const int samples = 64;
        const double maxShare = 0.01;
        Bounds traced = Bounds.Of([.. edges.SelectMany(edge => edge.Points)]);
        Bounds given = Bounds.Of([.. curves.SelectMany(curve => curve.Samples(samples))]);
        return (traced.Lowest - given.Lowest).Length
            + (traced.Highest - given.Highest).Length <= maxShare * given.Diagonal;
    }

    /// <summary>
    /// Reverses those edges that meet their neighbours far better so. The first is reversed last of all.
    /// </summary>
    private static List<TrimEdge> Aligned(List<TrimEdge> edges, Func<TrimEdge, TrimEdge, Index, Index, double> gap)
    {
        const double farBetter = 0.01;
        bool FitsReversed(TrimEdge from, Index end, TrimEdge to) =>
            gap(from, to, ^1, end) < farBetter * gap(from, to, 0, end);
        double Nearer(Index end) => Math.Min(gap(edges[0], edges[1], 0, end), gap(edges[0], edges[1], ^1, end));
        if (edges.Count > 2 && Nearer(0) < farBetter * Nearer(^1))
        {
            edges[0] = edges[0].Reversed();
        }

        for (int index = 1; index < edges.Count; index++)
        {
            bool isClosed = gap(edges[index], edges[index], 0, ^1) <= gap(edges[index - 1], edges[index], 0, ^1) / 2;
            edges[index] = !isClosed && FitsReversed(edges[index - 1], ^1, edges[index])
                ? edges[index].Reversed()
                : edges[index];
        }

        return edges;
    }

    // A loop that touches a pole starts there, so that whatever closes it lies in the pole.
    private List<TrimEdge> Projected(List<TrimEdge> inSpace)
    {
        int first = Math.Max(0, inSpace.FindIndex(edge => tracing.PoleAt(edge.Points[0]) is not null));
        List<TrimEdge> edges = [];
        foreach (TrimEdge curve in inSpace.Skip(first).Concat(inSpace.Take(first)))
        {
            Uv? last = edges.Count > 0 ? edges[^1].Parameters[^1] : null;
            TrimEdge edge = tracing.Projected(curve, last);
            bool passesPole = last is not null && tracing.PoleAt(edge.Points[0]) is not null;
            edges.Add(
                passesPole
                    ? edge.Shifted(ShiftPastPole(tracing.PoleAt(edge.Points[0])!, last!.Value, edge.Parameters[0]))
                    : edge);
        }

        return edges;
    }

    // The loop runs along the pole with the face on its left, for up to a whole turn.
    private Uv ShiftPastPole(SurfacePole pole, Uv arrival, Uv departure)
    {
        const double leastTurn = 1e-3;
        int along = 1 - pole.Axis;
        double period = surface.Period(along), sense = pole.IsLast == (along == 1) ? 1 : -1;
        double turns = period > 0 ? sense * (departure[along] - arrival[along]) / period : 1;
        return Uv.Of(along, -sense * period * Math.Floor(turns - leastTurn));
    }

    /// <summary>
    /// Makes each edge start where the last ends. A loop round a closed surface ends a period from its start.
    /// </summary>
    private List<TrimEdge> Closed(List<TrimEdge> chain)
    {
        List<TrimEdge> loop = [chain[0]];
        foreach (TrimEdge edge in chain.Skip(1))
        {
            TrimEdge next = edge.Shifted(ShiftAcrossSeam(edge, loop[^1]));
            Join(loop, next.Parameters[0]);
            loop.Add(next);
        }

        Join(loop, chain[0].Parameters[0] + ShiftAcrossSeam(chain[0], loop[^1]));
        return loop;
    }

    private Uv ShiftAcrossSeam(TrimEdge edge, TrimEdge before) =>
        tracing.PoleAt(edge.Points[0]) is null
            ? surface.ShiftTowards(edge.Parameters[0], before.Parameters[^1])
            : default;

    // Files leave out the edges that lie in a pole or a seam, and those run along one parameter.
    private void Join(List<TrimEdge> loop, Uv target)
    {
        const double negligible = 1e-4;
        TrimEdge last = loop[^1];
        Uv end = last.Parameters[^1], gap = target - end;
        double Range(int axis) => surface.Max(axis) - surface.Min(axis);
        double Share(int axis) => Math.Abs(gap[axis]) / Range(axis);
        bool IsConstant(int axis) => double.IsFinite(Range(axis)) && Share(axis) <= negligible;
        Vector3D from = surface.At(end);
        double miss =
            Math.Max((surface.At(target) - from).Length, (surface.At(Uv.Between(end, target, 0.5)) - from).Length);
        if (miss <= tolerances.LooseGap && Math.Max(Share(0), Share(1)) <= 10 * negligible)
        {
            last.Parameters[^1] = target;
        }
        else if (miss <= tolerances.MaxMiss || IsConstant(0) || IsConstant(1))
        {
            loop.Add(tracing.Straight(end, target));
        }
        else
        {
            throw face.Fault(
                $"the boundary of this face is open between {from} and {surface.At(target)}. Trim the face again.");
        }
    }
}
