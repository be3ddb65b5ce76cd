using System.Collections.Immutable;
using Havelock.Model;

namespace Havelock.Formats;

/// <summary>Reads a case file, which is TOML, and the hulls and tables that it names.</summary>
public static class CaseFile
{
    /// <summary>The keys that must come before the first table.</summary>
    internal static ImmutableArray<string> TopLevelValues { get; } =
        ["title", "speeds", "knots", "froude", "steady_flow", "converge"];

    /// <summary>Reads the case. Paths in it are relative to the file.</summary>
    /// <exception cref="InputException">A file is missing or at fault; the message gives its line.</exception>
    public static Case Load(string path)
    {
        CaseTable root = Parse(path);
        root.Allow([.. TopLevelValues, "water", "body", "steady", "radiation", "waves", "sea", "vibration", "field"]);
        root.Table("steady")?.Allow();
        Water water = root.Table("water") is { } waterKeys ? ReadWater(waterKeys) : new Water();
        IReadOnlyList<CaseTable> bodies = root.Tables("body");
        var study = new Case
        {
            Title = root.String("title") ?? "",
            Water = water,
            SteadyFlow = root.Choice("steady_flow", "full", "unbounded") == "unbounded" ? SteadyFlow.Unbounded : SteadyFlow.Full,
            Converge = root.Flag("converge") ?? false,
            Steady = root.Has("steady"),
            Waves = root.Table("waves") is { } waves ? ReadWaves(waves, water) : null,
            Seas = [.. root.Tables("sea").Select(ReadSea)],
            Field = root.Table("field") is { } flows ? ReadField(flows) : null,
            Bodies =
                [.. bodies.Select(
                    (body, index) => BodyKeys.Read(body, bodies.Count > 1 ? Text.Invariant($"body{index + 1}") : "hull"))],
            Vibration = root.Table("vibration") is { } vibration ? VibrationKeys.Read(vibration) : null,
        };
        if (root.OneOf("speeds", "knots", "froude") is { } speeds)
        {
            SpeedUnit unit =
                speeds switch { "knots" => SpeedUnit.Knots, "froude" => SpeedUnit.Froude, _ => SpeedUnit.MetersPerSecond };
            study = root.At(speeds, () => study with { Speeds = root.Numbers(speeds)!, SpeedUnit = unit });
        }

        if (root.Table("radiation") is { } radiation)
        {
            study = ReadRadiation(radiation, study);
        }

        CaseRules.Check(study, root.Refusal);
        return study with { SourceFiles = [.. root.SourceFiles.Distinct()] };
    }

    private static CaseTable Parse(string path)
    {
        try
        {
            return TomlDocument.Parse(TextFile.Read(path), path);
        }
        catch (InputException exception) when (File.Exists(path) && !path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"{exception.Message} If this is a hull, havelock init writes a case for it.", exception);
        }
    }

    private static Water ReadWater(CaseTable keys)
    {
        keys.Allow("density", "gravity", "depth");
        Water water = keys.With(new Water(), "density", w => w with { Density = keys.Number("density")!.Value });
        water = keys.With(water, "gravity", w => w with { Gravity = keys.Number("gravity")!.Value });
        return keys.With(water, "depth", w => w with { Depth = keys.Number("depth")!.Value });
    }

    private static Case ReadRadiation(CaseTable keys, Case study)
    {
        keys.Allow("frequencies", "periods");
        string key = keys.ExactlyOneOf("frequencies", "periods");
        double FromPeriod(double period) =>
            double.IsPositiveInfinity(period) ? 0 : 2 * Math.PI / (Require.NotNegative(period, "A period") + 0.0);
        return keys.At(key, () => study with
        {
            RadiationFrequencies = key == "periods" ? [.. keys.Numbers(key)!.Select(FromPeriod)] : keys.Numbers(key)!,
        });
    }

    private static Waves ReadWaves(CaseTable keys, Water water)
    {
        keys.Allow("frequencies", "periods", "wavelengths", "headings", "short_wave_formula");
        string key = keys.ExactlyOneOf("frequencies", "periods", "wavelengths");
        double Frequency(double value) => key switch
        {
            "periods" => 2 * Math.PI / Require.Positive(value, "A wave period"),
            "wavelengths" => water.Frequency(2 * Math.PI / Require.Positive(value, "A wavelength")),
            _ => value,
        };

        Waves waves = keys.At(key, () => new Waves
        {
            Frequencies = [.. keys.Numbers(key)!.Select(Frequency)],
            ShortWaveFormula = keys.Choice("short_wave_formula", "faltinsen", "bessho") == "bessho"
                ? ShortWaveFormula.Bessho
                : ShortWaveFormula.Faltinsen,
        });
        return keys.With(waves, "headings", w => w with { Headings = keys.Numbers("headings")! });
    }

    private static Sea ReadSea(CaseTable keys)
    {
        keys.Allow("name", "spectrum", "significant_height", "peak_period", "gamma", "spreading", "headings");
        double Needed(string key) => keys.At(key, () => InputRange.Positive(keys.Number(key) ?? throw keys.Missing(key), key));
        var sea =
            new Sea(Needed("significant_height"), Needed("peak_period")) { Name = keys.String("name"), Origin = keys.Place };
        if (keys.Choice("spectrum", "jonswap", "bretschneider") == "bretschneider")
        {
            sea = keys.Has("gamma")
                ? throw keys.Refusal("gamma", "gamma shapes the \"jonswap\" spectrum only. Remove it, or change the spectrum.")
                : sea with { PeakEnhancement = 1 };
        }

        sea = keys.With(sea, "gamma", s => s with { PeakEnhancement = keys.Number("gamma")!.Value });
        sea = keys.With(sea, "spreading", s => s with { Spreading = keys.Number("spreading") });
        return keys.With(sea, "headings", s => s with { Headings = keys.Numbers("headings") });
    }

    private static FieldRequest ReadField(CaseTable keys)
    {
        keys.Allow("speeds", "frequencies", "headings", "modes", "x", "y", "points");
        (double, double)? Extent(string key) => keys.Numbers(key, 2) is not [var from, var to] ? null
            : from < to && double.IsFinite(to - from) ? (from, to)
            : throw keys.Refusal(
                key, Text.Invariant($"{key} is [{from}, {to}], but must run from a smaller number to a larger one, in metres."));

        IReadOnlyList<double>? Checked(string key, Func<double, string, double> check) =>
            keys.Numbers(key) is { } values ? keys.At(key, () => Sweep.Of(values, $"value in {key}", check)) : null;

        var request = new FieldRequest
        {
            Origin = keys.Place,
            Speeds = Checked("speeds", InputRange.Speed),
            Frequencies = Checked("frequencies", InputRange.Positive),
            Headings = Checked("headings", InputRange.Angle),
            Modes = keys.Strings("modes"),
            X = Extent("x"),
            Y = Extent("y"),
        };
        return keys.With(request, "points", r => r with { Points = keys.Integer("points")!.Value });
    }
}
