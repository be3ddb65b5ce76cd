using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>Three Gauss points in each interval along a beam, and integration from the aft end up to each of them.</summary>
internal sealed class BeamGrid
{
    private const int Order = 3;
    private static readonly GaussRule Rule = GaussRule.Of(Order);

    // The integral of the parabola that is 1 at point j alone, from the start of a unit interval to point i.
    private static readonly double[] Partial = [.. Enumerable.Range(0, Order * Order).Select(
        entry => Rule.Integrate(place => Parabola(entry % Order, place), 0, Rule.Nodes[entry / Order]))];

    private readonly double[] edges;

    /// <param name="edges">Strictly rising.</param>
    public BeamGrid(double[] edges)
    {
        this.edges = edges;
        X = new double[Order * (edges.Length - 1)];
        Weights = new double[X.Length];
        for (int point = 0; point < X.Length; point++)
        {
            X[point] = edges[point / Order] + (Width(point / Order) * Rule.Nodes[point % Order]);
            Weights[point] = Width(point / Order) * Rule.Weights[point % Order];
        }
    }

    public double[] X { get; }

    public double[] Weights { get; }

    public int Count => X.Length;

    public double Start => edges[0];

    public double End => edges[^1];

    /// <summary>Replaces values by their integral from the start.</summary>
    public void Integrate(Span<double> values)
    {
        Span<double> local = stackalloc double[Order];
        double before = 0;
        for (int first = 0; first < Count; first += Order)
        {
            values.Slice(first, Order).CopyTo(local);
            for (int i = 0; i < Order; i++)
            {
                double within = (Partial[Order * i] * local[0]) + (Partial[(Order * i) + 1] * local[1])
                    + (Partial[(Order * i) + 2] * local[2]);
                values[first + i] = before + (Width(first / Order) * within);
            }

            before += (Weights[first] * local[0]) + (Weights[first + 1] * local[1]) + (Weights[first + 2] * local[2]);
        }
    }

    /// <summary>
    /// The transpose of <see cref="Integrate"/>: from forces at the points, their sum ahead of each, times its weight.
    /// </summary>
    public void SumAhead(Span<double> forces)
    {
        Span<double> local = stackalloc double[Order];
        double ahead = 0;
        for (int first = Count - Order; first >= 0; first -= Order)
        {
            forces.Slice(first, Order).CopyTo(local);
            for (int j = 0; j < Order; j++)
            {
                double within = (Partial[j] * local[0]) + (Partial[Order + j] * local[1]) + (Partial[(2 * Order) + j] * local[2]);
                forces[first + j] = (Weights[first + j] * ahead) + (Width(first / Order) * within);
            }

            ahead += local[0] + local[1] + local[2];
        }
    }

    /// <summary>Interpolates values that are given at the points.</summary>
    public double At(ReadOnlySpan<double> values, double x)
    {
        (int interval, double share) = Interpolation.Locate(edges, x);
        double place = Math.Clamp(share, 0, 1), sum = 0;
        for (int j = 0; j < Order; j++)
        {
            sum += Parabola(j, place) * values[(Order * interval) + j];
        }

        return sum;
    }

    private static double Parabola(int point, double place)
    {
        double own = Rule.Nodes[point], next = Rule.Nodes[(point + 1) % Order], last = Rule.Nodes[(point + 2) % Order];
        return (place - next) * (place - last) / ((own - next) * (own - last));
    }

    private double Width(int interval) => edges[interval + 1] - edges[interval];
}
