using Havelock.Geometry;

namespace Havelock.Formats;

/// <summary>Reads a table whose columns are lengths in the unit that its body states.</summary>
internal static class LengthTable
{
    /// <summary>
    /// The unit of the first column that names one, and for each column the factor that brings it to that unit.
    /// </summary>
    public static (double[] Factors, string? Unit) Units(Table table, string[] columns)
    {
        table.Require(columns).TakesAnyUnit = true;
        string?[] units = [.. columns.Select(column => UnitOf(table, column))];
        string? first = Array.Find(units, unit => unit is not null);
        return ([.. units.Select(unit => unit is null ? 1 : LengthUnit.InMeters(unit) / LengthUnit.InMeters(first!))],
            first);
    }

    /// <summary>What a table states whose headers name this unit.</summary>
    /// <param name="path">The file.</param>
    /// <param name="stated">The unit of the headers.</param>
    /// <param name="units">The body's, which must be the same; or null if that is still to be chosen.</param>
    public static FileStatement Statement(string path, string stated, string? units) => units is null || units == stated
        ? new FileStatement { MetersPerUnit = LengthUnit.InMeters(stated), UnitEvidence = $"its header says {stated}" }
        : throw new InputException(
            $"{path}: the table is in {stated}, but the body's units are {units}. Set units = \"{stated}\" (--units "
                + "on the command line).");

    /// <summary>
    /// The rows but for remarks: those with no number in these columns, and a list of particulars under the table.
    /// </summary>
    public static IEnumerable<TableRow> RowsWithoutNotes(Table table, string[] columns)
    {
        int Numbers(TableRow row) => columns.Count(column => CellNumbers.LooksLikeNumber(row.Text(column)));
        bool IsWords(string cell) =>
            cell.Any(char.IsLetter) && !char.IsDigit(cell[0]) && !RawRow.IsSpreadsheetError(cell)
                && !cell.Equals("nan", StringComparison.OrdinalIgnoreCase);
        int last = table.Rows.Length - 1 - table.Rows.Reverse().TakeWhile(row => Numbers(row) < columns.Length).Count();
        bool IsNote(TableRow row, int index)
        {
            string? lead = columns.Select(row.Text).FirstOrDefault(cell => cell.Length > 0);
            int allowedNumbers = index > last ? columns.Length - 2 : 0;
            return lead is null || (IsWords(lead) && Numbers(row) <= allowedNumbers);
        }

        // A table without one whole row is told what is wrong with its first.
        return last < 0 ? table.Rows : table.Rows.Where((row, index) => !IsNote(row, index));
    }

    private static string? UnitOf(Table table, string column) =>
        LengthUnit.Named(table.UnitOf(column)) ?? (ColumnName.IsOtherThanSi(table.UnitOf(column))
            ? throw new InputException($"{table.Path}: column {column} is in {TextFile.Quote(table.UnitOf(column))}, "
                + $"but must be in one of {string.Join(", ", LengthUnit.Names)}.")
            : new Heading(column).Unit);
}
