namespace Havelock.Theory;

/// <summary>
/// A piece of the curves on which lie the waves of a body that advances and oscillates. In Newman's (1961) eq. 35 the wave
/// vector is ν(K, S), with ν = ω²/g, s = 1 - τK and S² = s⁴ - K². That difference cancels where S vanishes, so an arc starts
/// at such a point and holds s² - |K| as Gap + Slope d + τ²d², at a distance d in K. None of these terms is negative.
/// </summary>
/// <param name="Start">K where the arc starts.</param>
/// <param name="Direction">1 where K rises along the arc, otherwise -1.</param>
/// <param name="Gap">s² - |K| at the start.</param>
/// <param name="Slope">Its derivative along the arc there.</param>
/// <param name="Length">In K; perhaps infinite.</param>
/// <param name="Sign">Of s. Waves with negative s feed the oscillation, and are the only source of negative damping.</param>
internal readonly record struct DispersionArc(double Start, int Direction, double Gap, double Slope, double Length, int Sign = 1)
{
    // Stands in for zero at τ = 1/4, so that the modes with finite damping there can be integrated with the rest.
    private const double MinSlope = 1e-14;

    /// <summary>The arcs that close to the circle of ring waves as the speed falls to zero.</summary>
    public static DispersionArc[] Inner(double tau)
    {
        double astern = Math.Sqrt(1 + (4 * tau)), k3 = 2 / (1 + (2 * tau) + astern);
        var behind = new DispersionArc(k3, -1, 0, astern, k3);
        if (tau >= 0.5)
        {
            return [behind];
        }

        DispersionArc ahead = tau > 0.25 ? Neck(tau) : new(-2 / (1 - (2 * tau) + Ahead(tau)), 1, 0, Ahead(tau), 0);
        return [behind, ahead with { Direction = 1, Length = -ahead.Start }];
    }

    /// <summary>The two endless arcs, which become the steady Kelvin waves as the frequency falls to zero.</summary>
    public static DispersionArc[] Outer(double tau)
    {
        double astern = Math.Sqrt(1 + (4 * tau)), scale = 1 / (2 * tau * tau);
        DispersionArc falling = tau switch
        {
            >= 0.5 => new(0, -1, 1, (2 * tau) - 1, double.PositiveInfinity),
            > 0.25 => Neck(tau),
            _ => new(-scale * (1 - (2 * tau) + Ahead(tau)), -1, 0, Ahead(tau), double.PositiveInfinity),
        };
        return [falling, new(scale * (1 + (2 * tau) + astern), 1, 0, astern, double.PositiveInfinity, Sign: -1)];
    }

    /// <summary>s² at a distance along the arc: the wavenumber over ν.</summary>
    public double WavenumberAt(double distance, double tau) => GapAt(distance, tau) + Math.Abs(Start + (Direction * distance));

    public double GapAt(double distance, double tau) => Gap + (distance * (Slope + (tau * tau * distance)));

    private static double Ahead(double tau) => Math.Max(MinSlope, Math.Sqrt(1 - (4 * tau)));

    // Just above τ = 1/4 the curves have merged, and leave a narrow neck where the integrand peaks.
    private static DispersionArc Neck(double tau) =>
        new(((2 * tau) - 1) / (2 * tau * tau), -1, ((4 * tau) - 1) / (4 * tau * tau), 0, double.PositiveInfinity);
}
