using System.Collections.Immutable;
using Havelock.Flow;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>[vibration]: wet natural frequencies with the whole three-dimensional added-mass matrix (Landweber 1963).</summary>
internal sealed class VibrationAnalysis : CaseAnalysis<Vibration>
{
    public override string Key => "vibration";

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new ResultTable<VibrationRow>("vibration", stored => new VibrationRow
        {
            Mode = (int)stored.Number("mode"),
            Direction = stored.String("direction"),
            Nodes = (int?)stored.Optional("nodes"),
        })
        {
            View = ReportView.OwnData,
            CurveOf = row => ((VibrationRow)row).Mode,
        }
        .Key("mode", row => row.Mode)
        .Key("direction", row => row.Direction)
        .Remark("nodes", row => row.Nodes)

        // A dry frequency owes nothing to the panels, and two close modes may change places between meshes.
        .Value("dry_omega", isExact: true)
        .ValuesNamed(VibrationRow.Columns.Skip(1))
        .Derived("wet_hz", row => row.WetOmega / Math.Tau, row => row.ErrorOf("wet_omega") / Math.Tau),
    ];

    public override bool UsesSweep => false;

    protected override KeyList<Vibration> Keys => VibrationKeys.Keys;

    /// <param name="request">The first body's structure. Other bodies stay still.</param>
    /// <param name="surface">The panels of every body.</param>
    /// <param name="water">The water.</param>
    /// <param name="flows">Gives the one flow that is needed.</param>
    /// <param name="body">Lets dry modes follow the hull's placing, and borrow its mass.</param>
    /// <param name="pieces">Those of the panels, if they are quadratic.</param>
    public static (ImmutableArray<VibrationRow> Rows, VibrationDetails Details, ImmutableArray<Notice> Notices) Run(
        Vibration request, WettedSurface surface, Water water, FlowSource flows, VibratingBody? body = null,
        PanelPieces? pieces = null)
    {
        var hull = new WetHull(surface, water, flows, pieces);
        var (rows, details) =
            request.Beam is null ? StructureVibration.Run(request, hull, body) : BeamVibration.Run(request, hull);
        return (rows, details, [.. hull.Notices]);
    }

    public override Results Derive(SolvedVariant solved, List<Notice> notices)
    {
        MeshedVariant meshed = solved.Meshed;
        PlacedBody first = meshed.Bodies[0];
        var body =
            new VibratingBody(first.Body.Rotation, first.Body.Translation, first.Result.Reference, first.Result.MassMatrix);
        FlowProblem problem = meshed.ProblemFor(SolverKind.AtRest);
        var (rows, details, own) =
            Run(RequestOf(meshed.Case), problem.Surface, problem.Water, solved.Flows, body, problem.Pieces);
        notices.AddRange(own);
        return new Results
        {
            Vibration = [.. rows.Select(row => row with { Variant = meshed.Variant })],
            VibrationDetails = [details with { Variant = meshed.Variant }],
        };
    }

    public override void WriteOtherFiles(Results results, Func<string, TextWriter> create) =>
        VibrationFiles.Write(results.VibrationDetails, create);

    public override Results ReadOtherFiles(Func<string, string?> open) => Results.Holding(VibrationFiles.Read(open));

    public override IEnumerable<object?[]> Headlines(Results results) => results.Vibration
        .Select(row => new object?[] { (double)row.Mode, row.Direction, row.DryOmega / Math.Tau, row.WetOmega / Math.Tau })
        .Prepend(["mode", "direction", "dry Hz", "wet Hz"]);

    protected override Vibration NewRequest(CaseTable keys, Case theCase) => VibrationKeys.ReadStructure(keys);
}
