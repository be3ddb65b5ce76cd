using System.Numerics;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The Kochin function of a moving ship's whole potential φ + ψ, where ψ is the steady disturbance that the hull carries.
/// </summary>
/// <remarks>
/// ψ is left out of the waves that nearly stand still behind the ship. It makes none of them, so what its panels give there
/// is error, and that error would not fade in long waves, where ψ is the whole flow.
/// </remarks>
internal sealed class RadiatedKochin
{
    // Between these values of τ = ωU/g that correction ends. Above them the true waves far outweigh the error.
    private const double CorrectedTau = 0.5, UncorrectedTau = 0.75;

    private readonly ShipKochin whole;
    private readonly ShipKochin? carried;
    private readonly double omega, correction;

    /// <param name="kochinOf">Gives the Kochin function of a flow with ψ added to it.</param>
    /// <param name="flow">φ.</param>
    /// <param name="point">The speed and the encounter frequency.</param>
    /// <param name="gravity">In m/s².</param>
    public RadiatedKochin(Func<ShipDisturbance, ShipKochin> kochinOf, ShipDisturbance flow, FlowPoint point, double gravity)
    {
        omega = Math.Abs(point.Omega);
        correction = Interpolation.Fade(((omega * point.Speed / gravity) - CorrectedTau) / (UncorrectedTau - CorrectedTau));
        whole = kochinOf(flow);
        carried = correction > 0 ? kochinOf(ShipDisturbance.Zero(flow.HullFlux.Length, flow.SurfaceFlux.Length)) : null;
    }

    /// <inheritdoc cref="ShipKochin.Resolved"/>
    public double Resolved(double wavenumber) => whole.Resolved(wavenumber);

    /// <inheritdoc cref="ShipKochin.At"/>
    public (Complex Value, Complex Slope) At(double wavenumber, double direction, double sigma)
    {
        (Complex value, Complex slope) = whole.At(wavenumber, direction, sigma);

        // A wave is steady when its own frequency σ is far above ω. The ship's ring waves all have σ below 2ω.
        double leftOut = correction * Interpolation.Fade(2 * omega / Math.Abs(sigma));
        if (carried is null || leftOut == 0)
        {
            return (value, slope);
        }

        (Complex falseValue, Complex falseSlope) = carried.At(wavenumber, direction, sigma);
        return (value - (leftOut * falseValue), slope - (leftOut * falseSlope));
    }
}
