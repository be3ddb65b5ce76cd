using System.Collections.Immutable;
using System.Text.Json;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>[steady]: wave resistance, lift and moment in calm water, and the sinkage and trim that they would cause.</summary>
internal sealed class SteadyAnalysis : CaseAnalysis
{
    public override string Key => "steady";

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new ResultTable<SteadyRow>("steady", stored => new SteadyRow
        {
            Speed = stored.Number("speed"),
            Froude = stored.Number("froude"),
            Body = stored.String("body"),
            Method = stored.String("method"),
        })
        {
            View = ReportView.OwnSection,
            CurveOf = row => (((SteadyRow)row).Body, ((SteadyRow)row).Speed == 0),
        }
        .Key("speed", row => row.Speed)
        .Remark("froude", row => row.Froude)
        .Key("body", row => row.Body)
        .ValuesNamed(SteadyRow.Columns)
        .Remark("method", row => row.Method),
    ];

    public override bool IsAskedFor(Case theCase) => theCase.Steady;

    public override Case Read(CaseTable root, Case theCase)
    {
        root.Table(Key)!.Allow();
        return theCase with { Steady = true };
    }

    public override void Describe(Utf8JsonWriter json, Case theCase) => json.Object(Key, () => { });

    public override void Plan(MeshedVariant meshed, FlowOrder order, List<Notice> notices) =>
        order.AskSteady(request => request with { WantsLoads = true });

    public override Results Derive(SolvedVariant solved, List<Notice> notices) =>
        Results.Holding(solved.Speeds.SelectMany(point => solved.Meshed.Bodies.Select(body => Row(point, body))));

    public override IEnumerable<object?[]> Headlines(Results results) => results.Bodies.Count > 1 ? [] : results.Steady
        .Select(row => new object?[] { row.Speed, row.Froude, row.Resistance, row.Lift, row.PitchMoment })
        .Prepend(["speed m/s", "Froude", "resistance N", "lift N", "pitch moment N m"]);

    private static SteadyRow Row(SteadyPoint point, PlacedBody body)
    {
        int first = point.Meshed.Problem.Modes.IndexOf(body.Modes[0]);
        ImmutableArray<double?> loads = point.Flow.Loads.Slice(first, RigidMode.Names.Length);
        (double Sinkage, double Trim)? attitude =
            body.Floats && (loads[RigidMode.Heave], loads[RigidMode.Pitch]) is ({ } lift, { } moment)
            ? Hydrostatics.Attitude(body.Stiffness, lift, moment)
            : null;
        double? michell = point.Speed == 0 && body.Floats ? 0 : point.Flow.MichellResistance;
        double?[] values = [-loads[RigidMode.Surge], .. loads[1..], attitude?.Sinkage, attitude?.Trim, michell];
        return new SteadyRow
        {
            Variant = point.Meshed.Variant,
            Speed = point.Speed,
            Froude = point.Meshed.Froude(point.Speed),
            Body = body.Result.Name,
            Method = point.Solver.MethodOf(body.Modes[0], body.Modes[0]),
            Values = [.. values.Select(Cells.FiniteOrNull)],
            Flag = Notice.FlagOf(point.Notices),
        };
    }
}
