using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Finds the parameters of the point of a surface that is nearest to a point in space.</summary>
/// <param name="surface">The surface.</param>
/// <param name="tolerance">A point that is found this near needs no wider search.</param>
internal sealed class SurfaceProjection(ParametricSurface surface, double tolerance)
{
    private const int MinSeedsAlong = 12, MaxSeedsAlong = 60, SeedsTried = 4, MaxSteps = 30, MaxHalvings = 8;

    // As shares of a parameter's range.
    private const double DifferenceStep = 1e-6, SettledStep = 1e-10;

    private (Uv At, Vector3D Point)[]? seeds;

    /// <param name="point">The point in space.</param>
    /// <param name="neighbour">
    /// The parameters of a point near by, if any. On a closed surface the result is near them.
    /// </param>
    public Uv Of(Vector3D point, Uv? neighbour)
    {
        Uv found = surface.Inverse?.Invoke(point) ?? Search(point, neighbour);
        return found + surface.ShiftTowards(found, neighbour ?? found);
    }

    private Uv Search(Vector3D point, Uv? neighbour)
    {
        (Uv At, double Distance) best = neighbour is { } near
            ? Descend(point, near)
            : (default, double.PositiveInfinity);
        if (best.Distance <= tolerance)
        {
            return best.At;
        }

        seeds ??= [.. from u in SeedsAlong(0) from v in SeedsAlong(1) select (new Uv(u, v), surface.At(new Uv(u, v)))];
        foreach ((Uv start, _) in seeds.OrderBy(seed => (seed.Point - point).LengthSquared).Take(SeedsTried))
        {
            // Where a surface nearly meets itself, the side that the curve is already on is kept.
            (Uv At, double Distance) found = Descend(point, start);
            best = found.Distance < best.Distance / 2 ? found : best;
        }

        return best.At;
    }

    // The middles of intervals, which keeps them off the poles.
    private IEnumerable<double> SeedsAlong(int axis)
    {
        double[] breaks = surface.Breaks(axis);
        double[] lines = ParametricCurve.Subdivided(breaks, 2 + (MinSeedsAlong / breaks.Length));
        return lines.Zip(lines.Skip(1), (from, to) => (from + to) / 2)
            .Where((_, index) => index % (1 + (lines.Length / MaxSeedsAlong)) == 0);
    }

    // Gauss–Newton steps, halved until they come nearer.
    private (Uv At, double Distance) Descend(Vector3D point, Uv at)
    {
        Vector3D here = surface.At(at);
        for (int step = 0; step < MaxSteps; step++)
        {
            Uv move = Move(at, here, point);
            if (!(Math.Abs(move.U / Range(0)) + Math.Abs(move.V / Range(1)) > SettledStep))
            {
                break;
            }

            int halvings = 0;
            for (; halvings < MaxHalvings; halvings++, move = 0.5 * move)
            {
                Uv next = Clamped(at + move);
                Vector3D there = surface.At(next);
                if ((there - point).LengthSquared < (here - point).LengthSquared)
                {
                    at = next;
                    here = there;
                    break;
                }
            }

            if (halvings == MaxHalvings)
            {
                break;
            }
        }

        return (at, (here - point).Length);
    }

    private Uv Move(Uv at, Vector3D here, Vector3D point)
    {
        Vector3D Slope(int axis)
        {
            double step = DifferenceStep * Range(axis) * (at[axis] > surface.Min(axis) + (Range(axis) / 2) ? -1 : 1);
            return (surface.At(at + Uv.Of(axis, step)) - here) / step;
        }

        Vector3D alongU = Slope(0), alongV = Slope(1), miss = point - here, normal = alongU.Cross(alongV);
        Uv move = (1 / normal.LengthSquared) * new Uv(miss.Cross(alongV).Dot(normal), alongU.Cross(miss).Dot(normal));

        // At a side that the move would cross, or at a pole, only one parameter is free.
        Uv inside = Clamped(at + move);
        bool IsHeld(int axis) => inside[axis] == at[axis] && move[axis] != 0;
        bool isSingular = !double.IsFinite(move.Length);
        return IsHeld(0) || (isSingular && alongV.LengthSquared > alongU.LengthSquared)
            ? new Uv(0, miss.Dot(alongV) / alongV.LengthSquared)
            : IsHeld(1) || isSingular ? new Uv(miss.Dot(alongU) / alongU.LengthSquared, 0)
            : move;
    }

    private double Range(int axis) => surface.Max(axis) - surface.Min(axis);

    private Uv Clamped(Uv at)
    {
        double Value(int axis) =>
            surface.Period(axis) > 0 ? at[axis] : Math.Clamp(at[axis], surface.Min(axis), surface.Max(axis));
        return new Uv(Value(0), Value(1));
    }
}
