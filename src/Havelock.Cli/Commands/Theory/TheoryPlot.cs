using Havelock.Formats;
using Havelock.Model;
using Havelock.Reports;
using Havelock.Theory;

namespace Havelock.Cli;

/// <summary>
/// Draws a theory's results against the input that has the most values, with a curve for each mix of the others.
/// </summary>
internal static class TheoryPlot
{
    public static void Write(TheoryTable theory, List<(TheoryRow Row, double?[] Values)> results, string path, Terminal terminal)
    {
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"--plot is '{path}', but must name a file that ends in .svg.");
        }

        int Count(TheoryInput input) => results.Select(result => result.Row.Cell(input.Name)).Distinct().Count();
        TheoryInput[] varied = [.. theory.Inputs.Where(input => Count(input) > 1)];
        TheoryInput across = varied.Where(input => results.All(result => result.Row.Cell(input.Name) is double)).Reverse()
            .MaxBy(Count)
            ?? throw new InputException("--plot needs an input with several numbers, such as the range 0.5:3:26.");
        var curves = results.Where(result => result.Values.Any(value => value is not null))
            .OrderBy(result => result.Row[across.Name]).GroupBy(result => Settings(result.Row, varied.Except([across]))).ToList();
        if (curves.Count > SvgFigure.Colours)
        {
            terminal.Warn(
                WarningKind.Theory,
                Text.Invariant($"the plot shows the first {SvgFigure.Colours} of {curves.Count} curves. Vary fewer inputs."));
        }

        LinePlot Plot(int column) => new(
            TheoryHelp.WithUnit(across.Name, across.Unit),
            TheoryHelp.WithUnit(theory.Outputs[column].Name, theory.Outputs[column].Unit)
                .Replace("^2", "²", StringComparison.Ordinal),
            [.. curves.Take(SvgFigure.Colours).Select((curve, colour) =>
                new PlotCurve(
                    curve.Key, colour, [.. curve.Select(result => (result.Row[across.Name], result.Values[column]))]))]);
        LinePlot[] plots =
            [.. Enumerable.Range(0, theory.Outputs.Length).Where(column => theory.Outputs[column].IsPlotted).Select(Plot)];
        WholeFiles.Replace(
            path, SvgFigure.Render(theory.Summary, Settings(results[0].Row, theory.Inputs.Except(varied)), plots));
    }

    // The blanks within one setting do not break, so that a line of them wraps between settings.
    private static string Settings(TheoryRow row, IEnumerable<TheoryInput> inputs) => string.Join(", ", inputs
        .Where(input => row.Cell(input.Name) is not null)
        .Select(input => Text.Invariant($"{input.Name} = {row.Cell(input.Name):G8} {input.Unit}").TrimEnd().Replace(' ', '\u00a0')
            .Replace("^2", "²", StringComparison.Ordinal).Replace("^3", "³", StringComparison.Ordinal)));
}
