using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>The mean load of a regular wave on all the bodies together, for each square metre of amplitude.</summary>
public sealed record DriftRow : WaveRow
{
    internal static readonly ImmutableArray<string> Columns = ["added_resistance", "side_force", "yaw_moment"];

    internal DriftRow()
    {
    }

    /// <summary>The solver that ran.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>Along -x, in N/m².</summary>
    public double? AddedResistance => Values[0];

    /// <summary>To port, in N/m².</summary>
    public double? SideForce => Values[1];

    /// <summary>About the first body's reference point, positive bow to port, in N m/m².</summary>
    public double? YawMoment => Values[2];

    internal override ImmutableArray<string> ValueColumns => Columns;
}
