using System.Collections.Immutable;

namespace Havelock.Geometry;

/// <summary>Meshes of one body, for Richardson's extrapolation of an error that goes as the panel size squared.</summary>
/// <param name="Meshes">
/// Finest first. Three where all spacings are exactly in proportion, and otherwise two; or one alone.
/// </param>
/// <param name="Sizes">The panel size of each, over that of the finest.</param>
internal sealed record MeshFamily(ImmutableArray<Mesh> Meshes, ImmutableArray<double> Sizes)
{
    private readonly PanelPieces?[] pieces = new PanelPieces?[Meshes.Length];

    /// <summary>Lays the pieces of one of the meshes, by its index, on the true surface. Null for a user's own panels.</summary>
    public Func<int, PanelPieces>? TruePieces { get; init; }

    public PanelPieces PiecesOf(int level) => pieces[level] ??= TruePieces?.Invoke(level) ?? PanelPieces.OfFacets(Meshes[level]);
}
