namespace Havelock.Numerics;

/// <summary>Writes the values of several functions at one point.</summary>
internal delegate void Integrands(double x, Span<double> values);

/// <summary>An integral and an estimate of its absolute error, rounding included.</summary>
internal readonly record struct Integral(double Value, double Error);

/// <summary>
/// Integrates several functions together by Kronrod's 21-point rule, halving panels until each integral is known to
/// 1e-13 of the integral of its absolute value. The ends of an interval are never evaluated.
/// </summary>
internal static class AdaptiveQuadrature
{
    private const double Tolerance = 1e-13;
    private const double Rounding = 2e-15;
    private const double Underflow = 1e-290;
    private const int MaxPanels = 200_000;

    // On the interval from -1 to 1, each node with its negative; every second one is a node of Gauss's 10-point rule.
    private static ReadOnlySpan<double> Nodes =>
    [
        0.99565716302580808, 0.97390652851717172, 0.93015749135570823, 0.86506336668898451, 0.78081772658641690,
        0.67940956829902441, 0.56275713466860468, 0.43339539412924719, 0.29439286270146020, 0.14887433898163121, 0,
    ];

    private static ReadOnlySpan<double> KronrodWeights =>
    [
        0.011694638867371874, 0.032558162307964727, 0.054755896574351996, 0.075039674810919953, 0.093125454583697606,
        0.10938715880229764, 0.12349197626206585, 0.13470921731147333, 0.14277593857706008, 0.14773910490133849,
        0.14944555400291691,
    ];

    private static ReadOnlySpan<double> GaussWeights =>
    [
        0, 0.066671344308688138, 0, 0.14945134915058059, 0, 0.21908636251598204, 0, 0.26926671930999636,
        0, 0.29552422471475287, 0,
    ];

    public static double Integrate(Func<double, double> integrand, double start, double end) =>
        Integrate(1, [((x, values) => values[0] = integrand(x), start, end)])[0].Value;

    /// <summary>The sums over some intervals, each of which has its own integrands.</summary>
    /// <exception cref="InputException">The integrands overflow, or oscillate too fast to be followed.</exception>
    public static Integral[] Integrate(int count, IEnumerable<(Integrands Function, double Start, double End)> intervals)
    {
        List<Panel> panels = [.. intervals.Select(interval => new Panel(interval.Function, interval.Start, interval.End, count))];
        Span<Sums> totals = stackalloc Sums[count];
        while (!HasConverged(panels, totals))
        {
            for (int index = 0, before = panels.Count; index < before; index++)
            {
                Panel panel = panels[index];
                if (panel.ExceedsItsShare(totals, before))
                {
                    double middle = (panel.Start + panel.End) / 2;
                    panels[index] = new Panel(panel.Function, panel.Start, middle, count);
                    panels.Add(new Panel(panel.Function, middle, panel.End, count));
                }
            }
        }

        var integrals = new Integral[count];
        for (int i = 0; i < count; i++)
        {
            integrals[i] = new Integral(totals[i].Value, totals[i].Error + (Rounding * totals[i].Size));
        }

        return integrals;
    }

    private static bool HasConverged(List<Panel> panels, Span<Sums> totals)
    {
        totals.Clear();
        foreach (Panel panel in panels)
        {
            for (int i = 0; i < totals.Length; i++)
            {
                totals[i].Value += panel.Sums[i].Value;
                totals[i].Size += panel.Sums[i].Size;
                totals[i].Error += panel.Sums[i].Error;
            }
        }

        bool converged = true;
        foreach (Sums total in totals)
        {
            if (!double.IsFinite(total.Size) || panels.Count > MaxPanels)
            {
                throw new InputException("These values are too extreme for the theory's integrals. Check them and their units.");
            }

            converged &= total.Error <= total.Allowance;
        }

        return converged;
    }

    private struct Sums
    {
        public double Value, Size, Error;

        public readonly double Allowance => (Tolerance * Size) + Underflow;
    }

    private readonly struct Panel
    {
        public Panel(Integrands function, double start, double end, int count)
        {
            (Function, Start, End, Sums) = (function, start, end, new Sums[count]);
            Span<double> left = stackalloc double[count], right = stackalloc double[count];
            double middle = (start + end) / 2, half = (end - start) / 2;
            for (int node = 0; node < Nodes.Length; node++)
            {
                function(middle - (half * Nodes[node]), left);
                right.Clear();
                if (Nodes[node] != 0)
                {
                    function(middle + (half * Nodes[node]), right);
                }

                double kronrod = half * KronrodWeights[node], difference = kronrod - (half * GaussWeights[node]);
                for (int i = 0; i < count; i++)
                {
                    ref Sums sums = ref Sums[i];
                    sums.Value += kronrod * (left[i] + right[i]);
                    sums.Error += difference * (left[i] + right[i]);
                    sums.Size += Math.Abs(kronrod) * (Math.Abs(left[i]) + Math.Abs(right[i]));
                }
            }

            // The difference of the rules is the error of Gauss's. Piessens et al. (1983) judge Kronrod's from it thus.
            foreach (ref Sums sums in Sums.AsSpan())
            {
                double share = sums.Size == 0 ? 0 : Math.Min(1, 200 * Math.Abs(sums.Error) / sums.Size);
                sums.Error = sums.Size * share * Math.Sqrt(share);
            }
        }

        public Integrands Function { get; }

        public double Start { get; }

        public double End { get; }

        public Sums[] Sums { get; }

        public bool ExceedsItsShare(ReadOnlySpan<Sums> totals, int panels)
        {
            for (int i = 0; i < totals.Length; i++)
            {
                if (totals[i].Error > totals[i].Allowance && Sums[i].Error * panels >= 0.99 * totals[i].Allowance)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
