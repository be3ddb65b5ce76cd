using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>The terms of (K + C - ω²(M + A)) q = 0 over the dry modes, rigid ones included, in kg and N/m.</summary>
public sealed record ModalMatrices
{
    internal ModalMatrices(
        string direction, ImmutableArray<string> names, ModeMatrix mass, ModeMatrix stiffness, ModeMatrix buoyancy,
        ModeMatrix addedMass, ModeMatrix? stripAddedMass)
    {
        Direction = direction;
        Names = names;
        Mass = mass;
        Stiffness = stiffness;
        Buoyancy = buoyancy;
        AddedMass = addedMass;
        StripAddedMass = stripAddedMass;
    }

    /// <summary>Empty for finite-element modes.</summary>
    public string Direction { get; }

    /// <summary>Of the dry modes.</summary>
    public ImmutableArray<string> Names { get; }

    /// <summary>M.</summary>
    public ModeMatrix Mass { get; }

    /// <summary>K.</summary>
    public ModeMatrix Stiffness { get; }

    /// <summary>C.</summary>
    public ModeMatrix Buoyancy { get; }

    /// <summary>A.</summary>
    public ModeMatrix AddedMass { get; }

    /// <summary>What strip theory has for A; for a beam only.</summary>
    public ModeMatrix? StripAddedMass { get; }
}
