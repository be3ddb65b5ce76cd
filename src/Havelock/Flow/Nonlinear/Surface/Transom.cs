using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The surface leaves a transom's edge along the bottom. Until the transom runs dry, dead water lies on that surface:
/// it presses on the stream, and pushes the ship forward (docs/resistance.md, "The transom").
/// </summary>
internal sealed class Transom
{
    // The Froude number on the transom's immersion at which it is dry, and the power by which it drains below that.
    // The power, and the level that the immersion is taken from, were chosen with towing-tank data in view.
    private const double DryFroude = 2.5, DrainingPower = 4;

    private const double MaxSlope = 0.35;

    // The hollow behind the transom is this many times as long as it is deep, and this many cells at least.
    private const double HollowLength = 6, MinHollowCells = 3;

    private readonly WaveGrid grid;
    private readonly SurfaceCells cells;

    // For each of the transom's rows.
    private readonly double[] edges, slopes;

    public Transom(WaveGrid grid, SurfaceCells cells, WaterLevel level, HullPose pose)
    {
        this.grid = grid;
        this.cells = cells;
        edges = new double[grid.FirstOuterRow - grid.InnerRows];
        slopes = new double[edges.Length];
        Pressure = new double[grid.Count];
        if (edges.Length == 0)
        {
            return;
        }

        for (int row = 0; row < edges.Length; row++)
        {
            double y = cells.Y[CellOf(grid.FirstAstern, row)], across = y - grid.Hull.Centerplane;
            BreadthTable side = across > 0 ? grid.Hull.Outer : grid.Hull.Inner;
            double Bottom(double x) =>
                Math.Min(side.Bottom(x, Math.Abs(across)) + pose.RiseAt(x), level.At(new Vector3D(x, y, 0)));
            edges[row] = Bottom(grid.Stern.X);
            double rise = Bottom(grid.Stern.X + grid.CellLength) - edges[row];
            slopes[row] = Math.Clamp(rise / grid.CellLength, -MaxSlope, MaxSlope);
        }

        double gravity = grid.Conditions.Gravity, surface = Math.Max(level.Outer(grid.Stern.X), 0);
        double immersion = surface - edges.Min();
        if (immersion > 0 && 1 / Math.Sqrt(gravity * immersion) is < DryFroude and var froude)
        {
            double deadWater = surface - (immersion * Math.Pow(froude / DryFroude, DrainingPower));
            DeadWaterLevel = deadWater;
            FillHollow(Pressure, immersion, edge => gravity * Math.Max(deadWater - edge, 0));
        }
    }

    /// <summary>The height of the dead water on the transom; null if that is dry, or if there is none.</summary>
    public double? DeadWaterLevel { get; }

    /// <summary>Of the dead water on each cell.</summary>
    public double[] Pressure { get; }

    /// <summary>A first guess at the elevation: flat, but for a hollow that starts at the transom's edge.</summary>
    public double[] Hollow()
    {
        var elevation = new double[grid.Count];
        FillHollow(elevation, -edges.DefaultIfEmpty().Min(), edge => edge);
        return elevation;
    }

    /// <summary>A copy of the elevation, with the bottom's heights at the ghost nodes.</summary>
    public double[] WithGhostElevations(double[] elevation) =>
        WithGhosts(elevation, (station, row) => edges[row] + (slopes[row] * (grid.X[station] - grid.Stern.X)));

    /// <summary>The cells' y, with the ghost nodes straight ahead of their rows.</summary>
    public double[] RowPositions() => WithGhosts(cells.Y, (_, row) => cells.Y[CellOf(grid.FirstAstern, row)]);

    private int CellOf(int station, int transomRow) => grid.Cell(station, grid.InnerRows + transomRow);

    private double[] WithGhosts(double[] field, Func<int, int, double> valueAt)
    {
        double[] copy = [.. field];
        for (int row = 0; row < edges.Length; row++)
        {
            for (int ahead = 1; ahead <= StreamwiseDifference.GhostNodes; ahead++)
            {
                int station = grid.FirstAstern - ahead;
                copy[CellOf(station, row)] = valueAt(station, row);
            }
        }

        return copy;
    }

    private void FillHollow(double[] field, double depth, Func<double, double> valueAtEdge)
    {
        double length = Math.Max(HollowLength * depth, MinHollowCells * grid.CellLength);
        for (int row = 0; row < edges.Length; row++)
        {
            for (int station = grid.FirstAstern; station < grid.Stations; station++)
            {
                double behind = grid.Stern.X - grid.X[station];
                field[CellOf(station, row)] = valueAtEdge(edges[row]) * Interpolation.Fade(behind / length);
            }
        }
    }
}
