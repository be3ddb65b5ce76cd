using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>The mode shapes and modal matrices behind the rows of the vibration table.</summary>
public sealed record VibrationDetails : IOfVariant
{
    internal VibrationDetails()
    {
    }

    /// <summary>The design that they belong to.</summary>
    public Variant Variant { get; internal init; } = Variant.None;

    /// <summary>One for each row of a beam.</summary>
    public ImmutableArray<BeamShape> BeamShapes { get; internal init; } = [];

    /// <summary>One for each row of a finite-element model.</summary>
    public ImmutableArray<PanelShape> PanelShapes { get; internal init; } = [];

    /// <summary>One set for each direction of a beam, or one for a finite-element model.</summary>
    public ImmutableArray<ModalMatrices> Matrices { get; internal init; } = [];

    /// <summary>One for each direction of a beam.</summary>
    public ImmutableArray<AddedMassFunction> AddedMassFunctions { get; internal init; } = [];
}
