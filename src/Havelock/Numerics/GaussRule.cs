using System.Collections.Immutable;

namespace Havelock.Numerics;

/// <summary>A Gauss-Legendre rule on the interval from 0 to 1, nodes rising. Exact to degree 2n - 1.</summary>
internal sealed class GaussRule
{
    private const int MaxKept = 64;
    private static readonly GaussRule?[] Kept = new GaussRule?[MaxKept + 1];

    // Newton's method on the Legendre polynomial; a few lines here spare every run the loading of a large library.
    private GaussRule(int count)
    {
        var nodes = new double[count];
        var weights = new double[count];
        for (int i = 0; i < count; i++)
        {
            double x = -Math.Cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 1;
            for (int iteration = 0; iteration < 6; iteration++)
            {
                double previous = 1, value = x;
                for (int n = 2; n <= count; n++)
                {
                    (previous, value) = (value, ((((2 * n) - 1) * x * value) - ((n - 1) * previous)) / n);
                }

                slope = count * (previous - (x * value)) / (1 - (x * x));
                x -= value / slope;
            }

            nodes[i] = (1 + x) / 2;
            weights[i] = 1 / ((1 - (x * x)) * slope * slope);
        }

        Nodes = [.. nodes];
        Weights = [.. weights];
    }

    public ImmutableArray<double> Nodes { get; }

    /// <summary>They sum to 1.</summary>
    public ImmutableArray<double> Weights { get; }

    public int Count => Nodes.Length;

    public static GaussRule Of(int count) => count > MaxKept ? new GaussRule(count) : Kept[count] ??= new GaussRule(count);

    /// <summary>The integral from start to end, with this rule on each of some equal pieces.</summary>
    public double Integrate(Func<double, double> integrand, double start, double end, int pieces = 1)
    {
        double width = (end - start) / pieces, sum = 0;
        for (int piece = 0; piece < pieces; piece++)
        {
            for (int i = 0; i < Count; i++)
            {
                sum += Weights[i] * integrand(start + (width * (piece + Nodes[i])));
            }
        }

        return sum * width;
    }
}
