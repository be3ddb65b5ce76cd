using System.Collections.Immutable;
using System.Text.Json;
using Havelock.Flow;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>[radiation]: added mass and damping.</summary>
internal sealed class RadiationAnalysis : CaseAnalysis
{
    private static readonly KeyList<Case> Keys = new KeyList<Case>()
        .Numbers("frequencies", theCase => theCase.RadiationFrequencies,
            (theCase, omegas) => theCase with { RadiationFrequencies = omegas })
        .Add("periods",
            (theCase, keys) => theCase with { RadiationFrequencies = [.. keys.Numbers("periods")!.Select(FromPeriod)] });

    public override string Key => "radiation";

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new ResultTable<RadiationRow>("radiation", stored => new RadiationRow
        {
            Speed = stored.Number("speed"),
            Omega = stored.Number("omega"),
            Force = stored.String("force"),
            Motion = stored.String("motion"),
            Method = stored.String("method"),
        })
        { View = ReportView.OwnSection }
        .Key("speed", row => row.Speed)
        .Key("omega", row => row.Omega)
        .Key("force", row => row.Force)
        .Key("motion", row => row.Motion)
        .ValuesNamed(RadiationRow.Columns)
        .Remark("method", row => row.Method),
    ];

    public override bool IsAskedFor(Case theCase) => theCase.RadiationFrequencies.Count > 0;

    public override Case Read(CaseTable root, Case theCase)
    {
        CaseTable keys = root.Table(Key)!;
        keys.Allow(Keys.Names);
        keys.ExactlyOneOf(Keys.Names);
        return Keys.Apply(keys, theCase);
    }

    public override void Describe(Utf8JsonWriter json, Case theCase) => json.Object(Key, () => Keys.Describe(json, theCase));

    public override void Plan(MeshedVariant meshed, FlowOrder order, List<Notice> notices)
    {
        foreach (double speed in meshed.Speeds)
        {
            foreach (double omega in meshed.Case.RadiationFrequencies)
            {
                order.AskOscillation(speed, omega, point => point with { MovingModes = null });
            }
        }
    }

    public override Results Derive(SolvedVariant solved, List<Notice> notices) => PairRows.Holding(
        solved.Meshed.Problem.Modes.Length,
        solved.Speeds.SelectMany(steady => steady.Oscillations).Where(point => point.RadiationNotices is not null).Select(Rows));

    public override IEnumerable<object?[]> Headlines(Results results) => [];

    private static double FromPeriod(double period) =>
        double.IsPositiveInfinity(period) ? 0 : 2 * Math.PI / (Require.NotNegative(period, "A period") + 0.0);

    private static Func<int, int, RadiationRow> Rows(OscillationPoint point)
    {
        ImmutableArray<Mode> modes = point.Meshed.Problem.Modes;
        FlowSolution? flow = point.Request.IsLimitAtSpeed ? null : point.Flow;
        string flag = Notice.FlagOf(point.RadiationNotices ?? []);
        return (i, j) => new RadiationRow
        {
            Variant = point.Meshed.Variant,
            Speed = point.Speed,
            Omega = point.Omega,
            Force = modes[i].Name,
            Motion = modes[j].Name,
            Method = point.Solver.MethodOf(modes[i], modes[j]),
            Values = [Cells.FiniteOrNull(flow?.AddedMass[i, j]), Cells.FiniteOrNull(flow?.Damping[i, j])],
            Flag = point.Meshed.FlagOf(flag, i, j),
        };
    }
}
