using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The elevation on the free surface's grid, as plain data, and its value between the cells.</summary>
/// <param name="X">The stations, rising.</param>
/// <param name="Sections">The surface at each.</param>
/// <param name="Aft">The x behind which the waves are damped or unresolved.</param>
/// <param name="HalfWidth">The y out to which they are resolved.</param>
internal sealed record WavePattern(double[] X, WaveSection[] Sections, double Aft, double HalfWidth)
{
    public static WavePattern Of(WaveGrid grid, SurfaceCells cells, double[] elevation)
    {
        WaveStrip Strip(int station, int row)
        {
            (int first, int last) = grid.RowsAround(station, row);
            int[] own = [.. Enumerable.Range(first, last - first + 1).Select(each => grid.Cell(station, each))];
            return new WaveStrip(
                Array.ConvertAll(own, cell => cells.Y[cell]), Array.ConvertAll(own, cell => elevation[cell]),
                cells.Y[own[0]] - (cells.Width[own[0]] / 2), cells.Y[own[^1]] + (cells.Width[own[^1]] / 2));
        }

        WaveSection Section(int station)
        {
            int first = grid.Cell(station, grid.FirstOuterRow), second = first + grid.Stations;
            double slope = (elevation[second] - elevation[first]) / (cells.Y[second] - cells.Y[first]);
            WaveStrip? inner = grid.InnerRows > 0 && station < grid.FirstAstern ? Strip(station, 0) : null;
            return new WaveSection(
                Strip(station, grid.Rows - 1), inner, elevation[first] - (slope * cells.Width[first] / 2));
        }

        return new WavePattern(
            [.. grid.X.Reverse()], [.. Enumerable.Range(0, grid.Stations).Reverse().Select(Section)], grid.BeachStart,
            grid.Hull.Centerplane + Math.Min(grid.ResolvedOffset, grid.Offsets[^1]));
    }

    /// <summary>At one of the grid's stations, which are counted from ahead.</summary>
    public double AtStation(int station, double y) => Sections[^(station + 1)].At(y);

    /// <summary>On the hull's outer side.</summary>
    public double AlongHull(double x)
    {
        (int interval, double share) = Interpolation.Locate(X, x);
        return double.Lerp(Sections[interval].OnHull, Sections[interval + 1].OnHull, share);
    }

    /// <summary>On either side; NaN inside a hull and where the pattern does not hold.</summary>
    public double At(double x, double y)
    {
        y = Math.Abs(y);
        (int interval, double share) = Interpolation.Locate(X, x);
        bool holds =
            x >= Aft && x <= X[^1] && y <= HalfWidth && Sections[share < 0.5 ? interval : interval + 1].IsWater(y);
        return holds ? WaveStrip.Cubic(X, x, station => Sections[station].At(y)) : double.NaN;
    }
}

/// <summary>The surface across one station.</summary>
/// <param name="Outer">Outside the hull, or all of it astern.</param>
/// <param name="Inner">Between a catamaran's hulls.</param>
/// <param name="OnHull">The elevation on the hull's outer side, extrapolated from the first two rows.</param>
internal sealed record WaveSection(WaveStrip Outer, WaveStrip? Inner, double OnHull)
{
    // In the ship's lengths. A narrower gap is rounding.
    private const double MinGap = 1e-9;

    public bool IsWater(double y) => y >= Outer.From - MinGap || y <= Inner?.To;

    /// <summary>Inside a hull, the value at its nearer side.</summary>
    public double At(double y) => (Inner is not null && y < (Inner.To + Outer.From) / 2 ? Inner : Outer).At(y);
}

/// <summary>An unbroken stretch of a station, with the middles and elevations of its cells.</summary>
internal sealed record WaveStrip(double[] Y, double[] Elevation, double From, double To)
{
    /// <summary>The cubic through the values at the four nearest nodes, or as many as there are.</summary>
    public static double Cubic(double[] nodes, double point, Func<int, double> valueAt)
    {
        int count = Math.Min(4, nodes.Length);
        int first = Math.Clamp(Interpolation.Interval(nodes, point) - 1, 0, nodes.Length - count);
        double sum = 0;
        for (int node = 0; node < count; node++)
        {
            sum += Interpolation.LagrangeValue(nodes.AsSpan(first, count), node, point) * valueAt(first + node);
        }

        return sum;
    }

    public double At(double y) => Cubic(Y, Math.Clamp(y, From, To), node => Elevation[node]);
}
