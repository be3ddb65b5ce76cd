using System.Text.Json;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>[[sea]]: significant motions and mean loads in irregular seas.</summary>
internal sealed class SeawayAnalysis : CaseAnalysis
{
    private static readonly KeyList<Sea> Keys = new KeyList<Sea>()
        .Text("name", sea => sea.Name, (sea, name) => sea with { Name = name })
        .Choice("spectrum", ["jonswap", "bretschneider"],
            sea => sea.PeakEnhancement == 1 ? 1 : 0, (sea, spectrum) => spectrum == 1 ? sea with { PeakEnhancement = 1 } : sea)
        .Number("significant_height", sea => sea.SignificantHeight, (sea, height) => sea with { SignificantHeight = height })
        .Number("peak_period", sea => sea.PeakPeriod, (sea, period) => sea with { PeakPeriod = period })
        .Number("gamma", sea => sea.PeakEnhancement == 1 ? null : sea.PeakEnhancement, (sea, gamma) => sea.PeakEnhancement == 1
            ? throw new InputException("gamma shapes the \"jonswap\" spectrum only. Remove it, or change the spectrum.")
            : sea with { PeakEnhancement = gamma })
        .Number("spreading", sea => sea.Spreading, (sea, power) => sea with { Spreading = power })
        .Numbers("headings", sea => sea.Headings, (sea, headings) => sea with { Headings = headings });

    public override string Key => "sea";

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new ResultTable<SeawayRow>("seaway", stored => new SeawayRow
        {
            Sea = stored.String("sea"),
            Speed = stored.Number("speed"),
            Heading = stored.Number("heading"),
            Quantity = stored.String("quantity"),
        })
        { View = ReportView.OwnData }
        .Key("sea", row => row.Sea)
        .Key("speed", row => row.Speed)
        .Key("heading", row => row.Heading)
        .Key("quantity", row => row.Quantity)
        .ValuesNamed(SeawayRow.Columns),
        ResolvedMotions.Table,
    ];

    public override bool IsAskedFor(Case theCase) => theCase.Seas.Count > 0;

    public override Case Read(CaseTable root, Case theCase) =>
        theCase with { Seas = [.. root.Tables(Key).Select(keys => Keys.Read(keys, () => NewSea(keys)))] };

    public override void Describe(Utf8JsonWriter json, Case theCase) => json.Objects(
        Key, theCase.Seas.Select((sea, index) => sea with { Name = sea.NameAt(index) }), sea => Keys.Describe(json, sea));

    /// <summary>Refuses seas that the case's headings do not cover, before anything is solved.</summary>
    public override void Plan(MeshedVariant meshed, FlowOrder order, List<Notice> notices)
    {
        foreach (Sea sea in meshed.IsFinest ? meshed.Case.Seas : [])
        {
            foreach (double heading in sea.Headings ?? meshed.Case.Waves!.Headings)
            {
                DirectionsOf(meshed).Of(sea, heading);
            }
        }
    }

    public override Results Derive(SolvedVariant solved, List<Notice> notices)
    {
        MeshedVariant meshed = solved.Meshed;
        List<SeawayQuantity> quantities =
        [
            .. SeawayQuantity.Motions(meshed),
            .. solved.Analyses.SelectMany(analysis => analysis.SeawayQuantities(solved)),
        ];
        var cache = new ResponseCache(meshed.Case.Seas, quantities);
        List<List<FlowCurve>> curves = [.. solved.Speeds.Select(CurvesAt)];
        SeaResponse[] responses =
        [
            .. meshed.Case.Seas.SelectMany((sea, index) =>
                curves.SelectMany(atSpeed => ResponsesTo(sea with { Name = sea.NameAt(index) }, atSpeed, cache))),
        ];
        var rows = new List<SeawayRow>[responses.Length];
        List<Notice>[] raised = Array.ConvertAll(responses, _ => new List<Notice>());
        solved.Flows.Workers.For(responses.Length, index => rows[index] = responses[index].Rows(raised[index]));
        notices.AddRange(raised.SelectMany(own => own));
        return Results.Concatenate(
        [
            Results.Holding(rows.SelectMany(own => own)),
            Results.Holding(ResolvedMotions.RowsOf([.. curves.SelectMany(atSpeed => atSpeed)], solved.Flows.Workers)),
        ]);
    }

    public override IEnumerable<object?[]> Headlines(Results results) => [];

    private static HeadingWeights DirectionsOf(MeshedVariant meshed) =>
        new(meshed.Case.Waves!.Headings, meshed.IsMirrorSymmetric);

    private static List<FlowCurve> CurvesAt(SteadyPoint steady)
    {
        List<WaveResponse> responses = [.. steady.Oscillations.SelectMany(point => point.Responses)];
        return [.. steady.Meshed.Case.Waves!.Headings.Select(heading =>
            new FlowCurve(responses.FindAll(response => response.Wave.Heading == heading)))];
    }

    private static IEnumerable<SeaResponse> ResponsesTo(Sea sea, List<FlowCurve> curves, ResponseCache cache)
    {
        MeshedVariant meshed = curves[0].Meshed;
        var spectrum = new Spectrum(sea);
        return (sea.Headings ?? meshed.Case.Waves!.Headings).Select(heading => new SeaResponse(
            new SeawayRow { Variant = meshed.Variant, Sea = sea.Name!, Speed = curves[0].Speed, Heading = heading },
            spectrum,
            [.. DirectionsOf(meshed).Of(sea, heading).Select(part =>
                (curves.First(curve => curve.Heading == part.Heading) with { IsMirrored = part.Mirrored }, part.Weight))],
            cache));
    }

    private static Sea NewSea(CaseTable keys)
    {
        keys.ExactlyOneOf("significant_height");
        keys.ExactlyOneOf("peak_period");
        return new Sea(1, 1) { Origin = keys.Place };
    }
}
