using System.Globalization;
using System.Text.RegularExpressions;

namespace Havelock.Formats;

/// <summary>
/// Rewrites the rarer spellings of numbers in a Fortran program's free-format file. Lines stay as they are.
/// </summary>
internal static partial class FortranText
{
    public static string Plain(string text)
    {
        if (text.Contains(',') && HasDecimalCommas(text))
        {
            text = InnerComma().Replace(text, ".");
        }

        return text.Contains('*') ? WithoutRepeats(text) : text;
    }

    // Blanks separate the numbers of each row of three or more, of which some hold one comma and none holds a point.
    private static bool HasDecimalCommas(string text)
    {
        var reader = new WordReader(text, "", commasSeparate: false);
        bool hasComma = false;
        for (; reader.FindData(); reader.SkipLine())
        {
            int numbers = 0;
            bool rowHasComma = false, rowHasPoint = false;
            while (reader.FindWordOnLine() && reader.Word() is var word && SingleNumber().IsMatch(word))
            {
                numbers++;
                rowHasComma |= word.Contains(',');
                rowHasPoint |= word.Contains('.');
            }

            if (numbers >= 3 && rowHasPoint)
            {
                return false;
            }

            hasComma |= numbers >= 3 && rowHasComma;
        }

        return hasComma;
    }

    // "3*0.0" stands for three zeros. Repeats that would outgrow any real file are left, for the reader to refuse.
    private static string WithoutRepeats(string text)
    {
        long room = FileLimits.Megabyte + (4L * text.Length);
        return Repeat().Replace(text, match =>
        {
            int count = int.Parse(match.Groups["count"].ValueSpan, CultureInfo.InvariantCulture);
            room -= (long)count * match.Length;
            return room < 0 ? match.Value : string.Join(' ', Enumerable.Repeat(match.Groups["value"].Value, count));
        });
    }

    [GeneratedRegex("(?<=[0-9]),(?=[0-9])")]
    private static partial Regex InnerComma();

    [GeneratedRegex("^[-+]?[0-9]+([.,][0-9]*)?([eEdD][-+]?[0-9]+)?$")]
    private static partial Regex SingleNumber();

    [GeneratedRegex(@"(?<=^|[\s,])(?<count>[1-9][0-9]{0,3})\*(?<value>[-+.0-9][^\s,]*)")]
    private static partial Regex Repeat();
}
