using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>A statistic of one response in an irregular sea.</summary>
public sealed record SeawayRow : ResultRow
{
    internal static readonly ImmutableArray<string> Columns = ["significant_amplitude", "mean"];

    internal SeawayRow()
    {
    }

    /// <summary>The sea's name.</summary>
    public string Sea { get; internal init; } = "";

    /// <summary>In m/s.</summary>
    public double Speed { get; internal init; }

    /// <summary>The mean direction of travel in degrees; 180 is head seas.</summary>
    public double Heading { get; internal init; }

    /// <summary>Such as "heave", "pitch_velocity", "bridge.z_acceleration" or "added_resistance".</summary>
    public string Quantity { get; internal init; } = "";

    /// <summary>Twice the standard deviation, in SI units and radians; null for a mean load.</summary>
    public double? SignificantAmplitude => Values[0];

    /// <summary>The mean load, in N or N m; null for a motion.</summary>
    public double? Mean => Values[1];

    internal override ImmutableArray<string> ValueColumns => Columns;
}
