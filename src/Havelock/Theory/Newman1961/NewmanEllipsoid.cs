using System.Numerics;
using Havelock.Numerics;
using MathNet.Numerics;

namespace Havelock.Theory;

/// <summary>
/// An ellipsoid under the surface of deep water, at any speed along +x (Newman 1961). The body keeps the flow that it has in
/// unbounded water and does not feel its own waves, so the theory becomes exact as the depth grows.
/// Moments are about the centre, and the time factor is exp(+iωt).
/// </summary>
public sealed record NewmanEllipsoid
{
    /// <summary>An ellipsoid at a depth.</summary>
    /// <param name="body">Its shape.</param>
    /// <param name="depth">Of its centre below the surface, in metres; more than its vertical semi-axis.</param>
    /// <param name="density">In kg/m³.</param>
    /// <param name="gravity">In m/s².</param>
    public NewmanEllipsoid(LambEllipsoid body, double depth, double density = Standard.Density, double gravity = Standard.Gravity)
    {
        ArgumentNullException.ThrowIfNull(body);
        Body = body;
        Depth = DepthCheck.Checked(depth, body.SemiAxes.Z, "a3");
        Density = Require.Positive(density, "density");
        Gravity = Require.Positive(gravity, "gravity");
    }

    internal LambEllipsoid Body { get; }

    internal double Depth { get; }

    internal double Density { get; }

    internal double Gravity { get; }

    /// <summary>The water over the body's top.</summary>
    internal double Clearance => Depth - Body.SemiAxes.Z;

    /// <summary>The wave damping at a speed in m/s and a frequency of oscillation in rad/s. Either may be 0.</summary>
    public EllipsoidDamping Damping(double speed, double omega) =>
        DampingIntegral.Evaluate(this, Require.NotNegative(speed, "speed"), Require.NotNegative(omega, "omega"));

    /// <summary>The steady wave resistance in N at a speed in m/s (Havelock 1931).</summary>
    public double WaveResistance(double speed)
    {
        double k0 = Gravity / Math.Pow(Require.NotNegative(speed, "speed"), 2);
        if (k0 * Clearance > DepthCheck.Vanishing)
        {
            return 0;
        }

        // A wave at an angle θ to the track has sec θ = cosh t.
        var amplitudes = new WaveAmplitudes(Body, Depth, speed, omega: 0);
        double Integrand(double t)
        {
            double secant = Math.Cosh(t), kx = k0 * secant;
            return Math.Pow(amplitudes.At(kx, kx * Math.Sinh(t), kx * secant).Heave * secant, 2);
        }

        double end = Math.Acosh(Math.Sqrt(WaveAmplitudes.CutOff(Body, Depth, k0) / k0));
        return 64 * Math.PI * Density * Math.Pow(k0 * Body.AxesProduct, 2) * AdaptiveQuadrature.Integrate(Integrand, 0, end);
    }

    /// <summary>
    /// The forces in N and moments in N m on the body at rest, for each metre of wave amplitude, by Haskind's relation.
    /// The phase is zero when a crest is over the centre.
    /// </summary>
    /// <param name="omega">The wave's frequency in rad/s.</param>
    /// <param name="heading">The direction in which it travels, in degrees; 180 is head seas.</param>
    public SixModes<Complex> ExcitingForce(double omega, double heading)
    {
        double k = Math.Pow(Require.NotNegative(omega, "omega"), 2) / Gravity;
        (double sin, double cos) = double.SinCosPi(Require.Finite(heading, "heading") / 180);
        SixModes<double> q = k == 0 ? default : new WaveAmplitudes(Body, Depth, speed: 0, omega).At(k * cos, k * sin, k);
        double scale = 8 * Math.PI * Density * Body.AxesProduct * omega;
        return new SixModes<Complex>(
            new(0, scale * q.Surge), new(0, scale * q.Sway), -scale * q.Heave,
            new(0, scale * q.Roll), new(0, -scale * q.Pitch), scale * q.Yaw);
    }

    /// <summary>
    /// The damping at rest by strip theory (eqs. 43 to 46), at a frequency in rad/s: kg/s for translations and kg m²/s for
    /// rotations. It is the limit of <see cref="Damping"/> for a body much longer than the waves.
    /// </summary>
    public SixModes<double> StripDamping(double omega)
    {
        double k = Math.Pow(Require.NotNegative(omega, "omega"), 2) / Gravity;
        if (k * Clearance > DepthCheck.Vanishing)
        {
            return default;
        }

        // The section at x = a₁ sin θ. Newman's closed forms for these integrals cancel badly on rounded sections.
        (double a1, double a2, double a3) = Body.SemiAxes;
        double focal = k * Math.Sqrt(Math.Abs(Body.SquaresApart(2, 1)));
        void Sections(double theta, Span<double> values)
        {
            (double sin, double cos) = Math.SinCos(theta);
            double Bessel(int n) => a3 > a2
                ? SpecialFunctions.BesselIScaled(n, focal * cos) * Math.Exp((focal * cos) - (k * Depth))
                : SpecialFunctions.BesselJ(n, focal * cos) * Math.Exp(-k * Depth);
            double dipole = focal > 0 ? Bessel(1) / focal : cos / 2 * Math.Exp(-k * Depth);
            double sideways = Math.Pow(k * (a2 + a3) * dipole * cos, 2) * cos;
            values[0] = Math.Pow(a2 * a3 / a1 * Bessel(0) * sin, 2) * cos;
            values[1] = a3 * a3 * sideways;
            values[2] = a2 * a2 * sideways;
            values[3] = Math.Pow(Math.Pow((a2 + a3) * cos, 2) * Bessel(2) / 2, 2) * cos;
            values[4] = Math.Pow(a1 * sin, 2) * values[2];
            values[5] = Math.Pow(a1 * sin, 2) * values[1];
        }

        Integral[] integrals = AdaptiveQuadrature.Integrate(6, [(Sections, 0, Math.PI / 2)]);
        return SixModes.From(mode => 8 * Math.PI * Math.PI * Density * omega * a1 * integrals[mode].Value);
    }
}
