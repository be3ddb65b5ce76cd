using System.Globalization;

namespace Havelock.Formats;

/// <summary>Reads the numbers of one table, whose cells together show whether it has decimal points or decimal commas.</summary>
internal sealed class CellNumbers
{
    private readonly bool showsDecimalPoint, showsDecimalComma, groupsByPoint, groupsByComma;

    public CellNumbers(IEnumerable<RawRow> rows, char separator)
    {
        foreach (string cell in rows.SelectMany(row => row.Cells))
        {
            char mark = DecimalMark(cell);
            if (((mark == '.' && !showsDecimalPoint) || (mark == ',' && !showsDecimalComma)) && !MayBeThousands(cell)
                && LooksLikeNumber(cell))
            {
                showsDecimalPoint |= mark == '.';
                showsDecimalComma |= mark == ',';
            }

            groupsByPoint = groupsByPoint || (mark != '.' && cell.Contains('.') && LooksLikeNumber(cell));
            groupsByComma = groupsByComma || (mark != ',' && cell.Contains(',') && LooksLikeNumber(cell));
        }

        // Spreadsheets separate with semicolons just where the comma is taken.
        showsDecimalComma |= separator == ';' && !showsDecimalPoint && rows.Any(row => row.Cells.Any(
            cell => cell.Contains(',') && LooksLikeNumber(cell)));
    }

    public static bool LooksLikeNumber(string cell) => Parse(cell) is not null;

    /// <summary>A workbook's number as text that cannot be taken for thousands.</summary>
    public static string Unmistakable(double number)
    {
        string text = number.ToString(CultureInfo.InvariantCulture);
        return MayBeThousands(text) ? text + "0" : text;
    }

    /// <summary>The cell's value, or null with what is wrong, worded to follow the cell in a sentence.</summary>
    public double? Read(string cell, out string fault)
    {
        double? value = Parse(cell);
        char mark = DecimalMark(cell);

        // "15,000.5" or "2,500,000" elsewhere in the table shows that "21,000" is in thousands too.
        if (MayBeThousands(cell)
            && (mark == ',' ? groupsByComma && !showsDecimalComma : groupsByPoint && !showsDecimalPoint))
        {
            fault = "";
            return Parse(cell.Remove(cell.LastIndexOf(mark), 1));
        }

        // A table that shows both marks settles neither.
        bool isSettled = mark == ',' ? showsDecimalComma && !showsDecimalPoint : !showsDecimalComma;
        if (value is not null && !isSettled && MayBeThousands(cell))
        {
            fault = Text.Invariant(
                $"which may mean {value} or {value * 1000:0}: the {(mark == ',' ? "comma" : "point")} could mark decimals or "
                + $"thousands. Save the table with decimal points and no thousands separators.");
            return null;
        }

        fault = cell == WorkbookErrors.Uncalculated
            ? "a formula whose value is not stored. Open the workbook in a spreadsheet program and save it again."
            : "which is not a number.";
        return value;
    }

    /// <summary>The finite value of a cell that must have one.</summary>
    public double Read(string cell, string path, int line) =>
        Read(cell, out string fault) is { } value && double.IsFinite(value)
            ? value
            : throw InputException.At(path, line, $"a cell is {TextFile.Quote(cell)}, {fault}");

    private static double? Parse(string cell)
    {
        if (NumberText.TryParse(cell, out double value))
        {
            return value;
        }

        if (cell.TrimStart('+', '-').ToLowerInvariant() is "inf" or "infinity" or "∞")
        {
            return cell[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        }

        char mark = DecimalMark(cell);
        int split = mark == default ? cell.Length : cell.LastIndexOf(mark);
        string[] groups = cell[..split].Split(['.', ',', ' ', '\u00a0', '\u202f', '\'', '\u2019']);
        if (groups.Length > 1 && (!IsLeadingGroup(groups[0]) || groups.Skip(1).Any(group => !IsFullGroup(group))))
        {
            return null;
        }

        return NumberText.TryParse(string.Concat(groups) + cell[split..].Replace(',', '.'), out value) ? value : null;
    }

    /// <summary>The last point or comma, unless it is repeated and so marks thousands.</summary>
    private static char DecimalMark(string cell) =>
        cell.AsSpan().LastIndexOfAny('.', ',') is >= 0 and var last && cell.IndexOf(cell[last]) == last ? cell[last] : default;

    /// <summary>Like "1,234" or "-12.500".</summary>
    private static bool MayBeThousands(string cell) =>
        cell.Length > 4 && cell[^4] is '.' or ',' && IsLeadingGroup(cell.AsSpan(0, cell.Length - 4))
            && IsFullGroup(cell.AsSpan(cell.Length - 3));

    private static bool IsLeadingGroup(ReadOnlySpan<char> group) =>
        group.TrimStart("+-\u2212") is { Length: >= 1 and <= 3 } digits && digits[0] != '0'
            && !digits.ContainsAnyExceptInRange('0', '9');

    private static bool IsFullGroup(ReadOnlySpan<char> group) => group.Length == 3 && !group.ContainsAnyExceptInRange('0', '9');
}
