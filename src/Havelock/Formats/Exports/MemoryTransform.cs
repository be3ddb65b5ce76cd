using MathNet.Numerics.Interpolation;

namespace Havelock.Formats;

/// <summary>
/// Ogilvie's (1964) relations on one grid of times: K(t) = (2/π) ∫ B cos ωt dω, and back, B(ω) = ∫ K cos ωt dt and
/// A(ω) - A(∞) = -(1/ω) ∫ K sin ωt dt. All are summed by the trapezoidal rule, as a simulator would.
/// </summary>
internal sealed class MemoryTransform
{
    // In the shortest period. The rule's error in the added mass, K(0) Δt²/12, is then some 0.3 % of its variation.
    private const int StepsInPeriod = 16;

    // The damping's tail ends at this multiple of the highest frequency, short of the steps' Nyquist limit of 8.
    private const int TailReach = 7;

    private const int MaxSteps = 4096;

    private readonly double[] omegas, cosines;
    private readonly double[][] backCosines, backSines;
    private readonly double fineStep;

    /// <param name="omegas">Finite, positive and rising.</param>
    public MemoryTransform(double[] omegas)
    {
        this.omegas = omegas;
        TimeStep = 2 * Math.PI / (StepsInPeriod * omegas[^1]);

        // Samples Δω apart say nothing of times beyond 2π/Δω, but the curve through them needs twice that to settle.
        double closest = omegas.Zip(omegas.Skip(1), (lower, upper) => upper - lower).Min();
        Steps = (int)Math.Min(MaxSteps, Math.Ceiling(4 * Math.PI / closest / TimeStep));

        // With this step in frequency every product ωt is a multiple of one angle, and K repeats only after four lengths.
        fineStep = Math.PI / (2 * Steps * TimeStep);
        cosines = [.. Enumerable.Range(0, 4 * Steps).Select(index => double.CosPi(index / (2.0 * Steps)))];
        backCosines = [.. omegas.Select(omega => Sampled(time => TimeStep * Math.Cos(omega * time)))];
        backSines = [.. omegas.Select(omega => Sampled(time => -TimeStep * Math.Sin(omega * time) / omega))];
    }

    public double TimeStep { get; }

    public int Steps { get; }

    /// <summary>K for a damping through these samples that is zero beyond them. The curve never overshoots a sample.</summary>
    public double[] KernelWithin(double atZero, double[] damping)
    {
        CubicSpline curve = CubicSpline.InterpolatePchipSorted([0, .. omegas], [atZero, .. damping]);
        return Kernel(0, LastWithin, curve.Interpolate);
    }

    /// <summary>
    /// K for a damping that is zero among the samples, and beyond them falls from 1 as a power of the frequency.
    /// </summary>
    public double[] KernelBeyond(double power)
    {
        double Tail(double omega)
        {
            double ratio = omega / omegas[^1];
            return Math.Pow(ratio, -power) * (1 - Math.Pow((ratio - 1) / (TailReach - 1), 4));
        }

        return Kernel(LastWithin + 1, (int)(TailReach * omegas[^1] / fineStep), Tail);
    }

    public double[] Damping(double[] kernel) => Back(backCosines, kernel);

    /// <summary>A(ω) - A(∞).</summary>
    public double[] AddedMass(double[] kernel) => Back(backSines, kernel);

    /// <summary>The same without the rule's leading error, which would mislead a fit.</summary>
    public double[] CorrectedAddedMass(double[] kernel) =>
        [.. AddedMass(kernel).Select(value => value - (kernel[0] * TimeStep * TimeStep / 12))];

    private int LastWithin => (int)(omegas[^1] / fineStep);

    private static double[] Back(double[][] weights, double[] kernel) => [.. weights.Select(row =>
    {
        double sum = -((row[0] * kernel[0]) + (row[kernel.Length - 1] * kernel[^1])) / 2;
        for (int step = 0; step < kernel.Length; step++)
        {
            sum += row[step] * kernel[step];
        }

        return sum;
    })];

    private double[] Sampled(Func<double, double> function) =>
        [.. Enumerable.Range(0, Steps + 1).Select(step => function(step * TimeStep))];

    private double[] Kernel(int first, int last, Func<double, double> damping)
    {
        var kernel = new double[Steps + 1];
        for (int index = first; index <= last; index++)
        {
            double weight = (index == 0 ? 1 : 2) / Math.PI * fineStep * damping(index * fineStep);
            for (int step = 0, angle = 0; step < kernel.Length; step++)
            {
                kernel[step] += weight * cosines[angle];
                angle += angle + index < cosines.Length ? index : index - cosines.Length;
            }
        }

        return kernel;
    }
}
