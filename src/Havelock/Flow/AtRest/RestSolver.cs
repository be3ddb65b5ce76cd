using System.Collections.Immutable;
using System.Numerics;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Radiation and diffraction of any bodies at rest, in deep water or over a flat bed, by Green's identity on panels.
/// </summary>
internal sealed class RestSolver : IFlowSolver
{
    /// <summary>Points that hold less than this are solved side by side, which leaves no thread waiting.</summary>
    private const double SmallPoint = 256e6;

    public RestSolver(FlowProblem problem)
    {
        Problem = problem;
        Part = new PanelPart(problem.Surface, problem.Water, problem.Pieces);
        Equations = new RestEquations(Part, problem.Modes);
    }

    public FlowProblem Problem { get; }

    public PanelPart Part { get; }

    public RestEquations Equations { get; }

    public IEnumerable<Notice> Notices =>
        field ??= Part.Contact is { } contact ? [contact.Notice, .. LayerNotices.Of(Part)] : [.. LayerNotices.Of(Part)];

    /// <summary>An infinite frequency stands for a sweep of the two limits alone.</summary>
    public MemoryNeed EstimateMemory(double highestOmega)
    {
        Dispersion wave = Dispersion.Of(Problem.Water, highestOmega);
        double panels = Simd.Padded(Part.Size) + Simd.MaxLanes, order = Part.Order, modes = Problem.Modes.Length;
        double rankine = order * panels * sizeof(float) * (panels + (32 * modes) + 256);
        rankine += Part.IsQuadratic ? QuadraticPanels.BytesFor(Part, Problem.Modes.Length) : 0;
        if (!wave.HasWaves && wave.IsDeep)
        {
            return new MemoryNeed(rankine, rankine, OnePointAThread: false);
        }

        int lid = Equations.LidSizeUpTo(wave), size = Part.Size + lid;
        double shared = rankine + (order * sizeof(float) * lid * (panels + size));

        // Two hundred waves' heads, fluxes and potentials, and the Green function's tables.
        double vectors = (200 * 6 * sizeof(double) * order * panels) + 16e6;

        // At infinite frequency in finite depth a point has a Rankine matrix of its own beside the wave part.
        double perPoint =
            (order * (StripMatrix.BytesFor(size) + BlockGmres.BytesFor(size))) + vectors + (wave.IsDeep ? 0 : rankine);
        return new MemoryNeed(shared, perPoint, order * StripMatrix.BytesFor(size) < SmallPoint);
    }

    public void Prepare(Workers workers) => Part.SetUpWorkers = workers;

    public double[,] FlowStiffness(double speed, Workers workers) => new double[Problem.Modes.Length, Problem.Modes.Length];

    public SteadySolution Steady(double speed, Workers workers, ImmutableArray<Vector3D>? fieldPoints = null)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(speed, 0);
        return new SteadySolution([.. Problem.Modes.Select(_ => (double?)0)]);
    }

    public FlowSolution Solve(FlowPoint point, Workers workers)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Speed, 0);
        var flow = new RestFlow(Part, Equations, Math.Abs(point.Omega), Equations.Modes, point.Waves, workers);
        var checks = new RestChecks(flow, Problem.Modes);
        int count = Problem.Modes.Length;
        double density = Problem.Water.Density, weight = density * Problem.Water.Gravity;
        double[,] addedMass = SquareArray.Of(count, (i, j) => density * flow.Inertia[i, j].Real);
        double[,] damping =
            SquareArray.Of(count, (i, j) => flow.Dispersion.HasWaves ? -density * flow.Omega * flow.Inertia[i, j].Imaginary : 0);
        var excitation = new Complex[point.Waves.Length][];
        var undisturbed = new Complex[point.Waves.Length][];
        for (int wave = 0; wave < point.Waves.Length; wave++)
        {
            excitation[wave] = Array.ConvertAll(flow.Excitation(wave), force => weight * force);
            undisturbed[wave] = Array.ConvertAll(flow.FroudeKrylov(wave), force => weight * force);
        }

        ImmutableArray<Notice> notices =
            flow.Omega == 0 && !Problem.Water.IsDeep ? RemoveUnbounded(addedMass) : checks.NegativeDamping();
        bool unseen =
            !point.Waves.IsEmpty && Problem.Surface.PiercesSurface && !RestGreenFunction.HasRingWave(flow.Dispersion, Part.Range);
        Vector3D reference = Problem.Modes.OfType<RigidMode>().FirstOrDefault()?.Reference ?? default;
        return new FlowSolution(addedMass, damping, [.. excitation])
        {
            FroudeKrylov = [.. undisturbed],
            Checks = checks.All(),
            Notices = unseen ? notices.Add(UnseenWaves(flow)) : notices,
            Drift = point.Waves.IsEmpty || unseen ? null : RestDrift.Of(flow, reference, Equations.IrregularBound),
            Fields = flow.Dispersion.HasWaves
                ? [.. point.Fields.Select(query => RestField.Of(flow, Equations.Waterplanes, query, workers))]
                : [],
        };
    }

    private static Notice UnseenWaves(RestFlow flow) => new(WarningKind.NoDrift, Text.Invariant(
        $"Waves {flow.Waves[0].Length:G3} m long die out above the middle of the highest panel, {flow.Part.Shallowest:G3} m " +
        $"down, so their mean drift is left empty. Use smaller panels or longer waves."));

    /// <summary>Between a rigid surface and the bed, a change of volume spreads as ln R and carries unbounded energy.</summary>
    private ImmutableArray<Notice> RemoveUnbounded(double[,] addedMass)
    {
        int[] pumping = [.. Enumerable.Range(0, Problem.Modes.Length).Where(mode => Equations.Modes[mode].ChangesVolume)];
        foreach (int i in pumping)
        {
            foreach (int j in pumping)
            {
                addedMass[i, j] = double.NaN;
            }
        }

        string names = string.Join(", ", pumping.Select(mode => Problem.Modes[mode].Name));
        return pumping.Length == 0 ? [] : [new Notice(
            WarningKind.NoLimit,
            $"In finite depth these modes have no added mass at frequency 0: {names}. Use a small frequency instead.")];
    }
}
