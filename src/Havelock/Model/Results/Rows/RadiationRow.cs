using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>Added mass and damping in one pair of modes: F = -(A ẍ + B ẋ + C x).</summary>
public sealed record RadiationRow : ResultRow
{
    internal static readonly ImmutableArray<string> Columns = ["added_mass", "damping"];

    internal RadiationRow()
    {
    }

    /// <summary>In m/s.</summary>
    public double Speed { get; internal init; }

    /// <summary>The frequency of the oscillation, in rad/s.</summary>
    public double Omega { get; internal init; }

    /// <summary>The mode in which the force acts.</summary>
    public string Force { get; internal init; } = "";

    /// <summary>The mode that moves.</summary>
    public string Motion { get; internal init; } = "";

    /// <summary>The solver that ran.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>A, in kg, kg m or kg m².</summary>
    public double? AddedMass => Values[0];

    /// <summary>B, in kg/s, kg m/s or kg m²/s. At speed it can be negative.</summary>
    public double? Damping => Values[1];

    internal override ImmutableArray<string> ValueColumns => Columns;
}
