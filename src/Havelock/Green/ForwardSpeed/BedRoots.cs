using System.Numerics;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Green;

/// <summary>
/// The waves that run along the track over a flat bed: the roots α of ω + Uα = ±Ω(α), with Ω² = gα tanh αH. Ω is concave,
/// so each real root can be bracketed. Complex roots matter only as places that a quadrature must keep away from.
/// </summary>
internal sealed class BedRoots
{
    private const int MaxNewtonSteps = 40;

    private readonly Water water;
    private readonly double speed;

    // The wavenumber whose group velocity is the body's speed; zero if there is none.
    private readonly double pacing;

    /// <param name="water">Of finite depth.</param>
    /// <param name="speed">Not negative.</param>
    public BedRoots(Water water, double speed)
    {
        this.water = water;
        this.speed = speed;
        if (speed > 0 && speed < water.LongWaveSpeed)
        {
            pacing = Bisection.Root(k => speed - GroupVelocity(k), 0, KelvinWavenumber);
        }
    }

    /// <summary>The highest encounter frequency at which waves run ahead; infinite where nothing changes at any.</summary>
    public double CriticalOmega => pacing > 0 ? Ahead(pacing) : double.PositiveInfinity;

    // No wave shorter than this is as fast as the body.
    private double KelvinWavenumber => water.Gravity / (speed * speed);

    /// <summary>The roots at a frequency that is not negative, with zero and the nearest pole of tanh αH.</summary>
    public List<Complex> At(double omega)
    {
        List<Complex> points = [0, new Complex(0, Math.PI / 2 / water.Depth)];
        if (double.IsInfinity(omega) || (omega == 0 && speed == 0))
        {
            return points;
        }

        if (speed == 0)
        {
            return [.. points, water.Wavenumber(omega), -water.Wavenumber(omega)];
        }

        if (omega > 0)
        {
            points.Add(-Bisection.Root(k => water.Frequency(k) + (speed * k) - omega, 0, 2 * water.Wavenumber(omega)));
        }

        if (omega > 0 || pacing > 0)
        {
            points.Add(-Bisection.Root(k => -Ahead(k) - omega, pacing, 4 * (KelvinWavenumber + (omega / speed))));
        }

        if (pacing > 0 && omega < CriticalOmega)
        {
            points.Add(omega == 0 ? 0 : Bisection.Root(k => Ahead(k) - omega, 0, pacing));
            points.Add(Bisection.Root(k => omega - Ahead(k), pacing, 2 * KelvinWavenumber));
            return points;
        }

        return [.. points, .. Guesses(omega).Select(guess => ComplexRoot(omega, guess)).OfType<Complex>()];
    }

    // The encounter frequency of a wave that runs ahead.
    private double Ahead(double wavenumber) => water.Frequency(wavenumber) - (speed * wavenumber);

    private double GroupVelocity(double wavenumber) =>
        water.Gravity * new MovingSurface(0, 0, water).Slope(wavenumber) / (2 * water.Frequency(wavenumber));

    // For the pair that has left the real axis: from Ω's cubic for long waves, and from its parabola about the pacing wave.
    private IEnumerable<Complex> Guesses(double omega)
    {
        double cubic = water.LongWaveSpeed * water.Depth * water.Depth / 6;
        double highest = 1 / water.Depth;
        yield return new Complex(0, Math.Min(Math.Sqrt(Math.Abs(speed - water.LongWaveSpeed) / cubic), highest));
        yield return Complex.FromPolarCoordinates(Math.Min(Math.Cbrt(omega / cubic), highest), Math.PI / 3);
        if (pacing > 0)
        {
            double step = pacing / 100;
            double curvature = (GroupVelocity(pacing - step) - GroupVelocity(pacing + step)) / (2 * step);
            yield return new Complex(pacing, Math.Sqrt(2 * (omega - CriticalOmega) / curvature));
        }
    }

    private Complex? ComplexRoot(double omega, Complex alpha)
    {
        for (int iteration = 0; iteration < MaxNewtonSteps; iteration++)
        {
            Complex sigma = omega + (speed * alpha);
            Complex tanh = Complex.Tanh(alpha * water.Depth);
            Complex slope = (2 * speed * sigma) - (water.Gravity * (tanh + (alpha * water.Depth * (1 - (tanh * tanh)))));
            Complex step = ((sigma * sigma) - (water.Gravity * alpha * tanh)) / slope;
            alpha -= step;
            if (step.Magnitude < 1e-7 * Math.Abs(alpha.Imaginary))
            {
                return Math.Abs(alpha.Imaginary) > 1e-7 * alpha.Magnitude ? alpha : null;
            }
        }

        return null;
    }
}
