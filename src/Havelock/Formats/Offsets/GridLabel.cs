using System.Text.RegularExpressions;

namespace Havelock.Formats;

/// <summary>
/// The label of a row or a column in a grid of offsets: "WL 1.5", "z=-0.7", "500 mm", "St 9½" or a bare number.
/// </summary>
/// <param name="Value">Its number.</param>
/// <param name="Axis">0 if it names a station, 2 if a waterline, and null if it does not say.</param>
/// <param name="Unit">The unit that it names, or null.</param>
/// <param name="IsPosition">Whether it names a coordinate or a unit, so that it cannot be a mere number.</param>
internal readonly partial record struct GridLabel(double Value, int? Axis, string? Unit, bool IsPosition)
{
    /// <summary>Null if the cell is no such label.</summary>
    public static GridLabel? Of(string cell)
    {
        const int longest = 40;
        if (cell.ToLowerInvariant() is "bl" or "base" or "baseline" or "base line")
        {
            return new GridLabel(0, 2, null, IsPosition: false);
        }

        if (NumberText.TryParse(cell, out double bare))
        {
            return new GridLabel(bare, null, null, IsPosition: false);
        }

        if (cell.Length > longest || Parts().Match(cell.Replace('\u2212', '-')) is not { Success: true } parts)
        {
            return null;
        }

        double Number(string group, double otherwise) =>
            NumberText.TryParse(parts.Groups[group].Value.Replace(',', '.'), out double number) ? number : otherwise;
        double value = Number("whole", 0) + (Number("over", 0) / Number("under", 1))
            + parts.Groups["part"].Value.Sum(char.GetNumericValue);
        string words = $"{parts.Groups["before"]} {parts.Groups["after"]}";
        var heading = new Heading(words);
        string? unit = heading.AnyUnit;
        bool mayBeStation = heading.IsLabelOf(0);
        bool mayBeWaterline = heading.IsLabelOf(2);
        int? axis = mayBeStation == mayBeWaterline ? null : mayBeStation ? 0 : 2;
        return (mayBeStation || mayBeWaterline) && double.IsFinite(value)
            ? new GridLabel(
                parts.Groups["sign"].Value == "-" ? -value : value,
                axis,
                unit,
                IsPosition: unit is not null || heading.Fit(axis ?? 0) > Heading.LinesOnly)
            : null;
    }

    public static bool IsPerpendicular(string cell) =>
        cell.Replace(".", "", StringComparison.Ordinal).ToUpperInvariant() is "AP" or "FP";

    /// <summary>Between blanks, "WL 1.5" falls into two cells, which this joins again.</summary>
    public static RawRow Rejoined(RawRow row)
    {
        List<string> cells = [];
        foreach (string cell in row.Cells)
        {
            if (cells is [.., var last] && CellNumbers.LooksLikeNumber(cell) && !last.Any(char.IsDigit)
                && Of($"{last} {cell}") is { Axis: not null }
                && (cells.Count > 1 || row.Cells.Length == 1 || IsRepeated(row)))
            {
                cells[^1] = $"{last} {cell}";
            }
            else
            {
                cells.Add(cell);
            }
        }

        return row with { Cells = [.. cells] };
    }

    /// <summary>
    /// Whether the first cell is part of a label, as in "WL 0 WL 1" and "St 5 1.2 2.4", and no corner before numbers.
    /// </summary>
    private static bool IsRepeated(RawRow row) => row.Cells.Count(cell => cell == row.Cells[0]) > 1
        || row.Cells[0].TrimEnd('.').ToLowerInvariant() is "st" or "sta" or "stn" or "fr";

    [GeneratedRegex(
        @"^(?<before>[^0-9¼½¾]*?(?:[a-zA-Z]-)?)(?<sign>[-+])?(?=[0-9¼½¾]|\.[0-9])(?:(?<over>[0-9]+)/(?<under>[0-9]+)|"
        + @"(?<whole>[0-9]*[.,]?[0-9]+)?(?: *(?<part>[¼½¾])|[ -](?<over>[0-9]+)/(?<under>[0-9]+))?)"
        + @"(?<after>[^0-9¼½¾]*)$")]
    private static partial Regex Parts();
}
