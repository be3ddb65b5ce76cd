using System.Collections.Immutable;
using System.Numerics;
using Havelock.Flow;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>Added mass, damping, wave forces, motions and mean loads at one speed and frequency, as result rows.</summary>
internal sealed class OscillationPoint
{
    // Of the wave's own frequency. Below it the body keeps pace with the wave, and there is no oscillation to solve.
    private const double MinEncounter = 1e-3;

    // Real hulls seldom exceed this even in resonant roll.
    private const double LargestMagnification = 15;

    private readonly StudyPoint point;
    private readonly Design design;
    private readonly ChosenSolver solver;
    private readonly Workers workers;
    private readonly double omega;
    private readonly bool keepsPace;
    private readonly List<Notice> notices = [];

    private OscillationPoint(StudyPoint point, ChosenSolver solver, Workers workers)
    {
        (this.point, design, this.solver, this.workers, omega) =
            (point, point.Design, solver, workers, point.Omega.GetValueOrDefault());
        keepsPace = !point.Waves.IsEmpty && Math.Abs(omega) < MinEncounter * point.Waves[0].Omega;
    }

    private ImmutableArray<Mode> Modes => design.Problem.Modes;

    private double SolvedOmega => keepsPace ? (omega < 0 ? -1 : 1) * MinEncounter * point.Waves[0].Omega : omega;

    private bool IsLimitAtSpeed => point.Speed > 0 && omega is 0 or double.PositiveInfinity;

    public static PointOutcome Solve(StudyPoint point, ChosenSolver solver, Workers workers) =>
        new OscillationPoint(point, solver, workers).Solve();

    private PointOutcome Solve()
    {
        FlowSolution? flow = IsLimitAtSpeed && !keepsPace ? null : SolveFlow();
        notices.AddRange(flow?.Notices ?? []);
        double[,]? flowStiffness = point.Waves.IsEmpty ? null : solver.FlowStiffness(point.Speed, notices, workers);
        List<PointOutcome> parts = [.. point.Waves.Select((_, index) => InWave(index, flow, flowStiffness))];
        if (point.ReportsRadiation)
        {
            parts.Add(Radiation(IsLimitAtSpeed ? null : flow));
        }

        ImmutableArray<Notice> all = [.. notices, .. parts.SelectMany(part => part.Notices)];
        var checks = new Results { Checks = [.. CheckRows.Of(flow?.Checks ?? [], point, RowFlag.Of(all))] };
        return new PointOutcome(Results.Concatenate([checks, .. parts.Select(part => part.Rows)]), all);
    }

    private FlowSolution? SolveFlow()
    {
        var flowPoint = new FlowPoint(point.Speed, SolvedOmega, point.Waves)
        {
            MovingModes = point.ReportsRadiation ? null : design.Motion.Free,
        };
        return solver.Try(ready => ready.Solve(flowPoint, workers), notices);
    }

    private PointOutcome Radiation(FlowSolution? flow)
    {
        var own = new List<Notice>();
        if (IsLimitAtSpeed)
        {
            own.Add(new Notice(
                "limit-at-speed", "Added mass and damping at the frequencies 0 and inf exist only at rest, so at speed those " +
                "rows are left empty. A small frequency comes close to the first, and stiffness.csv gives the static terms."));
        }
        else if (omega is > 0 and < double.PositiveInfinity
            && design.Resolution.Check(design.Case.Water.Wavenumber(omega), "waves radiated at", omega, "rad/s") is { } notice)
        {
            own.Add(notice);
        }

        FieldResult[] fields = [.. design.Fields.Radiated(point, flow, own, workers)];
        List<RadiationRow> rows =
        [
            .. Modes.SelectMany((force, i) => Modes.Select((motion, j) => new RadiationRow
            {
                Variant = design.Variant,
                Speed = point.Speed,
                Omega = omega,
                Force = force.Name,
                Motion = motion.Name,
                Method = solver.Method,
                Values = [Cells.FiniteOrNull(flow?.AddedMass[i, j]), Cells.FiniteOrNull(flow?.Damping[i, j])],
            })),
        ];
        string flag = Flag(own, rows);
        return new PointOutcome(
            new Results { Radiation = [.. rows.Select(row => row with { Flag = flag })], Fields = fields }, [.. own]);
    }

    private PointOutcome InWave(int index, FlowSolution? flow, double[,]? flowStiffness)
    {
        IncidentWave wave = point.Waves[index];
        var own = new List<Notice>();
        if (design.Resolution.Check(wave.Wavenumber, "the wave of", wave.Omega, "rad/s") is { } notice)
        {
            own.Add(notice);
        }

        if (keepsPace)
        {
            own.Add(new Notice("zero-encounter", Text.Invariant(
                $"At {point.Speed:G4} m/s the body keeps pace with the wave of {wave.Omega:G4} rad/s and heading " +
                $"{wave.Heading:G4}, so that point is solved at {MinEncounter:0.#%} of the wave's frequency.") +
                (design.Motion.IsRestored
                    ? ""
                    : " A free mode with no stiffness would run away, so its motions and mean loads are left empty.")));
        }

        Complex[]? motions = flow is null || flowStiffness is null || (keepsPace && !design.Motion.IsRestored)
            ? null
            : design.Motion.Solve(SolvedOmega, flow, flowStiffness, flow.Excitation[index]);
        own.AddRange(motions is null || keepsPace ? [] : Resonances(wave, motions));
        MeanLoad? mean = motions is null ? null : flow?.Drift?.Invoke(index, motions);
        FieldResult[] fields = [.. design.Fields.Scattered(point, index, flow, motions, own, workers)];
        ExcitationRow[] forces = [.. Modes.Select((mode, i) => new ExcitationRow
        {
            Force = mode.Name,
            Method = solver.Method,
            Values = [.. Parts(flow?.Excitation[index][i]), .. Parts(flow?.FroudeKrylov[index][i])],
        })];
        MotionRow[] moves = [.. Modes.Select((mode, i) => new MotionRow { Motion = mode.Name, Values = Parts(motions?[i]) })];
        var drift = new DriftRow
        {
            Method = solver.Method,
            Values = [Cells.FiniteOrNull(mean?.AddedResistance), Cells.FiniteOrNull(mean?.SideForce), Cells.FiniteOrNull(mean?.YawMoment)],
        };

        string flag = Flag(own, [.. forces, .. moves]);
        own.AddRange(mean?.Notices ?? []);
        string driftFlag = Flag(own, []);
        var rows = new Results
        {
            Excitation = [.. forces.Select(row => Keyed(row, wave, flag))],
            Motions = [.. moves.Select(row => Keyed(row, wave, flag))],
            Drift = [Keyed(drift, wave, driftFlag)],
            Checks =
                [.. CheckRows.Of((mean?.Checks ?? []).Select(check => check with { Heading = wave.Heading }), point, driftFlag)],
            Fields = fields,
        };
        return new PointOutcome(rows, [.. own]);
    }

    private IEnumerable<Notice> Resonances(IncidentWave wave, Complex[] motions)
    {
        foreach (int index in design.Motion.Free)
        {
            if (Modes[index] is RigidMode { Index: RigidMode.Heave or RigidMode.Roll or RigidMode.Pitch } mode
                && motions[index].Magnitude / (mode.IsRotation ? wave.Wavenumber : 1) is > LargestMagnification and var ratio)
            {
                yield return new Notice("large-motion", Text.Invariant(
                    $"At {point.Speed:G4} m/s in the wave of {wave.Omega:G4} rad/s and heading {wave.Heading:G4}, {mode.Name} " +
                    $"is {ratio:0} times the wave's {(mode.IsRotation ? "slope" : "amplitude")} (limit " +
                    $"{LargestMagnification}). Viscous forces, which are left out, would check it: " +
                    $"give them as extra_damping."), ratio);
            }
        }
    }

    private static ImmutableArray<double?> Parts(Complex? value) =>
        value is { } number && Complex.IsFinite(number)
            ? [Cells.FiniteOrNull(number.Real), Cells.FiniteOrNull(number.Imaginary)]
            : [null, null];

    private TRow Keyed<TRow>(TRow row, IncidentWave wave, string flag)
        where TRow : WaveRow => (TRow)((WaveRow)row with
        {
            Variant = design.Variant,
            Speed = point.Speed,
            Heading = wave.Heading,
            Omega = wave.Omega,
            EncounterOmega = omega,
            Flag = flag,
        });

    // No value may be empty without a word on why.
    private string Flag(List<Notice> own, IEnumerable<ResultRow> rows)
    {
        if (notices.Count + own.Count == 0 && rows.Any(row => row.Values.Contains(null)))
        {
            own.Add(new Notice("not-computed", Text.Invariant(
                $"At {point.Speed:G4} m/s and {omega:G4} rad/s the equations have no finite solution, as at an undamped " +
                $"resonance, so some values are left empty. Move the frequency a little, or add extra_damping.")));
        }

        return RowFlag.Of(notices.Concat(own));
    }
}
