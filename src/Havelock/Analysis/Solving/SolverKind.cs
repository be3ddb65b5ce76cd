using Havelock.Flow;

namespace Havelock.Analysis;

/// <summary>A method, and how to make its solver.</summary>
/// <param name="Method">The name in the results' method column.</param>
/// <param name="Create">Cheap: see <see cref="ISolver"/>.</param>
internal sealed record SolverKind(string Method, Func<FlowProblem, ISolver> Create)
{
    public static SolverKind Submerged { get; } =
        new("exact", problem => new SubmergedSolver(problem)) { HasFlowStiffness = true };

    public static SolverKind AtRest { get; } = new("zero-speed", problem => new RestSolver(problem));

    public static SolverKind Ship { get; } = new("rankine", problem => new ShipSolver(problem)) { SkipsHeldModes = true };

    public static SolverKind EncounterFrequency { get; } =
        new("encounter-frequency", problem => new EncounterSolver(new RestSolver(problem)));

    /// <summary>Whether speed adds to the stiffness, and is not folded into the added mass.</summary>
    public bool HasFlowStiffness { get; private init; }

    /// <summary>
    /// Whether it saves work by <see cref="FlowPoint.MovingModes"/>. If not, freeing a mode needs no new solve.
    /// </summary>
    public bool SkipsHeldModes { get; private init; }
}
