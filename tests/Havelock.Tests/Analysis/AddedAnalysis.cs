using System.Collections.Immutable;
using Havelock.Analysis;
using Havelock.Flow;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Tests.Analysis;

/// <summary>
/// [bobbing]: a whole analysis that the product does not have. It gives the period of heave from the added mass.
/// </summary>
internal sealed class AddedAnalysis : CaseAnalysis<AddedAnalysis.Request>
{
    public static Registry Registered { get; } = new(Registry.Standard.Analyses.Add(new AddedAnalysis()));

    public override string Key => "bobbing";

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new ResultTable<Row>("bobbing", stored => new Row { Speed = stored.Number("speed"), Omega = stored.Number("omega") })
            .Key("speed", row => row.Speed)
            .Key("omega", row => row.Omega)
            .Value("period", "s"),
    ];

    protected override KeyList<Request> Keys { get; } = new KeyList<Request>()
        .Numbers("frequencies", request => request.Frequencies, (request, omegas) => request with { Frequencies = omegas });

    public override void Plan(MeshedVariant meshed, FlowOrder order, List<Notice> notices)
    {
        foreach (double omega in RequestOf(meshed.Case).Frequencies)
        {
            order.Ask(PointAt(meshed, omega));
        }
    }

    public override Results Derive(SolvedVariant solved, List<Notice> notices) =>
        Results.Holding(RequestOf(solved.Meshed.Case).Frequencies.Select(omega =>
        {
            var flow = (FlowSolution)solved.Flows.Of(PointAt(solved.Meshed, omega)).Flow;
            double mass = solved.Meshed.Bodies[0].Result.Mass + flow.AddedMass[RigidMode.Heave, RigidMode.Heave];
            double period = Math.Tau * Math.Sqrt(mass / solved.Meshed.Motion.Hydrostatic[RigidMode.Heave, RigidMode.Heave]);
            return new Row { Variant = solved.Meshed.Variant, Omega = omega, Values = [period] };
        }));

    protected override Request NewRequest(CaseTable keys, Case theCase) => new([1]);

    private static StudyPoint PointAt(MeshedVariant meshed, double omega) =>
        new(meshed.Problem, SolverKind.AtRest, new OscillationRequest(new FlowPoint(0, omega, [])));

    internal sealed record Request(IReadOnlyList<double> Frequencies);

    internal sealed record Row : ResultRow
    {
        public double Speed { get; init; }

        public double Omega { get; init; }

        internal override ImmutableArray<string> ValueColumns => ["period"];
    }
}
