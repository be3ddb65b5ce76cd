using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>A motion between the solved frequencies, from the interpolated flow on the finest mesh.</summary>
internal sealed record ResolvedMotionRow : WaveRow
{
    public string Motion { get; init; } = "";

    /// <summary>In metres or radians for each metre of amplitude.</summary>
    public double Amplitude { get; init; }

    /// <summary>The lead, in degrees.</summary>
    public double Phase { get; init; }

    internal override ImmutableArray<string> ValueColumns => [];
}
