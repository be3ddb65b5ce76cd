using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The height of the water on the hull: that of the row of cells beside it, up to the panels' top.</summary>
internal sealed class WaterLevel
{
    private const double BelowTop = 1e-5;

    private readonly WaveGrid grid;

    // At the stations ahead of the stern's cut, from aft forward.
    private readonly double[] stations, outer, inner;

    public WaterLevel(WaveGrid grid, double[] elevation, HullPose pose)
    {
        this.grid = grid;
        stations = grid.X[..grid.FirstAstern];
        Array.Reverse(stations);
        double[] Beside(int row) => [.. stations.Select((x, index) => Math.Min(
            elevation[grid.Cell(grid.FirstAstern - 1 - index, row)], grid.Hull.Top + pose.RiseAt(x) - BelowTop))];
        outer = Beside(grid.FirstOuterRow);
        inner = grid.Hull.IsCatamaran ? Beside(grid.InnerRows - 1) : outer;
    }

    public double Outer(double x) => Interpolation.Linear(stations, outer, x);

    public double Inner(double x) => Interpolation.Linear(stations, inner, x);

    /// <summary>A catamaran's two levels blend over one row's width.</summary>
    public double At(Vector3D point)
    {
        if (!grid.Hull.IsCatamaran)
        {
            return Outer(point.X);
        }

        double outward = 0.5 + ((point.Y - grid.Hull.Centerplane) / grid.RowWidth);
        return double.Lerp(Inner(point.X), Outer(point.X), Math.Clamp(outward, 0, 1));
    }
}
