using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A surface moved along its own normal.</summary>
internal static class OffsetSurface
{
    // Of a parameter's range, for central differences.
    private const double StepShare = 1e-5;

    /// <param name="surface">The surface that is moved.</param>
    /// <param name="side">
    /// Points to the side that a positive distance moves it to, at the middle of the surface.
    /// </param>
    /// <param name="distance">How far it moves.</param>
    public static ParametricSurface Of(ParametricSurface surface, Vector3D side, double distance)
    {
        double Middle(int axis) => surface.IsBounded ? (surface.Min(axis) + surface.Max(axis)) / 2 : 0;
        double signed = Normal(surface, new Uv(Middle(0), Middle(1))).Dot(side) < 0 ? -distance : distance;
        Vector3D At(double u, double v)
        {
            var at = new Uv(u, v);
            SurfacePole? pole = surface.Poles.Find(each => at[each.Axis] == each.Value);
            return surface.At(at) + (signed * (pole is null ? Normal(surface, at) : NormalAt(surface, pole)));
        }

        return new ParametricSurface(At, surface.Breaks(0), surface.Breaks(1), surface.Inverse);
    }

    // The mean of those round it, so that it stays one point.
    private static Vector3D NormalAt(ParametricSurface surface, SurfacePole pole)
    {
        const int samples = 8;
        double[] round = ParametricCurve.Subdivided([surface.Min(1 - pole.Axis), surface.Max(1 - pole.Axis)], samples);
        return round.Skip(1).Select(value => Normal(surface, Uv.Of(pole.Axis, pole.Value, value)))
            .Aggregate((sum, normal) => sum + normal).Normalized();
    }

    private static Vector3D Normal(ParametricSurface surface, Uv at)
    {
        double Range(int axis) => surface.Max(axis) - surface.Min(axis);
        double Step(int axis) => StepShare * (double.IsFinite(Range(axis)) ? Range(axis) : 1);
        double Inside(int axis) => surface.Period(axis) > 0
            ? at[axis]
            : Math.Clamp(at[axis], surface.Min(axis) + Step(axis), surface.Max(axis) - Step(axis));
        var inside = new Uv(Inside(0), Inside(1));
        Vector3D Slope(int axis) =>
            surface.At(inside + Uv.Of(axis, Step(axis))) - surface.At(inside - Uv.Of(axis, Step(axis)));
        return Slope(0).Cross(Slope(1)).Normalized();
    }
}
