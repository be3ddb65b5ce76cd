using Havelock.Green;

namespace Havelock.Flow;

/// <summary>
/// The forcing of the surface condition by an incident wave and one component (α, β) of a steady flow, in any depth. For
/// one α both kernels are quadratics in β. See docs/theory.md, "The incident wave times the steady flow".
/// </summary>
/// <param name="N0">N = N0 + N1 β - β² is the kernel of first order in the wave.</param>
/// <param name="N1">See <paramref name="N0"/>.</param>
/// <param name="P0">P = P0 + P1 β + P2 β² is that of the mean, of second order in the wave.</param>
/// <param name="P1">See <paramref name="P0"/>.</param>
/// <param name="P2">See <paramref name="P0"/>.</param>
internal readonly record struct WaveCoupling(double N0, double N1, double P0, double P1, double P2)
{
    public static WaveCoupling At(CarriedFlow flow, double speed, double alpha)
    {
        double gravity = flow.Steady.Gravity;
        double sigma = speed * alpha;
        double ratio = sigma / flow.Wave.Omega;
        double nu = sigma * sigma / gravity;
        double nu0 = flow.Wave.Omega * flow.Wave.Omega / gravity;
        double along = alpha * flow.Kx;

        // ν₀² - k² vanishes in deep water.
        double shoaling = (nu0 - flow.Wave.Wavenumber) * (nu0 + flow.Wave.Wavenumber);
        double convection = 4 * ratio * (nu + nu0);
        return new WaveCoupling(
            N0: (2 * (1 + ratio) * ((nu0 * nu) - along)) + (nu * nu) - (alpha * alpha) + (ratio * shoaling),
            N1: -2 * (1 + ratio) * flow.Ky,
            P0: (along * ((along / nu0) - convection)) + (nu * ((nu * (nu + (3 * nu0))) + shoaling - (alpha * alpha))),
            P1: flow.Ky * ((2 * along / nu0) - convection),
            P2: (flow.Ky * flow.Ky / nu0) - nu);
    }

    public double FirstOrder(double beta) => N0 + (beta * (N1 - beta));
}
