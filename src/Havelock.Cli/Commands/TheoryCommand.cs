using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Globalization;
using Havelock.Formats;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Theory;

namespace Havelock.Cli;

/// <summary><c>havelock theory NAME</c>: one of the classical theories, as CSV on standard output.</summary>
internal static class TheoryCommand
{
    public static Command Create(Terminal terminal)
    {
        // The theories take different options, so the words after the name are read once the name is known.
        var words = new Argument<string[]>("NAME and options") { Arity = ArgumentArity.ZeroOrMore };
        var command = new Command("theory", "Evaluate one of the classical theories. With no name, list them.") { words };
        command.Add(new HelpOption { Action = new Help(result => Run([.. result.GetValue(words) ?? [], "--help"], terminal)) });
        command.SetAction(result => Run(result.GetValue(words) ?? [], terminal));
        return command;
    }

    private static int Run(string[] words, Terminal terminal)
    {
        if (words is [] or ["--help"])
        {
            TheoryHelp.List(terminal.Output);
            return ExitCode.Done;
        }

        TheoryTable theory =
            TheoryTable.All.FirstOrDefault(table => table.Name.Equals(words[0], StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"There is no theory named '{words[0]}'. "
                + $"The names are {string.Join(", ", TheoryTable.All.Select(table => table.Name))}.");
        if (words[^1] == "--help")
        {
            TheoryHelp.Describe(theory, terminal.Output);
            return ExitCode.Done;
        }

        var options = new TheoryOptions(theory, words[1..]);
        List<(TheoryRow Row, double?[] Values)> results = Evaluate(theory, TheoryCases.Of(theory, options, terminal), terminal);
        if (options.Plot is string path)
        {
            TheoryPlot.Write(theory, results, path, terminal);
        }

        Print(theory, results, terminal.Output);
        return ExitCode.Done;
    }

    // Nothing is printed until every row is known, so a fault never leaves half a table behind.
    private static List<(TheoryRow Row, double?[] Values)> Evaluate(TheoryTable theory, List<TheoryCase> cases, Terminal terminal)
    {
        var results = new List<(TheoryRow Row, double?[] Values)>();
        foreach ((TheoryRow row, Func<string> place, bool isSkipped) in cases)
        {
            try
            {
                results.Add((row, isSkipped ? new double?[theory.Outputs.Length] : theory.Evaluate(row)));
            }
            catch (InputException exception)
            {
                throw new InputException(place() + exception.Message, exception);
            }
        }

        var warnings = cases.SelectMany(one => one.Row.Warnings.Select(warning => (one.Place, warning.Key, warning.Value)));
        foreach (var kind in warnings.GroupBy(warning => warning.Key))
        {
            int others = kind.Count() - 1;
            string rest = others == 0 ? "" : Text.Invariant($" (Likewise in {others} more {(others == 1 ? "row" : "rows")}.)");
            terminal.Warn(WarningKind.Theory, kind.First().Place() + kind.First().Value + rest);
        }

        return results;
    }

    private static void Print(TheoryTable theory, List<(TheoryRow Row, double?[] Values)> results, TextWriter output)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var csv = new CsvWriter(text);
        csv.Row(theory.Inputs.Select(input => input.Name).Concat(theory.Outputs.Select(column => column.Name)));
        foreach ((TheoryRow row, double?[] values) in results)
        {
            foreach (object? cell in theory.Inputs.Select(input => row.Cell(input.Name)).Concat(values.Select(Rounded)))
            {
                _ = cell is string word ? csv.Cell(word) : csv.Cell((double?)cell);
            }

            csv.EndRow();
        }

        output.Write(text.ToString());
    }

    // Digits beyond the twelfth are mostly rounding noise.
    private static object? Rounded(double? value) => value is double number ? Rounding.ToDigits(number, 12) : null;

    private sealed class Help(Func<ParseResult, int> show) : SynchronousCommandLineAction
    {
        public override int Invoke(ParseResult parseResult) => show(parseResult);
    }
}
