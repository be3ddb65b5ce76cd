using Havelock.Model;

namespace Havelock.Cli;

/// <summary>The few lines that end a run: what was solved, its main figures, and where the rest is.</summary>
internal static class RunSummary
{
    private const int MaxRows = 15, MaxDesigns = 3;

    public static void Write(Results results, string folder, TextWriter output)
    {
        if (results.Title.Length > 0)
        {
            output.WriteLine(Terminal.Printable(results.Title));
        }

        foreach (BodyResult body in results.Bodies.Take(MaxRows))
        {
            string design = body.Variant == Variant.None ? "" : $" ({body.Variant})";
            output.WriteLine(Terminal.Printable(Text.Invariant(
                $"{body.Name}{design}: {body.Mesh.Faces.Length} panels, volume {Figure(body.Volume)} m3, wetted area " +
                $"{Figure(body.WettedArea)} m2")));
        }

        foreach (Variant variant in results.Variants.Take(MaxDesigns))
        {
            if (variant != Variant.None)
            {
                output.WriteLine();
                output.WriteLine(Terminal.Printable($"With {variant}:"));
            }

            Results design = results.Of(variant);
            WriteSteady(design, output);
            WriteLargestMotions(design, output);
            WriteVibration(design, output);
        }

        IEnumerable<string> methods = results.Steady.Select(row => row.Method)
            .Concat(results.Radiation.Select(row => row.Method)).Concat(results.Drift.Select(row => row.Method)).Distinct();
        string by = methods.Any() ? $" (method: {string.Join(", ", methods)})" : "";
        output.WriteLine();
        output.WriteLine(
            Text.Invariant($"Solved in {results.Timings.Sum(timing => timing.Seconds):0.0#} s{by}. The tables are in {folder}"));
        output.WriteLine($"Open {Path.Combine(folder, "report.html")} to see them.");
    }

    private static void WriteSteady(Results results, TextWriter output) => WriteTable(
        output,
        ["speed m/s", "Froude", "resistance N", "lift N", "pitch moment N m"],
        results.Bodies.Count > 1 ? [] : results.Steady.Select(row =>
            new[] { Figure(row.Speed), Figure(row.Froude), Figure(row.Resistance), Figure(row.Lift), Figure(row.PitchMoment) }));

    private static void WriteLargestMotions(Results results, TextWriter output)
    {
        var peaks = results.Motions.Where(row => row.Amplitude > 1e-9).GroupBy(row => row.Motion)
            .Select(mode => mode.MaxBy(row => row.Amplitude)!);
        WriteTable(
            output,
            ["largest motion", "m or rad per m", "at speed m/s", "heading", "wave rad/s"],
            peaks.Select(row => new[]
            {
                Terminal.Printable(row.Motion), Figure(row.Amplitude), Figure(row.Speed), Figure(row.Heading), Figure(row.Omega),
            }));
    }

    private static void WriteVibration(Results results, TextWriter output) => WriteTable(
        output,
        ["mode", "direction", "dry Hz", "wet Hz"],
        results.Vibration.Select(row =>
            new[] { Figure(row.Mode), row.Direction, Figure(row.DryOmega / Math.Tau), Figure(row.WetOmega / Math.Tau) }));

    private static void WriteTable(TextWriter output, string[] header, IEnumerable<string[]> allRows)
    {
        List<string[]> rows = [header, .. allRows];
        if (rows.Count == 1)
        {
            return;
        }

        output.WriteLine();
        foreach (string[] row in rows.Take(MaxRows + 1))
        {
            output.WriteLine(
                string.Concat(row.Select((cell, column) => cell.PadLeft(2 + rows.Max(other => other[column].Length)))));
        }

        if (rows.Count > MaxRows + 1)
        {
            output.WriteLine(Text.Invariant($"  and {rows.Count - MaxRows - 1} more"));
        }
    }

    private static string Figure(double? value) => value switch
    {
        null => "-",
        (>= 1e4 and < 1e9) or (<= -1e4 and > -1e9) => Text.Invariant($"{value:0}"),
        _ => Text.Invariant($"{value:G4}"),
    };
}
