using System.Collections.Immutable;
using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>What a hull's file says about its own coordinates. Each part is null where the file is silent.</summary>
internal sealed record FileStatement
{
    public static FileStatement None { get; } = new();

    /// <summary>The file's unit of length, in metres.</summary>
    public double? MetersPerUnit { get; init; }

    /// <summary>The reader has converted the coordinates to metres, so a case needs no unit of its own.</summary>
    public bool UnitIsApplied { get; init; }

    /// <summary>How the file states its unit, for a message: "GRAV is 32.174".</summary>
    public string? UnitEvidence { get; init; }

    /// <summary>The unit vector that points up, in the file's axes. No reader turns the hull.</summary>
    public Vector3D? Up { get; init; }

    /// <summary>The height of the calm surface along <see cref="Up"/>, or else z, in the coordinates as they were read.</summary>
    public double? Waterline { get; init; }

    /// <summary>Why the hull cannot be used until the case says more, as when its stations are only numbered.</summary>
    public string? Objection { get; init; }

    /// <summary>What the user should be warned of whenever the hull is used.</summary>
    public ImmutableArray<string> Warnings { get; init; } = [];
}
