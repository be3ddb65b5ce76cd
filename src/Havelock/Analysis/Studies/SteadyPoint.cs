using System.Collections.Immutable;
using Havelock.Flow;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>The stiffness and the calm-water loads at one speed, as result rows.</summary>
internal static class SteadyPoint
{
    public static PointOutcome Solve(StudyPoint point, ChosenSolver solver, Workers workers)
    {
        (Design design, double speed) = (point.Design, point.Speed);
        ImmutableArray<Mode> modes = design.Problem.Modes;
        var notices = new List<Notice>();
        double[,]? flowStiffness = solver.FlowStiffness(speed, notices, workers);
        var rows = new Results
        {
            Stiffness =
            [
                .. modes.SelectMany((force, i) => modes.Select((motion, j) => new StiffnessRow
                {
                    Variant = design.Variant,
                    Speed = speed,
                    Force = force.Name,
                    Motion = motion.Name,
                    Values = [Cells.FiniteOrNull(design.Motion.Hydrostatic[i, j]), Cells.FiniteOrNull(flowStiffness?[i, j])],
                })),
            ],
        };
        if (!design.Case.Steady)
        {
            return new PointOutcome(rows, [.. notices]);
        }

        SteadySolution flow = speed == 0
            ? new SteadySolution([.. modes.Select(_ => (double?)0)])
            : solver.Try(ready => ready.Steady(speed, workers), notices)
                ?? new SteadySolution([.. modes.Select(_ => (double?)null)]);
        notices.AddRange(flow.Notices);
        double kelvinWavenumber = design.Case.Water.Gravity / (speed * speed);
        if (speed > 0 && flow.Loads[0] is not null
            && design.Resolution.Check(kelvinWavenumber, "the steady waves at", speed, "m/s") is { } longPanels)
        {
            notices.Add(longPanels);
        }

        FieldResult[] fields = [.. design.Fields.Steady(speed, flow, notices, workers)];
        string flag = RowFlag.Of(notices);
        rows = rows with
        {
            Steady = [.. design.Bodies.Select(body => Row(point, body, flow) with { Method = solver.Method, Flag = flag })],
            Checks = [.. CheckRows.Of(flow.Checks, point, flag)],
            Fields = fields,
        };
        return new PointOutcome(rows, [.. notices]);
    }

    private static SteadyRow Row(StudyPoint point, PlacedBody body, SteadySolution flow)
    {
        int first = point.Design.Problem.Modes.IndexOf(body.Modes[0]);
        ImmutableArray<double?> loads = flow.Loads.Slice(first, RigidMode.Names.Length);
        (double Sinkage, double Trim)? attitude =
            body.Floats && (loads[RigidMode.Heave], loads[RigidMode.Pitch]) is ({ } lift, { } moment)
            ? Hydrostatics.Attitude(body.Stiffness, lift, moment)
            : null;
        double? michell = point.Speed == 0 && body.Floats ? 0 : flow.MichellResistance;
        double?[] values = [-loads[RigidMode.Surge], .. loads[1..], attitude?.Sinkage, attitude?.Trim, michell];
        return new SteadyRow
        {
            Variant = point.Design.Variant,
            Speed = point.Speed,
            Froude = point.Design.Froude(point.Speed),
            Body = body.Result.Name,
            Values = [.. values.Select(Cells.FiniteOrNull)],
        };
    }
}
