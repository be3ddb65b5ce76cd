using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// Surfaces with a closed form, about the origin and the z axis, and those swept from curves. Their parameters are
/// those of IGES 5.3, so the closed forms take angles in degrees.
/// </summary>
internal static class AnalyticSurfaces
{
    private static readonly double[] Endless = [double.NegativeInfinity, double.PositiveInfinity];
    private static readonly double[] FullTurn = ParametricCurve.AngleBreaks(0, 360, fullTurn: 360);

    public static ParametricSurface Plane() =>
        new((u, v) => new Vector3D(u, v, 0), Endless, Endless, point => new Uv(point.X, point.Y));

    /// <summary>With a radius at z = 0, which grows by a slope. Without slope it is a cylinder.</summary>
    public static ParametricSurface Cone(double radius, double slope) => new(
        (u, v) => Around(u, radius + (slope * v), v),
        FullTurn,
        slope > 0 ? [-radius / slope, double.PositiveInfinity] : Endless,
        point =>
            new Uv(
                Azimuth(point),
                (point.Z + (slope * (double.Hypot(point.X, point.Y) - radius))) / (1 + (slope * slope))));

    public static ParametricSurface Sphere(double radius) => new(
        (u, v) => Around(u, radius * double.CosPi(v / 180), radius * double.SinPi(v / 180)),
        FullTurn,
        ParametricCurve.AngleBreaks(-90, 90, fullTurn: 360),
        point => new Uv(Azimuth(point), 180 * double.Atan2Pi(point.Z, double.Hypot(point.X, point.Y))));

    public static ParametricSurface Torus(double majorRadius, double minorRadius) => new(
        (u, v) => Around(-v, majorRadius + (minorRadius * double.CosPi(u / 180)), minorRadius * double.SinPi(u / 180)),
        FullTurn,
        FullTurn,
        point => new Uv(180 * double.Atan2Pi(point.Z, double.Hypot(point.X, point.Y) - majorRadius), -Azimuth(point)));

    /// <summary>A curve, along u, turned about an axis through the angles of v, in radians.</summary>
    public static ParametricSurface Revolved(
        ParametricCurve curve, Vector3D origin, Vector3D axis, double start, double end)
    {
        Vector3D unit = axis.Normalized();
        Vector3D At(double u, double v)
        {
            Vector3D offset = curve.At(u) - origin, along = offset.Dot(unit) * unit;
            (double sine, double cosine) = Math.SinCos(v);
            return origin + along + (cosine * (offset - along)) + (sine * unit.Cross(offset));
        }

        return new ParametricSurface(At, curve.Breaks, ParametricCurve.AngleBreaks(start, end));
    }

    /// <summary>The straight lines between two curves whose parameters run from 0 to 1.</summary>
    public static ParametricSurface Ruled(ParametricCurve first, ParametricCurve second) =>
        new(
            (u, v) => ((1 - v) * first.At(u)) + (v * second.At(u)),
            [.. first.Breaks.Union(second.Breaks).Order()],
            [0, 1]);

    private static Vector3D Around(double degrees, double radius, double z)
    {
        (double sine, double cosine) = double.SinCosPi(degrees / 180);
        return new Vector3D(radius * cosine, radius * sine, z);
    }

    private static double Azimuth(Vector3D point) => 180 * double.Atan2Pi(point.Y, point.X);
}
