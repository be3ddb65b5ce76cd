using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The sources that stand for the free surface. Each cell has a lattice of points, raised above it along its normal
/// and moved a little astern (Raven 1996).
/// </summary>
internal sealed class RaisedSources
{
    // The height is the cell's mean size, but at most this many times its shorter side.
    private const double MaxHeightOverSide = 1.6;

    // The points that a lattice has in one height.
    private const double PointsInHeight = 1.3;

    // Of the cell's length. Without this shift steep flows diverge.
    private const double ShiftAstern = 0.25;

    private readonly WaveGrid grid;
    private readonly StreamwiseDifference difference;

    // They keep the counts of the first step, so that the equations change smoothly.
    private readonly int[] pointsAlong, pointsAcross;

    public RaisedSources(WaveGrid grid, StreamwiseDifference difference, SurfaceCells first)
    {
        this.grid = grid;
        this.difference = difference;
        pointsAlong = new int[grid.Count];
        pointsAcross = new int[grid.Count];
        foreach (int cell in grid.OpenCells)
        {
            double length = grid.LengthOf(cell % grid.Stations), width = first.Width[cell];
            double spacing = Height(length, width) / PointsInHeight;
            pointsAlong[cell] = (int)Math.Ceiling(length / spacing);
            pointsAcross[cell] = (int)Math.Ceiling(width / spacing);
        }
    }

    /// <summary>Adds one unknown for each open cell.</summary>
    /// <param name="sources">Takes them.</param>
    /// <param name="cells">Where the cells lie.</param>
    /// <param name="elevation">With its ghost values.</param>
    public void AddTo(SourceSet sources, SurfaceCells cells, double[] elevation)
    {
        foreach (int cell in grid.OpenCells)
        {
            (int row, int station) = Math.DivRem(cell, grid.Stations);
            double length = grid.LengthOf(station), width = cells.Width[cell], skew = Skew(cells, station, row);
            double slopeY = LateralSlope(cells, elevation, station, row);
            double slopeX = difference.Of(elevation, station, row) - (skew * slopeY);

            // No steeper than 45°.
            double excess = Math.Max(1, Math.Sqrt((slopeX * slopeX) + (slopeY * slopeY)));
            slopeX /= excess;
            slopeY /= excess;
            Vector3D normal = new Vector3D(-slopeX, -slopeY, 1).Normalized();
            Vector3D along = length * new Vector3D(1, skew, slopeX + (skew * slopeY));
            Vector3D across = width * new Vector3D(0, 1, slopeY);
            var middle = new Vector3D(grid.X[station], cells.Y[cell], elevation[cell]);
            Vector3D center = middle + (Height(length, width) * normal) - (ShiftAstern * along);
            sources.AddLattice(center, (along, pointsAlong[cell]), (across, pointsAcross[cell]), length * width);
        }
    }

    private static double Height(double length, double width) =>
        Math.Min(Math.Sqrt(length * width), MaxHeightOverSide * Math.Min(length, width));

    /// <summary>The slope of a row in plan.</summary>
    private double Skew(SurfaceCells cells, int station, int row)
    {
        int first = Math.Max(station - 1, 0), last = Math.Min(station + 1, grid.Stations - 1);
        ReadOnlySpan<double> nodes = grid.X.AsSpan(first, last - first + 1);
        double slope = 0;
        for (int node = 0; node < nodes.Length; node++)
        {
            slope += Interpolation.LagrangeSlope(nodes, node, grid.X[station]) * cells.Y[grid.Cell(first + node, row)];
        }

        return slope;
    }

    private double LateralSlope(SurfaceCells cells, double[] elevation, int station, int row)
    {
        (int first, int last) = grid.RowsAround(station, row);
        int cell = grid.Cell(station, row);
        double SlopeTo(int other) => (elevation[other] - elevation[cell]) / (cells.Y[other] - cells.Y[cell]);
        return row == first ? SlopeTo(cell + grid.Stations)
            : row == last ? SlopeTo(cell - grid.Stations)
            : (SlopeTo(cell + grid.Stations) + SlopeTo(cell - grid.Stations)) / 2;
    }
}
