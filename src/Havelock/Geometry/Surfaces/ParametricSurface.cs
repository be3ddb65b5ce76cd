using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A surface over a rectangle of two parameters. Its normal is the derivative by u across that by v.</summary>
internal sealed class ParametricSurface
{
    // Sides whose points lie this near to each other, as a share of the surface's size, are one.
    private const double Coincident = 2e-6;
    private const int SideSamples = 5;

    private readonly Func<double, double, Vector3D> formula;
    private readonly double[][] breaks;
    private readonly double[] periods = [0, 0];

    /// <param name="formula">The point at u and v.</param>
    /// <param name="breaksU">Rising values from the first u to the last, between which the surface is smooth.</param>
    /// <param name="breaksV">The same for v. An end is infinite where the surface has none.</param>
    /// <param name="inverse">The parameters of the nearest point, where they have a closed form.</param>
    public ParametricSurface(
        Func<double, double, Vector3D> formula, double[] breaksU, double[] breaksV, Func<Vector3D, Uv>? inverse = null)
    {
        this.formula = formula;
        breaks = [breaksU, breaksV];
        Inverse = inverse;
        Vector3D[][] sides = [Side(0, Min(0)), Side(0, Max(0)), Side(1, Min(1)), Side(1, Max(1))];
        Size = Bounds.Of([.. sides.SelectMany(side => side)]).Diagonal;
        bool IsNear(Vector3D first, Vector3D second) => (first - second).Length <= Coincident * Size;
        for (int axis = 0; axis < 2; axis++)
        {
            Vector3D[] first = sides[2 * axis], last = sides[(2 * axis) + 1];
            if (first.Length > 0 && last.Length > 0 && first.Zip(last, IsNear).All(isNear => isNear))
            {
                periods[axis] = Max(axis) - Min(axis);
                continue;
            }

            foreach (Vector3D[] side in (Vector3D[][])[first, last])
            {
                if (side.Length > 0 && Array.TrueForAll(side, point => IsNear(point, side[0])))
                {
                    Poles.Add(
                        new SurfacePole(side[0], axis, side == last ? Max(axis) : Min(axis), IsLast: side == last));
                }
            }
        }
    }

    public Func<Vector3D, Uv>? Inverse { get; }

    /// <summary>The diagonal of the box round those of its sides that are finite.</summary>
    public double Size { get; }

    public List<SurfacePole> Poles { get; } = [];

    public bool IsBounded => double.IsFinite(Max(0) - Min(0)) && double.IsFinite(Max(1) - Min(1));

    public double[] Breaks(int axis) => breaks[axis];

    public double Min(int axis) => breaks[axis][0];

    public double Max(int axis) => breaks[axis][^1];

    /// <summary>Zero unless the surface closes on itself along this parameter.</summary>
    public double Period(int axis) => periods[axis];

    /// <summary>Beyond its rectangle a closed surface repeats, and an open one stays at its side.</summary>
    public Vector3D At(Uv point) => formula(Within(0, point.U), Within(1, point.V));

    /// <summary>The whole periods by which a point must move to come nearest to another.</summary>
    public Uv ShiftTowards(Uv point, Uv target)
    {
        double Shift(int axis) =>
            periods[axis] > 0 ? periods[axis] * Math.Round((target[axis] - point[axis]) / periods[axis]) : 0;
        return new Uv(Shift(0), Shift(1));
    }

    public ParametricSurface Moved(Placement placement) => placement == Placement.Identity
        ? this
        : new ParametricSurface(
            (u, v) => placement.Apply(formula(u, v)),
            breaks[0],
            breaks[1],
            Inverse is null ? null : point => Inverse(placement.Undo(point)));

    private double Within(int axis, double value)
    {
        double min = Min(axis), period = periods[axis];
        return value >= min && value <= Max(axis) ? value
            : period > 0 ? value - (period * Math.Floor((value - min) / period))
            : Math.Clamp(value, min, Max(axis));
    }

    // The points of the side where one parameter is constant, or none if it is at infinity.
    private Vector3D[] Side(int axis, double value)
    {
        double from = Min(1 - axis), to = Max(1 - axis);
        from = double.IsFinite(from) ? from : 0;
        to = double.IsFinite(to) ? to : from + 1;
        var points = new Vector3D[double.IsFinite(value) ? SideSamples + 1 : 0];
        for (int index = 0; index < points.Length; index++)
        {
            Uv point = Uv.Of(axis, value, double.Lerp(from, to, (double)index / SideSamples));
            points[index] = formula(point.U, point.V);
        }

        return points;
    }
}

/// <summary>A side of a surface's rectangle that is a single point in space.</summary>
/// <param name="Point">That point.</param>
/// <param name="Axis">The parameter that is constant along the side.</param>
/// <param name="Value">Its value.</param>
/// <param name="IsLast">That is its highest value, and not its lowest.</param>
internal sealed record SurfacePole(Vector3D Point, int Axis, double Value, bool IsLast);
