using System.Collections.Immutable;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Theory;

namespace Havelock.Flow;

/// <summary>
/// One rigid ship under way in deep water, by a Rankine panel method linearised about the double-body flow: Green's theorem
/// on the hull, sources on z = 0, upwind differences and a damping beach.
/// </summary>
internal sealed class ShipSolver : IFlowSolver
{
    /// <summary>Below it the encounter-frequency approximation is as good, and resolves shorter waves.</summary>
    public const double LowestFroude = 0.05;

    // The fields of one right-hand side, on every panel and cell, in the copies that a point holds at once.
    private const int BytesPerField = 12 * 16, UsualFields = 8;

    private readonly FlowProblem problem;
    private readonly ShipGrid grid;
    private readonly Notice? barge;
    private ShipBoundary? boundary;
    private ShipModes? modes;

    /// <param name="problem">Deep water, six rigid modes, and a surface for which <see cref="WhyNot"/> is null.</param>
    public ShipSolver(FlowProblem problem)
    {
        if (!problem.Water.IsDeep || problem.Modes.Length != ShipModes.Count || WhyNot(problem.Surface) is not null)
        {
            throw new ArgumentException(
                "The Rankine method takes one rigid ship with a simple waterline, in deep water.", nameof(problem));
        }

        (this.problem, grid) = (problem, new ShipGrid(new ShipWaterline(problem.Surface)));
        barge = ShipNotices.Barge(problem.Surface, grid.Waterline);
    }

    public IEnumerable<Notice> Notices => [];

    private ShipBoundary Boundary => boundary ?? throw new InvalidOperationException("The solver has not been prepared.");

    private ShipModes Modes => modes ?? throw new InvalidOperationException("The solver has not been prepared.");

    /// <summary>Why the method does not apply to a surface, as a clause such as "it has no waterline"; null if it does.</summary>
    public static string? WhyNot(WettedSurface surface) =>
        surface.Meshes.Length > 1 ? "there are several bodies" : new ShipWaterline(surface).WhyUnfit(surface.Bounds);

    // The lowest frequencies need the most, since their beach lies farthest out.
    public MemoryNeed EstimateMemory(double highestOmega)
    {
        Symmetry symmetry = problem.Surface.PortStarboard;
        double cells = grid.Count / symmetry.Order;
        return new MemoryNeed(
            symmetry.Order * ShipInfluence.Bytes(symmetry.PartSize, cells, cells),
            SurfaceEquations.Bytes(cells) + (UsualFields * BytesPerField * (double)(grid.Count + problem.Surface.Panels.Length)),
            OnePointAThread: true);
    }

    public void Prepare(Workers workers)
    {
        boundary = new ShipBoundary(problem.Surface, grid, workers);
        modes = new ShipModes(problem.Modes, boundary.Stream, boundary.IsSymmetric, problem.Water.Density);
    }

    public double[,] FlowStiffness(double speed, Workers workers) => new double[ShipModes.Count, ShipModes.Count];

    public SteadySolution Steady(double speed, Workers workers, ImmutableArray<Vector3D>? fieldPoints = null) => speed > 0
        ? new ShipSteadyFlow(problem, Boundary, Modes, speed, workers).Solution(fieldPoints)
        : new SteadySolution([.. Enumerable.Repeat<double?>(0, ShipModes.Count)]) { MichellResistance = 0 };

    public FlowSolution Solve(FlowPoint point, Workers workers)
    {
        var flow = new ShipOscillation(Boundary, Modes, point, problem.Water, workers);
        ImmutableArray<Notice> notices = [.. ShipNotices.Of(point, grid.Waterline.Length, problem.Water.Gravity)];
        return new FlowSolution(flow.AddedMass, flow.Damping, flow.Excitation)
        {
            FroudeKrylov = flow.FroudeKrylov,
            Checks = SymmetryChecks(flow.Damping),
            Notices = barge is null ? notices : notices.Add(barge),
            Drift = point.Waves.IsEmpty || barge is not null ? null : ShipDrift.Of(problem, Boundary, Modes, point, flow),
            Fields = [.. point.Fields.Select(query =>
                query.OneByOne(ShipModes.Count, (wave, motions) => flow.Field(wave, motions, query.Points)))],
        };
    }

    // Timman and Newman's relations hold about a point in both planes of symmetry, so the matrix is moved to one.
    private ImmutableArray<Check> SymmetryChecks(double[,] damping)
    {
        int[] solved = [.. Enumerable.Range(0, ShipModes.Count).Where(mode => !double.IsNaN(damping[mode, mode]))];
        if (problem.Surface.Symmetry is not { PlaneX: double x, PlaneY: double y })
        {
            return [];
        }

        double tiny = 1e-9 * grid.Waterline.Length;
        var centre = new Vector3D(x, y, Modes.Reference.Z);
        double Share(int ofMode, int inCentred) => ofMode == inCentred ? 1
            : ofMode >= RigidMode.Roll || inCentred < RigidMode.Roll ? 0
            : Vector3D.Unit(inCentred % 3).Cross(Modes.Reference - centre)[ofMode];

        // A mode about the centre is known only if all the modes that make it up were solved.
        int[] known = [.. solved.Where(mode =>
            Enumerable.Range(0, ShipModes.Count).Except(solved).All(part => Math.Abs(Share(part, mode)) < tiny))];
        var centred = new double[ShipModes.Count, ShipModes.Count];
        foreach (int force in known)
        {
            foreach (int motion in known)
            {
                centred[force, motion] = solved.Sum(i => solved.Sum(j => Share(i, force) * damping[i, j] * Share(j, motion)));
            }
        }

        return known.Length < 2 ? [] : [new Check("timman_newman", TimmanNewman.Residual(centred, grid.Waterline.Length / 2))];
    }
}
