using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>The resistance of a body in calm water at one speed. Forces act along -x.</summary>
public sealed record ResistanceRow : ResultRow
{
    internal static readonly ImmutableArray<string> Columns =
        ["wave", "friction", "form", "induced", "total", "effective_power", "form_factor", "wetted_area", "sinkage",
            "trim"];

    internal ResistanceRow()
    {
    }

    /// <summary>In m/s.</summary>
    public double Speed { get; internal init; }

    /// <summary>On the wetted length.</summary>
    public double Froude { get; internal init; }

    /// <summary>On the length of a floating hull's waterline, or of a submerged body.</summary>
    public double Reynolds { get; internal init; }

    /// <summary>The solver that gave the wave resistance.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>Wave resistance, with that of a transom, in N.</summary>
    public double? Wave => Values[0];

    /// <summary>An estimate by the ITTC 1957 line on <see cref="WettedArea"/>, with any allowance, in N.</summary>
    public double? Friction => Values[1];

    /// <summary>An estimate: <see cref="FormFactor"/> times the friction without the allowance, in N.</summary>
    public double? Form => Values[2];

    /// <summary>The drag that comes with lift, in N; 0 for a bare hull.</summary>
    public double? Induced => Values[3];

    /// <summary>The sum of those four, in N.</summary>
    public double? Total => Values[4];

    /// <summary>The total times the speed, in W.</summary>
    public double? EffectivePower => Values[5];

    /// <summary>The k that was given or estimated.</summary>
    public double? FormFactor => Values[6];

    /// <summary>Under way, in m².</summary>
    public double? WettedArea => Values[7];

    /// <summary>
    /// Of a floating hull's reference point, in metres, positive down. For a fixed hull, what its loads would cause.
    /// </summary>
    public double? Sinkage => Values[8];

    /// <summary>Likewise, in radians, positive bow down.</summary>
    public double? Trim => Values[9];

    internal override ImmutableArray<string> ValueColumns => Columns;
}
