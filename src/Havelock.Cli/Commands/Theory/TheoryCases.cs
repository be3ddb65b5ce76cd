using Havelock.Formats;
using Havelock.Model;
using Havelock.Theory;

namespace Havelock.Cli;

/// <summary>One row to evaluate.</summary>
/// <param name="Row">Its inputs.</param>
/// <param name="Place">Words that lead a message about it, such as "cases.csv, line 4: ".</param>
/// <param name="IsSkipped">Whether its outputs are to be left empty.</param>
internal sealed record TheoryCase(TheoryRow Row, Func<string> Place, bool IsSkipped = false);

/// <summary>Makes the rows of a theory's table, from the user's table or from every combination of the options' values.</summary>
internal static class TheoryCases
{
    // Columns that a user would expect to count, and the names under which they do.
    private static readonly (string Written, string Read)[] NearMisses = [("density", "rho"), ("gravity", "g")];

    public static List<TheoryCase> Of(TheoryTable theory, TheoryOptions options, Terminal terminal) =>
        options.Table is string path ? FromTable(theory, options, path, terminal) : FromOptions(theory, options);

    private static bool IsRequired(TheoryInput input) => !input.IsOptional && input.Default is null;

    private static object? Default(TheoryInput input) => input.IsWord ? input.Choices[0] : input.Default;

    private static List<TheoryCase> FromOptions(TheoryTable theory, TheoryOptions options)
    {
        string[] missing =
            [.. theory.Inputs.Where(input => IsRequired(input) && options.ValuesOf(input) is null).Select(TheoryOptions.NameOf)];
        if (missing.Length > 0)
        {
            throw new InputException($"{theory.Name} needs {string.Join(", ", missing)}, or --table FILE. "
                + $"For example: havelock theory {theory.Name} {theory.Example}");
        }

        (string Name, List<object?> Values)[] lists =
            [.. theory.Inputs.Select(input => (input.Name, options.ValuesOf(input) ?? [Default(input)]))];
        double count = lists.Aggregate(1.0, (product, list) => product * list.Values.Count);
        if (count > TheoryOptions.MaxRows)
        {
            throw new InputException(
                Text.Invariant($"The options make {count} combinations, and the limit is {TheoryOptions.MaxRows}."));
        }

        var shared = new Dictionary<object, object>();
        string[] swept = [.. lists.Where(list => list.Values.Count > 1).Select(list => list.Name)];
        return [.. Enumerable.Range(0, (int)count).Select(index =>
        {
            var cells = new Dictionary<string, object?>();
            foreach ((string name, List<object?> values) in Enumerable.Reverse(lists))
            {
                (index, int place) = Math.DivRem(index, values.Count);
                cells[name] = values[place];
            }

            string Place() => $"at {string.Join(", ", swept.Select(name => Text.Invariant($"{name} = {cells[name]}")))}: ";
            return new TheoryCase(new TheoryRow(cells, shared), swept.Length == 0 ? () => "" : Place);
        })];
    }

    private static List<TheoryCase> FromTable(TheoryTable theory, TheoryOptions options, string path, Terminal terminal)
    {
        Table table = Table.Read(path, [.. theory.Inputs.Select(input => input.Name)]);
        var constants = new Dictionary<string, object?>();
        foreach (TheoryInput input in theory.Inputs)
        {
            List<object?>? given = options.ValuesOf(input);
            if (given is not null && (given.Count > 1 || table.Has(input.Name)))
            {
                throw new InputException(
                    $"Beside --table, {TheoryOptions.NameOf(input)} may only give one value for a column that {path} lacks.");
            }

            if (given is not null || !(table.Has(input.Name) || IsRequired(input)))
            {
                constants[input.Name] = given?[0] ?? Default(input);
                WarnOfNearMiss(table, input, constants[input.Name], terminal);
            }
            else
            {
                RequireUnit(table.Require(input.Name), input);
            }
        }

        var shared = new Dictionary<object, object>();
        return [.. table.Rows.Select(line =>
        {
            var cells = theory.Inputs.ToDictionary(
                input => input.Name,
                input => constants.TryGetValue(input.Name, out object? constant) ? constant : Read(line, input));
            var row = new TheoryRow(cells, shared);
            TheoryInput? foreign = theory.Inputs.FirstOrDefault(input =>
                input.IsWord && !input.Choices.Contains(row.Word(input.Name)));
            if (foreign is not null)
            {
                row.Warn("foreign",
                    TheoryOptions.NoSuchChoice(foreign, row.Word(foreign.Name)) + " The row's results are left empty.");
            }

            return new TheoryCase(row, () => Text.Invariant($"{path}, line {line.Line}: "), IsSkipped: foreign is not null);
        })];
    }

    private static object? Read(TableRow line, TheoryInput input)
    {
        string word = line.Text(input.Name);
        if (word.Length == 0 && input.IsOptional)
        {
            return Default(input);
        }

        return !input.IsWord ? line.Number(input.Name, allowInfinity: input.IsOptional)
            : TheoryOptions.Choice(input, word)
                ?? (input.SkipsOtherWords ? word : throw line.Fault(TheoryOptions.NoSuchChoice(input, word)));
    }

    private static void WarnOfNearMiss(Table table, TheoryInput input, object? value, Terminal terminal)
    {
        foreach ((string written, _) in NearMisses.Where(miss => miss.Read == input.Name && table.Has(miss.Written)))
        {
            terminal.Warn(WarningKind.Theory, Text.Invariant(
                $"{table.Path}: the column {written} is ignored and {value} is used. To use it, name it {input.Name}."));
        }
    }

    // The reader takes both radians and degrees as SI, so it cannot know which of them a column needs.
    private static void RequireUnit(Table table, TheoryInput input)
    {
        string unit = table.UnitOf(input.Name), wrong = input.Unit switch { "deg" => "rad", "rad/s" => "deg", _ => "" };
        if (wrong.Length > 0 && unit.StartsWith(wrong, StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(
                $"{table.Path}: column {input.Name} is in {TextFile.Quote(unit)}, but must be in {input.Unit}.");
        }
    }
}
