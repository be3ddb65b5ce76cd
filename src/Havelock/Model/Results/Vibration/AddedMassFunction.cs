using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>
/// Landweber's (1963) A(x, x'), whose double integral with two deflections is their added mass, as means over equal
/// cells of the wetted length. Strip theory would have it vanish off the diagonal.
/// </summary>
public sealed record AddedMassFunction
{
    internal AddedMassFunction(
        string direction, ImmutableArray<double> x, ModeMatrix values, ImmutableArray<double> strip)
    {
        Direction = direction;
        X = x;
        Values = values;
        Strip = strip;
    }

    /// <summary>"vertical" or "horizontal".</summary>
    public string Direction { get; }

    /// <summary>The cells' middles, rising, in metres.</summary>
    public ImmutableArray<double> X { get; }

    /// <summary>In kg/m²; symmetric.</summary>
    public ModeMatrix Values { get; }

    /// <summary>The sections' two-dimensional added mass in each cell, in kg/m.</summary>
    public ImmutableArray<double> Strip { get; }

    internal double CellLength => X[1] - X[0];
}
