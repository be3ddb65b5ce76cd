using System.Collections.Immutable;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>The one place where a solver is picked for a problem as it stands.</summary>
/// <param name="problem">The problem.</param>
/// <param name="meshes">Every mesh of the extrapolation, finest first; they must all get the same solver.</param>
/// <param name="length">For the Froude number.</param>
internal sealed class SolverChoice(FlowProblem problem, ImmutableArray<WettedSurface> meshes, double length)
{
    private readonly Lazy<string?> shipObstacle =
        new(() => meshes.Select(ShipSolver.WhyNot).FirstOrDefault(reason => reason is not null));
    private readonly Lazy<string?> submergedObstacle = new(() => meshes
        .Select(mesh => SubmergedSolver.WhyNot(mesh, problem.Water)).OfType<string>()
        .Select(reason => $"the exact one does not suit. {reason.TrimEnd('.')}").FirstOrDefault());

    /// <summary>Whether a submerged body at zero speed goes to the solver at rest, which alone has quadratic panels.</summary>
    public bool PrefersRest { get; init; }

    /// <summary>Whether the exact solver would take a submerged body's finest mesh, but not this coarser one.</summary>
    public static bool IsTooCoarse(WettedSurface coarser, WettedSurface finest, Water water) =>
        !finest.PiercesSurface && SubmergedSolver.Suits(finest, water) && !SubmergedSolver.Suits(coarser, water);

    public SolverKind For(double speed) =>
        speed == 0 && PrefersRest ? SolverKind.AtRest
        : ObstacleAt(speed) is { } reason
            ? (speed == 0 ? SolverKind.AtRest : SolverKind.EncounterFrequency with { Obstacle = reason })
        : problem.Surface.PiercesSurface ? SolverKind.Ship
        : SolverKind.Submerged;

    // At speed in deep water a body too shallow for the exact solver is left empty, since no linear theory holds there.
    private string? ObstacleAt(double speed) =>
        problem.Surface.Meshes.Length > 1 ? "there are several bodies"
        : problem.Modes.Length > RigidMode.Names.Length ? "the body has flexible modes"
        : !problem.Surface.PiercesSurface ? (speed > 0 && problem.Water.IsDeep ? null : submergedObstacle.Value)
        : !problem.Water.IsDeep ? "the bed is near enough to matter"
        : speed < (1 - 1e-9) * ShipSolver.LowestFroude * Math.Sqrt(problem.Water.Gravity * length)
            ? Text.Invariant($"the Froude number is below {ShipSolver.LowestFroude}")
        : shipObstacle.Value;
}
