using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>What a user has said of how a hull from a file lies. Each part that is null is to be guessed.</summary>
internal sealed record GivenPlacing
{
    /// <summary>Metres for each unit of the file.</summary>
    public double? Scale { get; init; }

    /// <summary>Degrees about x, then y, then z.</summary>
    public Vector3D? Rotation { get; init; }

    /// <summary>As a body's mirror; empty for a hull that is whole.</summary>
    public string? Mirror { get; init; }

    /// <summary>The depth of the lowest point, in metres.</summary>
    public double? Draught { get; init; }

    /// <summary>The depth of the centre of buoyancy, in metres.</summary>
    public double? Submergence { get; init; }
}
