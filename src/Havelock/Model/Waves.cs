namespace Havelock.Model;

/// <summary>Regular waves, for exciting forces, motions and mean loads at every frequency and heading.</summary>
public sealed record Waves
{
    /// <summary>
    /// The waves' own frequencies, seen from the shore, in rad/s. If they are not set, they are chosen from the hull
    /// and the seas.
    /// </summary>
    public IReadOnlyList<double> Frequencies
    {
        get;
        init => field = Sweep.Of(value, "wave frequency", InputRange.Positive);
    } = [];

    /// <summary>The directions of travel in degrees, from +x towards +y. The default, 180, is head seas.</summary>
    public IReadOnlyList<double> Headings { get; init => field = Sweep.Of(value, "heading", InputRange.Angle); } = [180];

    /// <summary>The formula to which a ship's added resistance is raised in short waves.</summary>
    public ShortWaveFormula ShortWaveFormula { get; init; }

    /// <summary>Whether the frequencies were left out, and so are Havelock's.</summary>
    internal bool AreChosen { get; init; }
}
