using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>How a hull that is panelled above its waterline lies in the water. Lengths are in metres.</summary>
/// <param name="Origin">
/// The middle of the waterline at rest, among the panels. Those are lowered until their top is z = 0.
/// </param>
/// <param name="Length">Of that waterline.</param>
/// <param name="HullOffset">From a catamaran's middle to the centreplane of each hull; 0 for a monohull.</param>
internal sealed record TowingSetup(Vector3D Origin, double Length, double HullOffset)
{
    /// <summary>
    /// The height above the water from which the sides were continued upright; null if they were not.
    /// </summary>
    public double? ContinuedFrom { get; init; }

    /// <summary>Between upright walls, with the hull in the middle; null in open water.</summary>
    public double? CanalWidth { get; init; }

    /// <summary>How many times finer than the standard the free surface's cells are.</summary>
    public double Refinement { get; init; } = 1;
}
