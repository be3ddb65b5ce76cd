namespace Havelock.Flow;

/// <summary>Where the grid's rows lie at one step. They follow the waterline that the waves give the hull.</summary>
internal sealed class SurfaceCells
{
    // The rows straighten over this many breadths of the hull.
    private const double StraighteningBreadths = 1.5;

    // The waterline is the widest of these heights, over half a row's width below the water.
    private const int Heights = 4;

    // Of a row's width: what is left between a catamaran's hulls where their flares meet.
    private const double MinGap = 0.25;

    private readonly WaveGrid grid;

    public SurfaceCells(WaveGrid grid, WaterLevel level, HullPose pose)
    {
        this.grid = grid;
        Y = new double[grid.Count];
        Width = new double[grid.Count];
        TowedHull hull = grid.Hull;
        double[] outer = Waterline(hull.Outer, level.Outer, pose);
        double[] inner = hull.IsCatamaran ? Waterline(hull.Inner, level.Inner, pose) : outer;
        double[] following = Array.ConvertAll(grid.Offsets, offset =>
            Math.Exp(-offset / (StraighteningBreadths * hull.Breadth)) * (1 - Math.Pow(offset / grid.Offsets[^1], 4)));
        for (int station = 0; station < grid.Stations; station++)
        {
            double innerSide =
                hull.IsCatamaran ? Math.Max(hull.Centerplane - inner[station], MinGap * grid.RowWidth) : 0;
            double OuterEdge(int edge) => hull.Centerplane + grid.Offsets[edge] + (outer[station] * following[edge]);
            Share(station, 0, grid.InnerRows, 0, innerSide);
            Share(station, grid.InnerRows, grid.FirstOuterRow - grid.InnerRows, innerSide, OuterEdge(0));
            for (int edge = 0; edge < following.Length - 1; edge++)
            {
                Share(station, grid.FirstOuterRow + edge, 1, OuterEdge(edge), OuterEdge(edge + 1));
            }
        }
    }

    /// <summary>Of each cell's middle.</summary>
    public double[] Y { get; }

    public double[] Width { get; }

    /// <summary>Divides a stretch of a station equally among some rows.</summary>
    private void Share(int station, int firstRow, int rows, double from, double to)
    {
        for (int row = 0; row < rows; row++)
        {
            int cell = grid.Cell(station, firstRow + row);
            Width[cell] = (to - from) / rows;
            Y[cell] = from + ((row + 0.5) * Width[cell]);
        }
    }

    /// <summary>The half-breadth at each station, faired so that it never slopes by more than 45°.</summary>
    private double[] Waterline(BreadthTable side, Func<double, double> level, HullPose pose)
    {
        // Edges and middles in turn.
        var x = new double[(2 * grid.Stations) + 1];
        var breadths = new double[x.Length];
        for (int node = 0; node < x.Length; node++)
        {
            x[node] = node % 2 == 0 ? grid.Edges[node / 2] : grid.X[node / 2];
            double onHull = Math.Max(x[node], grid.Stern.X), height = level(onHull) - pose.RiseAt(onHull);
            for (int step = 0; step < Heights; step++)
            {
                double below = grid.RowWidth / 2 * step / (Heights - 1);
                breadths[node] = Math.Max(breadths[node], side.At(onHull, height - below));
            }

            if (node >= 2 * grid.FirstAstern)
            {
                int rows = grid.Stern.TransomRows;
                breadths[node] = rows == 0 ? 0 : Math.Max(breadths[node], rows * grid.RowWidth / 2);
            }
        }

        for (int node = 1; node < x.Length; node++)
        {
            breadths[node] = Math.Max(breadths[node], breadths[node - 1] - (x[node - 1] - x[node]));
        }

        for (int node = x.Length - 2; node >= 0; node--)
        {
            breadths[node] = Math.Max(breadths[node], breadths[node + 1] - (x[node] - x[node + 1]));
        }

        return [.. Enumerable.Range(0, grid.Stations).Select(station =>
            Math.Max(breadths[(2 * station) + 1], (breadths[2 * station] + breadths[(2 * station) + 2]) / 2))];
    }
}
