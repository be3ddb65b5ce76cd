namespace Havelock.Formats;

/// <summary>The trimmed cells of a row that is not empty, without the empty ones at its end.</summary>
/// <param name="Line">The line of the file or the row of the sheet, from 1.</param>
/// <param name="Cells">At least one.</param>
internal sealed record RawRow(int Line, string[] Cells)
{
    /// <summary>A spreadsheet's errors, such as #N/A and #DIV/0!, begin as a comment does, but stand for a value.</summary>
    public bool IsComment =>
        Cells[0].StartsWith('#') && !((Cells.Length > 1 || IsErrorAlone(Cells[0])) && IsSpreadsheetError(Cells[0]));

    public int NumberCount => Cells.Count(CellNumbers.LooksLikeNumber);

    public int FilledCount => Cells.Count(cell => cell.Length > 0);

    /// <summary>Null if every cell is empty.</summary>
    public static RawRow? Of(int line, List<string> cells)
    {
        int count = cells.FindLastIndex(cell => cell.Length > 0) + 1;
        return count == 0 ? null : new RawRow(line, [.. cells.Take(count)]);
    }

    /// <summary>Empty beyond the row's end.</summary>
    public string Cell(int column) => (uint)column < Cells.Length ? Cells[column] : "";

    public static bool IsSpreadsheetError(string cell) =>
        cell is "#N/A" or "#NV" or ['#', not ' ', .., '!' or '?'] || (cell.Length > 3 && cell.TrimStart('#').Length == 0);

    // Alone in its row, "#####" is a rule and "#Note!" a remark.
    private static bool IsErrorAlone(string cell) =>
        cell.Any(char.IsUpper) && !cell.Any(char.IsLower) && !cell.Contains(' ');
}
