using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>The stiffness in one pair of modes, in N/m, N or N m. C is the sum of its two parts.</summary>
public sealed record StiffnessRow : ResultRow
{
    internal static readonly ImmutableArray<string> Columns = ["hydrostatic", "flow"];

    internal StiffnessRow()
    {
    }

    /// <summary>In m/s.</summary>
    public double Speed { get; internal init; }

    /// <summary>The mode in which the force acts.</summary>
    public string Force { get; internal init; } = "";

    /// <summary>The mode that is displaced.</summary>
    public string Motion { get; internal init; } = "";

    /// <summary>The part due to buoyancy and weight.</summary>
    public double? Hydrostatic => Values[0];

    /// <summary>The part due to speed; zero where the method folds it into the added mass.</summary>
    public double? Flow => Values[1];

    internal override ImmutableArray<string> ValueColumns => Columns;
}
