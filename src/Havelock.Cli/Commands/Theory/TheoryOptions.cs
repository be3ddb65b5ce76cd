using Havelock.Formats;
using Havelock.Theory;

namespace Havelock.Cli;

/// <summary>The options that follow a theory's name.</summary>
internal sealed class TheoryOptions
{
    public const int MaxRows = 200_000;

    private readonly Dictionary<string, string> texts = new(StringComparer.OrdinalIgnoreCase);

    public TheoryOptions(TheoryTable theory, string[] words)
    {
        string[] known = [.. theory.Inputs.Select(NameOf), "--table", "--plot"];
        for (int i = 0; i < words.Length; i++)
        {
            string[] parts = words[i].Split('=', 2);
            string name = parts[0].Replace('_', '-');
            name = name.Equals("--draught", StringComparison.OrdinalIgnoreCase) ? "--draft" : name;
            if (!known.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                string hint = name.StartsWith("--", StringComparison.Ordinal)
                    ? ""
                    : " Join the values of a list with commas and no blanks.";
                throw new InputException(
                    $"{theory.Name} does not take '{words[i]}'.{hint} Its options are {string.Join(", ", known)}.");
            }

            string value = parts.Length == 2 ? parts[1] : ++i < words.Length ? words[i] : "--";
            if (value.StartsWith("--", StringComparison.Ordinal) || (value.Length == 0 && name is "--table" or "--plot"))
            {
                throw new InputException($"{name} needs a value after it.");
            }

            if (!texts.TryAdd(name, value))
            {
                throw new InputException($"{name} is given twice. For several values, write a list such as 1,2,5.");
            }
        }
    }

    public string? Table => texts.GetValueOrDefault("--table");

    public string? Plot => texts.GetValueOrDefault("--plot");

    public static string NameOf(TheoryInput input) => "--" + input.Name.Replace('_', '-');

    /// <summary>The word among an input's choices that the user means, or null.</summary>
    public static string? Choice(TheoryInput input, string word) =>
        input.Choices.FirstOrDefault(choice => choice.Equals(word.Replace('-', '_'), StringComparison.OrdinalIgnoreCase));

    public static string NoSuchChoice(TheoryInput input, string word) =>
        $"{input.Name} is {TextFile.Quote(word)}, which is not one of {string.Join(", ", input.Choices)}.";

    /// <summary>The numbers or words given for an input; null if its option is absent or, where it may be, empty.</summary>
    public List<object?>? ValuesOf(TheoryInput input) =>
        texts.TryGetValue(NameOf(input), out string? text) && !(text.Length == 0 && input.IsOptional)
            ? [.. text.Split(',', StringSplitOptions.TrimEntries).SelectMany(item => Item(input, item))]
            : null;

    private static IEnumerable<object> Item(TheoryInput input, string item)
    {
        if (input.IsWord)
        {
            return [Choice(input, item) ?? throw new InputException(NoSuchChoice(input, item))];
        }

        double[] numbers = [.. item.Split(':').Select(part => NumberText.TryParse(part, out double value) ? value : double.NaN)];
        if (numbers.Length is not (1 or 3) || numbers.Any(double.IsNaN))
        {
            throw new InputException($"{NameOf(input)} is {TextFile.Quote(item)}, but must be a finite number, "
                + "a list such as 1,2.5,4 or a range such as 0.5:3:26 (from:to:count).");
        }

        return numbers is [var from, var to, var count] ? Range(input, from, to, count) : [numbers[0]];
    }

    private static IEnumerable<object> Range(TheoryInput input, double from, double to, double count)
    {
        if (!double.IsInteger(count) || count > MaxRows || count < (from == to ? 1 : 2))
        {
            throw new InputException(Text.Invariant(
                $"{NameOf(input)} has the count {count}, but in from:to:count it must be a whole number from 2 to {MaxRows}."));
        }

        // Rounded to 15 digits of the range, so that 0.1:1:10 gives 0.3 and not 0.30000000000000004.
        int decimals = 14 - (int)Math.Floor(Math.Log10(Math.Max(Math.Max(Math.Abs(from), Math.Abs(to)), double.Epsilon)));
        double Tidy(double value) => decimals is >= 0 and <= 15 ? Math.Round(value, decimals) : value;
        return Enumerable.Range(0, (int)count)
            .Select(i => (object)(i == 0 ? from : i == count - 1 ? to : Tidy(from + ((to - from) * i / (count - 1)))));
    }
}
