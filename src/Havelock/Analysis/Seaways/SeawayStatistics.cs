using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>
/// Significant amplitudes and mean loads in irregular seas, by linear superposition (St Denis and Pierson 1953).
/// </summary>
internal sealed class SeawayStatistics
{
    // Shares of the sea's variance within the solved frequencies: below the first a warning, below the second no number.
    private const double GoodCover = 0.95, MinCover = 0.1;

    // In units of the peak frequency. A coarser step can pass over a resonance unseen.
    private const double WidestStep = 0.25;

    private static readonly string[] Derivatives = ["", "_velocity", "_acceleration"];

    private readonly MeshedVariant meshed;
    private readonly Waves waves;
    private readonly ILookup<(double Speed, double Heading), (DriftRow, MotionRow[])> responses;
    private readonly List<SeawayQuantity> quantities;

    public SeawayStatistics(MeshedVariant meshed, Waves waves, Results regular)
    {
        (this.meshed, this.waves) = (meshed, waves);
        ILookup<(double, double, double), MotionRow> motions =
            regular.Motions.ToLookup(row => (row.Speed, row.Heading, row.Omega));
        responses = regular.Drift.OrderBy(row => row.Omega)
            .ToLookup(row => (row.Speed, row.Heading), row => (row, motions[(row.Speed, row.Heading, row.Omega)].ToArray()));
        quantities = [.. SeawayQuantity.Of(meshed.Bodies)];
    }

    /// <summary>Refuses seas that the case's headings do not cover, before anything is solved.</summary>
    public static void RequireHeadings(MeshedVariant meshed, Waves waves)
    {
        var directions = new HeadingWeights(waves.Headings, meshed.IsMirrorSymmetric);
        foreach (Sea sea in meshed.Case.Seas)
        {
            foreach (double heading in sea.Headings ?? waves.Headings)
            {
                directions.Of(sea, heading);
            }
        }
    }

    public List<SeawayRow> Rows(List<Notice> notices) =>
        [.. meshed.Case.Seas.SelectMany((sea, index) => RowsOf(sea, sea.NameAt(index), notices))];

    private IEnumerable<SeawayRow> RowsOf(Sea sea, string name, List<Notice> notices)
    {
        var directions = new HeadingWeights(waves.Headings, meshed.IsMirrorSymmetric);
        var spectrum = new Spectrum(sea);
        double cover = spectrum.ShareBetween(waves.Frequencies.Min(), waves.Frequencies.Max());
        List<Notice> faults = [.. Faults(name, spectrum, cover)];
        notices.AddRange(faults);
        foreach (double speed in meshed.Speeds)
        {
            var known = new Dictionary<(double, bool), LongCrestedResponse>();
            LongCrestedResponse From(double heading, bool mirrored) => known.GetValueOrDefault((heading, mirrored))
                ?? (known[(heading, mirrored)] = new([.. responses[(speed, heading)]], spectrum, meshed.Case.Water, mirrored));

            foreach (double heading in sea.Headings ?? waves.Headings)
            {
                List<(LongCrestedResponse Response, double Weight)> parts =
                    [.. directions.Of(sea, heading).Select(part => (From(part.Heading, part.Mirrored), part.Weight))];
                Notice[] runaway = meshed.Motion.IsRestored || !parts.Exists(part => part.Response.PassesZeroEncounter)
                    ? []
                    : [Runaway(name, speed, heading)];
                notices.AddRange(runaway);
                var keys = new SeawayRow { Variant = meshed.Variant, Sea = name, Speed = speed, Heading = heading };
                foreach (SeawayRow row in RowsOf(keys, parts, [.. faults, .. runaway], isCovered: cover >= MinCover))
                {
                    yield return row;
                }
            }
        }
    }

    private IEnumerable<SeawayRow> RowsOf(
        SeawayRow keys, List<(LongCrestedResponse Response, double Weight)> parts, List<Notice> faults, bool isCovered)
    {
        double Sum(Func<LongCrestedResponse, double> value) =>
            isCovered ? parts.Sum(part => part.Weight * value(part.Response)) : double.NaN;
        string Flag(Func<LongCrestedResponse, string[]> inherited) =>
            string.Join(' ', faults.Select(fault => fault.Kind.Name).Union(parts.SelectMany(part => inherited(part.Response))));

        (string motionFlag, string loadFlag) = (Flag(response => response.MotionFlags), Flag(response => response.LoadFlags));
        IEnumerable<SeawayRow> amplitudes = quantities.SelectMany(quantity => Derivatives.Select((suffix, derivative) => keys with
        {
            Quantity = quantity.Name + suffix,
            Values = [Cells.FiniteOrNull(2 * Math.Sqrt(Sum(response => response.Variance(quantity, derivative)))), null],
            Flag = motionFlag,
        }));
        return amplitudes.Concat(DriftRow.Columns.Select((name, load) => keys with
        {
            Quantity = name,
            Values = [null, Cells.FiniteOrNull(Sum(response => response.Mean(load)))],
            Flag = loadFlag,
        }));
    }

    private static Notice Runaway(string sea, double speed, double heading) => new(WarningKind.RunsAway, Text.Invariant(
        $"At {speed:G4} m/s and heading {heading:G4} the body keeps pace with part of sea '{sea}', where a free mode with no " +
        $"stiffness runs away. Its displacement and velocity, and the mean loads, then depend on the frequencies chosen and " +
        $"mean nothing. Leave such modes out of free, or give them extra_stiffness."));

    private IEnumerable<Notice> Faults(string sea, Spectrum spectrum, double cover)
    {
        double[] omegas = [.. waves.Frequencies.Order()];
        double peak = spectrum.PeakOmega;
        if (cover < GoodCover)
        {
            yield return new Notice(WarningKind.SpectrumNotCovered, Text.Invariant(
                $"The wave frequencies, {omegas[0]:G3} to {omegas[^1]:G3} rad/s, cover {cover:0%} of the spectrum of sea " +
                $"'{sea}' (limit {GoodCover:0%}), so its statistics are {(cover < MinCover ? "left empty" : "too low")}. " +
                $"Extend them from " +
                $"{0.6 * peak:G2} to {3 * peak:G2} rad/s."), 1 - cover);
        }

        double step = omegas.Zip(omegas.Skip(1)).Where(pair => pair.Second > 0.7 * peak && pair.First < 1.5 * peak)
            .Select(pair => pair.Second - pair.First).DefaultIfEmpty().Max();
        if (step > WidestStep * peak)
        {
            yield return new Notice(WarningKind.SpectrumCoarse, Text.Invariant(
                $"The wave frequencies are {step:G2} rad/s apart near the peak of sea '{sea}' (limit {WidestStep * peak:G2}), " +
                $"so its " +
                $"statistics may miss a resonance. Add frequencies."), step / peak);
        }
    }
}
