namespace Havelock.Flow;

/// <summary>The ring of damped surface that swallows the outgoing waves. Beyond it the surface is a rigid lid.</summary>
/// <param name="Start">Its least distance from the hull, in metres.</param>
/// <param name="End">Its greatest distance.</param>
/// <param name="Strength">The damping at its outer edge, in 1/s.</param>
internal readonly record struct Beach(double Start, double End, double Strength)
{
    private const double OscillationStart = 0.3, OscillationEnd = 1.5;

    /// <summary>Halfway across, where the damping has reached a quarter of its strength.</summary>
    public double Middle => (Start + End) / 2;

    /// <summary>
    /// Scaled on the length of a free wave of the encounter frequency, but never so near that the stream sweeps
    /// the waves through it undamped, nor beyond the grid.
    /// </summary>
    public static Beach ForOscillation(double speed, double omega, double length, double gravity)
    {
        double shortest = length * Math.Clamp(2.5 * speed / Math.Sqrt(gravity * length), 0.2, 0.5);
        double scale = Math.Clamp(2 * Math.PI * gravity / (omega * omega), shortest, ShipGrid.Reach * length / OscillationEnd);
        return new Beach(OscillationStart * scale, OscillationEnd * scale, FrequencyOf(scale, gravity));
    }

    public static Beach ForSteadyFlow(double length, double gravity) =>
        new(0.8 * length, 2 * length, FrequencyOf(2 * length, gravity));

    public double Damping(double distance)
    {
        double share = Math.Clamp((distance - Start) / (End - Start), 0, 1);
        return Strength * share * share;
    }

    private static double FrequencyOf(double wavelength, double gravity) => Math.Sqrt(2 * Math.PI * gravity / wavelength);
}
