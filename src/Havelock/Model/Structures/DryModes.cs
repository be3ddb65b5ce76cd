using System.Collections.Immutable;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Model;

/// <summary>The natural modes of a structure in vacuum, as a finite-element program gives them.</summary>
public sealed class DryModes
{
    /// <summary>Creates the set. For a free structure, include its six rigid modes.</summary>
    /// <param name="points">In metres, once the body is placed. They must cover the wetted surface, and may fill the
    /// rest.</param>
    /// <param name="modes">Orthogonal in the structure's mass, as those of one eigenvalue analysis are.</param>
    /// <exception cref="InputException">There is no mode, or one has not a displacement at each point.</exception>
    public DryModes(IEnumerable<Vector3D> points, IEnumerable<DryMode> modes)
    {
        Points = [.. points];
        Modes = [.. modes];
        if (Points.Length < 3 || Modes.IsEmpty || !Points.All(point => point.IsFinite))
        {
            throw new InputException(Text.Invariant(
                $"There are {Modes.Length} dry modes on {Points.Length} points. " +
                $"Give at least 1 mode on at least 3 finite points."));
        }

        foreach ((int index, DryMode mode) in Modes.Index())
        {
            if (mode.Displacements.Length != Points.Length)
            {
                throw new InputException(Text.Invariant(
                    $"Dry mode {index + 1} has {mode.Displacements.Length} displacements, " +
                    $"but there are {Points.Length} points."));
            }

            if (mode.Displacements.All(displacement => displacement == default))
            {
                throw new InputException(Text.Invariant($"Dry mode {index + 1} moves none of the points. Leave it out."));
            }
        }
    }

    /// <summary>In metres.</summary>
    public ImmutableArray<Vector3D> Points { get; }

    /// <summary>The modes, in the order given.</summary>
    public ImmutableArray<DryMode> Modes { get; }

    /// <summary>The same modes, from a model in other units and axes.</summary>
    /// <param name="metersPerUnit">The model's unit of length.</param>
    /// <param name="kilogramsPerUnit">Its unit of mass.</param>
    /// <param name="rotation">In degrees, right-handed about x, then y, then z.</param>
    /// <param name="translation">In metres, after the rotation.</param>
    public DryModes Placed(double metersPerUnit, double kilogramsPerUnit, Vector3D rotation, Vector3D translation)
    {
        Require.Positive(metersPerUnit, nameof(metersPerUnit));
        Require.Positive(kilogramsPerUnit, nameof(kilogramsPerUnit));
        return Placed(metersPerUnit, kilogramsPerUnit, Placement.Of(1, rotation, translation));
    }

    /// <summary>The structure's outer faces; empty where only its points are known.</summary>
    internal ImmutableArray<ElementFace> Facets { get; init; } = [];

    /// <summary>The file that they were read from.</summary>
    internal string? Source { get; init; }

    /// <summary>The same modes in other units and axes. Displacements have no unit, so they are only turned.</summary>
    internal DryModes Placed(double meters, double kilograms, Placement rigid) => new(
        Points.Select(point => rigid.Apply(meters * point)),
        Modes.Select(mode => new DryMode(mode.Omega, kilograms * mode.ModalMass, mode.Displacements.Select(rigid.Direction))))
    {
        Facets = Facets,
        Source = Source,
    };
}
