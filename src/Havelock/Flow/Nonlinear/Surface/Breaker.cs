using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>Finds where real waves would break: where the surface is steep, or the water nearly stops.</summary>
internal static class Breaker
{
    // Of U²/g. The water stops at a half.
    private const double BreakingHeight = 0.25;

    /// <summary>At each cell, from 0 for an unbroken surface to 1 at twice the breaking slope or height.</summary>
    /// <param name="grid">The grid.</param>
    /// <param name="upwind">Its difference of first order.</param>
    /// <param name="y">Of each cell.</param>
    /// <param name="elevation">With its ghost values.</param>
    public static double[] Strength(WaveGrid grid, StreamwiseDifference upwind, double[] y, double[] elevation)
    {
        var ratios = new double[grid.Count];
        foreach (int cell in grid.OpenCells)
        {
            (int row, int station) = Math.DivRem(cell, grid.Stations);
            (int first, int last) = grid.RowsAround(station, row);
            double SlopeTo(int other) => Math.Abs((elevation[other] - elevation[cell]) / (y[other] - y[cell]));
            double inward = row > first ? SlopeTo(cell - grid.Stations) : 0;
            double outward = row < last ? SlopeTo(cell + grid.Stations) : 0;
            double slope = double.Hypot(upwind.Of(elevation, station, row), Math.Max(inward, outward));
            ratios[cell] =
                Math.Max(slope / grid.Level.BreakingSlope, grid.Conditions.Gravity * elevation[cell] / BreakingHeight);
        }

        var strength = new double[grid.Count];
        foreach (int cell in grid.OpenCells)
        {
            int station = cell % grid.Stations;
            double smoothed = station == 0 || station == grid.Stations - 1
                ? ratios[cell]
                : (ratios[cell - 1] + (2 * ratios[cell]) + ratios[cell + 1]) / 4;
            strength[cell] = Interpolation.SmoothStep(smoothed - 1);
        }

        return strength;
    }
}
