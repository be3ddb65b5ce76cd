using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The derivative in x along the grid's rows, through more nodes upstream than downstream.</summary>
/// <remarks>A transom's row begins with ghost nodes, which continue the hull's bottom.</remarks>
internal sealed class StreamwiseDifference
{
    public const int MaxUpstream = 3, MaxDownstream = 2, Nodes = MaxUpstream + MaxDownstream + 1;

    public const int GhostNodes = 2;

    private readonly WaveGrid grid;

    // For each station, from the node furthest upstream.
    private readonly double[] alongWholeRow, behindTransom;

    public StreamwiseDifference(WaveGrid grid, int upstream, int downstream)
    {
        this.grid = grid;
        alongWholeRow = Weights(0, upstream, downstream);
        behindTransom = Weights(grid.FirstAstern - GhostNodes, upstream, downstream);
    }

    /// <summary>Those of the stations from <see cref="MaxUpstream"/> ahead. They are zero off the row.</summary>
    public ReadOnlySpan<double> WeightsAt(int station, int row) =>
        (grid.IsTransomRow(row) ? behindTransom : alongWholeRow).AsSpan(station * Nodes, Nodes);

    public double Of(double[] field, int station, int row)
    {
        ReadOnlySpan<double> weights = WeightsAt(station, row);
        int first = grid.Cell(station, row) - MaxUpstream;
        double sum = 0;
        for (int node = 0; node < Nodes; node++)
        {
            sum += weights[node] == 0 ? 0 : weights[node] * field[first + node];
        }

        return sum;
    }

    private double[] Weights(int firstStation, int upstream, int downstream)
    {
        var weights = new double[grid.Stations * Nodes];
        for (int station = firstStation + 1; station < grid.Stations; station++)
        {
            // Near a row's ends the stencil shrinks, but stays one node longer upstream, and of second order astern.
            int ahead = Math.Min(upstream, station - firstStation);
            int behind = Math.Min(Math.Min(downstream, ahead - 1), grid.Stations - 1 - station);
            ahead = Math.Min(ahead, Math.Max(behind + 1, 2));
            ReadOnlySpan<double> nodes = grid.X.AsSpan(station - ahead, ahead + behind + 1);
            for (int node = 0; node < nodes.Length; node++)
            {
                weights[(station * Nodes) + MaxUpstream - ahead + node] =
                    Interpolation.LagrangeSlope(nodes, node, grid.X[station]);
            }
        }

        return weights;
    }
}

/// <summary>The three differences that a grid uses.</summary>
internal sealed class StreamwiseDifferences(WaveGrid grid)
{
    /// <summary>Carries the waves astern with little loss.</summary>
    public StreamwiseDifference Fine { get; } = new(grid, 3, 2);

    public StreamwiseDifference Compact { get; } = new(grid, 2, 1);

    /// <summary>Of first order, which damps the waves.</summary>
    public StreamwiseDifference Upwind { get; } = new(grid, 1, 0);
}
