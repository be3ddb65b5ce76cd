namespace Havelock.Numerics;

/// <summary>
/// The Legendre functions Qₙ¹(ζ) on the surface ζ = 1/e of a prolate spheroid of eccentricity e, scaled so that the sphere
/// is no special case. They come from a downward recurrence, since the upward one loses every digit by n = 130.
/// </summary>
internal sealed class SpheroidalHarmonics
{
    /// <summary>The recurrence starts 20/thickness degrees too high, which bounds how thin a spheroid may be.</summary>
    public const double MinThickness = 1e-6;

    private readonly double[] slopes, ratios;

    /// <param name="thickness">The diameter over the length, up to 1.</param>
    /// <param name="degree">The highest n.</param>
    public SpheroidalHarmonics(double thickness, int degree)
    {
        // With qₙ = Qₙ/eⁿ⁺¹, the recurrence is run on the drop 1 - qₙ/qₙ₋₁, in which nothing cancels.
        double s = thickness, eSquared = (1 - s) * (1 + s), e = Math.Sqrt(eSquared), drop = 1;
        var drops = new double[degree + 1];
        for (int n = degree + 10 + (int)(20 / s); n > 0; n--)
        {
            double gap = (n + 1.0) * ((s * s) + (eSquared * drop));
            drops[Math.Min(n, degree)] = drop = gap / (n + gap);
        }

        (slopes, ratios) = (new double[degree + 1], new double[degree + 1]);
        double q = e == 0 ? 1 : Math.Asinh(e / s) / e;
        for (int n = 1; n <= degree; n++)
        {
            double sum = ((n + 1) * (1 - drops[n]) * s * s) + drops[n];
            slopes[n] = n * q * sum / (s * s * s);
            ratios[n] = drops[n] / sum;
            q *= 1 - drops[n];
        }
    }

    /// <summary>dQₙ¹/dζ over eⁿ⁺², which is positive; n from 1.</summary>
    public double Slope(int n) => slopes[n];

    /// <summary>-ζQₙ¹ / ((ζ² - 1) dQₙ¹/dζ), which runs from 1/(n + 1) on a sphere to 1 on a needle; n from 1.</summary>
    public double Ratio(int n) => ratios[n];
}
