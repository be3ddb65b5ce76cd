using Havelock.Flow;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>The wavenumbers, in rad/m, of the waves that one point of a sweep involves.</summary>
internal sealed class WaveScales
{
    /// <param name="water">The water.</param>
    /// <param name="speed">In m/s.</param>
    /// <param name="point">The oscillation; null for the calm-water flow alone.</param>
    public WaveScales(Water water, double speed, FlowPoint? point)
    {
        Speed = speed;
        double[] steady = speed > 0 ? [water.Gravity / (speed * speed)] : [];
        double[] incident = [.. (point?.Waves ?? []).Select(wave => wave.Wavenumber)];

        // Speed stretches the waves that are radiated astern (Wehausen and Laitone 1960, section 13).
        double omega = Math.Abs(point?.Omega ?? double.PositiveInfinity);
        double tau = speed > 0 ? omega * speed / water.Gravity : 0;
        double[] radiated =
            double.IsFinite(omega) ? [Math.Pow(2 * omega / (1 + Math.Sqrt(1 + (4 * tau))), 2) / water.Gravity] : [];
        All = [.. steady, .. incident, .. radiated];

        // A body that hardly oscillates in a wave radiates next to nothing, however long those waves are.
        Longest = steady.Concat(incident.Length > 0 ? incident : radiated).Append(double.PositiveInfinity).Min();
    }

    /// <summary>In m/s.</summary>
    public double Speed { get; }

    public double[] All { get; }

    /// <summary>The least that matters for the bed; infinite if there are no waves.</summary>
    public double Longest { get; }
}
