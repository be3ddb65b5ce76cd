using System.Collections.Immutable;
using System.Numerics;

namespace Havelock.Model;

/// <summary>The force of a regular wave on the bodies held still, in N or N m for each metre of amplitude.</summary>
public sealed record ExcitationRow : ResponseRow
{
    internal static readonly ImmutableArray<string> Columns = ["re", "im", "froude_krylov_re", "froude_krylov_im"];

    internal ExcitationRow()
    {
    }

    /// <summary>The mode in which the force acts.</summary>
    public string Force { get; internal init; } = "";

    /// <summary>The solver that ran.</summary>
    public string Method { get; internal init; } = "";

    /// <summary>The part that the undisturbed wave's pressure gives; the rest is due to diffraction.</summary>
    public Complex? FroudeKrylov => ComplexAt(2);

    internal override string ModeName => Force;

    internal override ImmutableArray<string> ValueColumns => Columns;
}
