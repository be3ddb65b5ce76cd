using System.Collections.Immutable;
using System.Numerics;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// An approximation for low speed: the waves are those of bodies at rest at the encounter frequency, and speed enters only
/// the hull's condition and the pressure, as a uniform stream (Salvesen, Tuck and Faltinsen 1970, in three dimensions).
/// </summary>
/// <remarks>
/// With m = -n·∂ξ/∂x, a mode's normal velocity is iωn + Um, and a potential's force in it is ρ∫φ (iωn - Um) dS.
/// By reciprocity the diffracted wave's force follows from the radiation potentials, so no wave need be solved for.
/// </remarks>
/// <param name="rest">Its set-up is shared.</param>
internal sealed class EncounterSolver(RestSolver rest) : IFlowSolver
{
    private static readonly Notice NoDrift = new(
        WarningKind.NoDrift,
        "The encounter-frequency method gives no mean drift or added resistance at speed, so they are left empty.");

    private static readonly Notice NoSteadyLoads = new(
        WarningKind.NoSteadyLoads,
        "The encounter-frequency method has no steady waves, so wave resistance, lift and moment at speed are left empty. " +
        "For one floating hull, use [resistance].");

    public IEnumerable<Notice> Notices => rest.Notices;

    public MemoryNeed EstimateMemory(double highestOmega) => rest.EstimateMemory(highestOmega);

    public void Prepare(Workers workers) => rest.Prepare(workers);

    public double[,] FlowStiffness(double speed, Workers workers) => rest.FlowStiffness(speed, workers);

    public SteadySolution Steady(double speed, Workers workers, ImmutableArray<Vector3D>? fieldPoints = null) => speed == 0
        ? rest.Steady(speed, workers)
        : new SteadySolution([.. rest.Problem.Modes.Select(_ => (double?)null)]) { Notices = [NoSteadyLoads] };

    public FlowSolution Solve(FlowPoint point, Workers workers)
    {
        if (point.Speed == 0)
        {
            return rest.Solve(point, workers);
        }

        if (point.Omega == 0 || !double.IsFinite(point.Omega))
        {
            throw new InputException(Text.Invariant(
                $"At {point.Speed:G4} m/s the added mass has no limit at the encounter frequency {point.Omega}. Use a " +
                $"finite one above 0."));
        }

        var flow = new PanelFlow(rest.Part, rest.Equations, Math.Abs(point.Omega), rest.Equations.ModesAndSlopes, [], workers);
        int count = rest.Problem.Modes.Length;
        double[,] addedMass = new double[count, count], damping = new double[count, count];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
            {
                Complex inertia = rest.Problem.Water.Density * Inertia(flow, point.Speed, i, j);
                (addedMass[i, j], damping[i, j]) = (inertia.Real, -flow.Omega * inertia.Imaginary);
            }
        }

        (Complex[] Total, Complex[] Undisturbed)[] forces = [.. point.Waves.Select(wave => Forces(flow, point, wave))];
        return new FlowSolution(addedMass, damping, [.. forces.Select(force => force.Total)])
        {
            FroudeKrylov = [.. forces.Select(force => force.Undisturbed)],
            Checks = new RestChecks(flow, rest.Problem.Modes).All(),
            Notices = point.Waves.IsEmpty ? [] : [NoDrift],
        };
    }

    /// <summary>(A - iB/|ω|)/ρ.</summary>
    private Complex Inertia(RestFlow flow, double speed, int force, int motion)
    {
        int slopes = rest.Problem.Modes.Length;
        Complex ratio = speed / new Complex(0, flow.Omega);
        Complex Row(int row) => flow.Inertia[row, motion] + (ratio * flow.Inertia[row, slopes + motion]);
        return Row(force) - (ratio * Row(slopes + force));
    }

    private (Complex[] Total, Complex[] Undisturbed) Forces(PanelFlow flow, FlowPoint point, IncidentWave wave)
    {
        Water water = rest.Problem.Water;
        var dispersion = new Dispersion(wave.Omega * wave.Omega / water.Gravity, wave.Wavenumber, water.Depth);
        var maker = new PlaneWaves(rest.Part, dispersion);
        PlaneWave incident = maker.Of(wave);
        Complex[] missed = maker.MissedForces(wave, incident.Head, rest.Equations.Moments);

        // The potentials at a negative frequency are the conjugates of those at the positive one.
        Complex Reaction(int velocity) => point.Omega > 0
            ? flow.Weighted[velocity].Dot(incident.Flux)
            : flow.Weighted[velocity].Conjugate().Dot(incident.Flux);

        int count = rest.Problem.Modes.Length;
        double weight = water.Density * water.Gravity;
        Complex[] total = new Complex[count], undisturbed = new Complex[count];
        for (int i = 0; i < count; i++)
        {
            undisturbed[i] = weight * (missed[i] - incident.Head.Dot(flow.Velocities[i].Flux));
            Complex diffracted = (point.Omega * Reaction(i)) + (new Complex(0, point.Speed) * Reaction(count + i));
            total[i] = undisturbed[i] + (weight / wave.Omega * diffracted);
        }

        return (total, undisturbed);
    }
}
