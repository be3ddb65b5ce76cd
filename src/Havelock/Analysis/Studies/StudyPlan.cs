using System.Collections.Immutable;
using System.Diagnostics;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>A case with its hulls prepared and its work listed. The same case always gives the same list.</summary>
internal sealed class StudyPlan
{
    private readonly Dictionary<MeshedVariant, List<StudyPoint>> pointsByVariant = [];

    /// <exception cref="InputException">The case is at fault.</exception>
    public StudyPlan(Case theCase, Registry? registry = null)
    {
        Registry = registry ?? Registry.Standard;
        long start = Stopwatch.GetTimestamp();
        foreach (Body body in theCase.Bodies)
        {
            BodyRules.Check(body, (_, message) => new InputException($"In '{body.Name}': {message}"));
        }

        CaseRules.Check(theCase, Refusal);
        List<Notice> notices = [.. WaterNotices(theCase.Water)];
        Variants =
            [.. VariantPreparation.VariantsOf(theCase).Select(variant => VariantPreparation.Prepare(theCase, variant, notices))];
        Case = WithFrequencies(theCase);

        // What is said of a coarser mesh would mislead: its part in the result shows in the error columns.
        Points = [.. Variants.SelectMany(meshes => meshes).SelectMany(meshed => Plan(meshed, meshed.IsFinest ? notices : []))];
        Notices = [.. notices];
        Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public Case Case { get; }

    public Registry Registry { get; }

    /// <summary>For each variant, its design on the finest meshes and then on any coarser ones.</summary>
    public ImmutableArray<ImmutableArray<MeshedVariant>> Variants { get; }

    public ImmutableArray<StudyPoint> Points { get; }

    /// <summary>What preparing the hulls had to say.</summary>
    public ImmutableArray<Notice> Notices { get; }

    /// <summary>How long the preparation took.</summary>
    public double Seconds { get; }

    public IEnumerable<BodyResult> Bodies => Variants.SelectMany(meshes => meshes[0].Bodies).Select(body => body.Result);

    /// <summary>Those of <see cref="Points"/> that one variant on one set of meshes has.</summary>
    public List<StudyPoint> PointsOf(MeshedVariant meshed) => pointsByVariant[meshed];

    private static InputException Refusal(string key, string message) => new(message);

    private Case WithFrequencies(Case theCase)
    {
        if (theCase.Waves is not { Frequencies.Count: 0 } waves)
        {
            return theCase;
        }

        double[] chosen = FrequencyChoice.For([.. Variants.Select(meshes => meshes[0])], theCase.Seas);
        Case complete = theCase with { Waves = waves with { Frequencies = chosen } };
        CaseRules.Check(complete, Refusal);
        foreach (MeshedVariant meshed in Variants.SelectMany(meshes => meshes))
        {
            meshed.Case = complete;
        }

        return complete;
    }

    private List<StudyPoint> Plan(MeshedVariant meshed, List<Notice> notices)
    {
        var order = new FlowOrder(meshed);
        foreach (CaseAnalysis analysis in Registry.AskedFor(Case))
        {
            analysis.Plan(meshed, order, notices);
        }

        List<StudyPoint> points = [.. order.Points()];
        if (points.Exists(point => point.Request is OscillationRequest or SteadyRequest { WantsLoads: true }))
        {
            notices.AddRange(meshed.Speeds.Select(meshed.Solvers.Fallback).OfType<Notice>());
        }

        return pointsByVariant[meshed] = points;
    }

    // Such values are allowed, for dimensionless work, but are more often in the wrong unit.
    private static IEnumerable<Notice> WaterNotices(Water water)
    {
        if (water.Density is < 700 or > 1400)
        {
            yield return new Notice(
                WarningKind.Density,
                Text.Invariant($"density is {water.Density} kg/m³, where water has about 1000. Check its unit."));
        }

        if (water.Gravity is < 9.5 or > 10.1)
        {
            yield return new Notice(
                WarningKind.Gravity,
                Text.Invariant($"gravity is {water.Gravity} m/s², where the Earth has 9.81. Check its unit."));
        }
    }
}
