using System.Collections.Immutable;
using System.Numerics;
using Havelock.Flow;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>[field]: the pressure on the hulls and the wave pattern of a few flows, on the finest meshes.</summary>
internal sealed class FieldAnalysis : CaseAnalysis<FieldRequest>
{
    public override string Key => "field";

    public override IReadOnlyList<ResultTable> Tables => [];

    protected override KeyList<FieldRequest> Keys { get; } = new KeyList<FieldRequest>()
        .Numbers("speeds", request => request.Speeds, (request, speeds) => request with { Speeds = speeds })
        .Numbers("frequencies", request => request.Frequencies, (request, omegas) => request with { Frequencies = omegas })
        .Numbers("headings", request => request.Headings, (request, headings) => request with { Headings = headings })
        .Texts("modes", request => request.Modes, (request, modes) => request with { Modes = modes })
        .Add("x", (request, keys) => request with { X = Extent(keys, "x") },
            (json, request) => json.Numbers("x", Ends(request.X)))
        .Add("y", (request, keys) => request with { Y = Extent(keys, "y") },
            (json, request) => json.Numbers("y", Ends(request.Y)))
        .Integer("points", request => request.Points, (request, points) => request with { Points = points });

    /// <summary>A scattered field is linear in the motions, so the wave's flow and each free mode's are kept apart.</summary>
    public override void Plan(MeshedVariant meshed, FlowOrder order, List<Notice> notices)
    {
        if (!meshed.IsFinest)
        {
            return;
        }

        var choice = new FieldChoice(meshed, RequestOf(meshed.Case));
        order.AskSteady(request => request with { FieldPoints = choice.SteadyGrid(request.Speed)?.Points() });
        order.AskEveryOscillation(point =>
        {
            if (choice.RadiatingModes(point.Speed, point.Omega) is { IsEmpty: false } modes)
            {
                point = point.WithFields(choice.GridFor(point.Omega).Points(), modes);
            }

            for (int wave = 0; wave < point.Waves.Length; wave++)
            {
                if (choice.Includes(point.Speed, point.Waves[wave]))
                {
                    point = point.WithFields(choice.GridFor(point.Waves[wave].Omega).Points(), ColumnsOf(meshed, wave));
                }
            }

            return point;
        });
    }

    public override Results Derive(SolvedVariant solved, List<Notice> notices)
    {
        MeshedVariant meshed = solved.Meshed;
        if (!meshed.IsFinest)
        {
            return new Results();
        }

        var choice = new FieldChoice(meshed, RequestOf(meshed.Case));
        List<FieldResult> fields = [];
        void Add(string kind, double speed, SurfaceGrid grid, FlowField? flow, Func<FieldResult, FieldResult> label)
        {
            if (flow is null)
            {
                notices.Add(new Notice(WarningKind.NoField, Text.Invariant(
                    $"The method used at {speed:G4} m/s gives no {kind} wave pattern, so [field] leaves it out.")));
                return;
            }

            fields.Add(label(
                new FieldResult(kind, speed, grid, [.. flow.Elevation], [.. flow.Pressure]) { Variant = meshed.Variant }));
        }

        foreach (SteadyPoint steady in solved.Speeds)
        {
            if (choice.SteadyGrid(steady.Speed) is { } steadyGrid)
            {
                Add("steady", steady.Speed, steadyGrid, steady.Flow.Field, field => field);
            }

            foreach (OscillationPoint point in steady.Oscillations.Where(point => point.Flow is not null))
            {
                foreach (WaveResponse response in point.Responses)
                {
                    if (response.Motions is { } motions && choice.Includes(point.Speed, response.Wave))
                    {
                        SurfaceGrid grid = choice.GridFor(response.Wave.Omega);
                        Complex[] amplitudes = [.. meshed.Motion.Free.Select(mode => motions[mode]), 1];
                        Add("scattered", point.Speed, grid,
                            point.Field(grid.Points(), ColumnsOf(meshed, response.Index), amplitudes),
                            field => field with { Omega = response.Wave.Omega, Heading = response.Wave.Heading });
                    }
                }

                foreach (int mode in choice.RadiatingModes(point.Speed, point.Omega))
                {
                    SurfaceGrid grid = choice.GridFor(point.Omega);
                    Add("radiated", point.Speed, grid, point.Field(grid.Points(), [mode], [1]),
                        field => field with { Omega = point.Omega, Mode = meshed.Problem.Modes[mode].Name });
                }
            }
        }

        return Results.Holding(fields);
    }

    public override void WriteOtherFiles(Results results, Func<string, TextWriter> create) =>
        FieldTables.Write(results.Fields, create);

    public override Results ReadOtherFiles(Func<string, string?> open) => Results.Holding(FieldTables.Read(open));

    public override IEnumerable<object?[]> Headlines(Results results) => [];

    protected override FieldRequest NewRequest(CaseTable keys, Case theCase) => new() { Origin = keys.Place };

    private static ImmutableArray<int> ColumnsOf(MeshedVariant meshed, int wave) =>
        [.. meshed.Motion.Free, meshed.Problem.Modes.Length + wave];

    private static (double, double)? Extent(CaseTable keys, string key) =>
        keys.Numbers(key, 2) is [var from, var to] ? (from, to) : null;

    private static double[]? Ends((double From, double To)? extent) => extent is var (from, to) ? [from, to] : null;
}
