namespace Havelock.Formats;

/// <summary>Where a grid of half-breadths lies in a sheet, and what its columns are called.</summary>
/// <param name="Rows">All those of the sheet.</param>
/// <param name="Header">The index of the row that labels the columns.</param>
/// <param name="First">The column of the first half-breadth.</param>
/// <param name="Labels">Of that column and those that follow it, rising or falling.</param>
internal sealed record GridLayout(List<RawRow> Rows, int Header, int First, List<GridLabel> Labels)
{
    private const int MinColumns = 2, MinRows = 2;

    // So many rows above the header may also name the columns that label the rows.
    private const int RowsAbove = 2;

    /// <summary>
    /// The column that gives each row's position: one headed as such, or else the one next to the grid.
    /// </summary>
    public int LabelColumn =>
        Enumerable.Range(0, First).Where(column => GridLabel.Of(Rows[Header + 1].Cell(column)) is not null)
            .Reverse().DefaultIfEmpty(First - 1)
            .MaxBy(column => Math.Max(HeadingOf(column).Fit(0), HeadingOf(column).Fit(2)));

    /// <summary>The sheet's grid, or null if it has none.</summary>
    public static GridLayout? Find(TableSheet sheet)
    {
        List<RawRow> Prepared(IEnumerable<RawRow> rows) => [.. rows
            .Select(row => sheet.Separator == DelimitedText.Blanks ? GridLabel.Rejoined(row) : row)
            .Where(row => !row.Cells.All(ColumnName.IsUnit)
                && !(row.IsComment && row.NumberCount == 0 && row.FilledCount < 3))];

        List<RawRow> top = Prepared(sheet.Top);
        GridLayout? found = null;
        for (int header = 0; header + MinRows < top.Count; header++)
        {
            // Of two rows of labels, such as numbers over heights, the lower is taken.
            GridLayout? next = At(top, header, sheet.Separator);
            found = next ?? found;
            if (found is not null && found.IsBody(top[header + 1]) && next is not null)
            {
                List<RawRow> rows = Prepared(sheet.AllRows());
                rows[found.Header] = found.Rows[found.Header];
                return found with { Rows = rows };
            }

            if (top[header].NumberCount > MinColumns && top[header].NumberCount == top[header].FilledCount
                && next is null)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>The text above a column that labels the rows.</summary>
    public Heading HeadingOf(int column) => new(
        Enumerable.Range(0, Math.Min(RowsAbove, Header) + 1).Select(up => Rows[Header - up])
            .Where((row, up) => up == 0 || row.FilledCount > 1).Select(row => row.Cell(column))
            .Where(cell => !CellNumbers.LooksLikeNumber(cell))
            .OrderByDescending(cell => new Heading(cell).Fit(0) > Heading.NoFit)
            .FirstOrDefault(cell => cell.Length > 0, ""));

    /// <summary>How many of a row's cells under the labels are numbers.</summary>
    public int NumberCount(RawRow row) =>
        Enumerable.Range(First, Labels.Count).Count(column => CellNumbers.LooksLikeNumber(row.Cell(column)));

    private static GridLayout? At(List<RawRow> rows, int header, char separator)
    {
        RawRow row = rows[header];
        RawRow below = rows[header + 1];

        // Between blanks nothing marks an empty corner.
        if (separator == DelimitedText.Blanks)
        {
            string[] cells = [.. row.Cells.SkipWhile(cell => cell == "#")];
            int words = cells.TakeWhile(cell => GridLabel.Of(cell) is null).Count();
            int lead = below.Cells.Length - (cells.Length - words);
            row = row with { Cells = lead == 1 ? [string.Join(' ', cells[..words]), .. cells[words..]] : cells };
        }

        for (int first = 1; first + MinColumns <= row.Cells.Length; first++)
        {
            // A corner of 0 is taken only at the top of a sheet that is numbers throughout.
            bool hasCorner =
                GridLabel.Of(row.Cells[first - 1]) is null || (header == 0 && first == 1 && row.Cells[0] == "0");
            List<GridLabel> labels = hasCorner ? Run(row.Cells[first..]) : [];
            bool isBare = labels.TrueForAll(label => label.Axis is null);
            var layout = new GridLayout(rows, header, first, labels);
            if (labels.Count >= MinColumns + (isBare ? 1 : 0)
                && rows.Skip(header + 1).Take(MinRows + RowsAbove).Count(layout.IsBody) >= MinRows)
            {
                return layout with { Rows = [.. rows[..header], row, .. rows[(header + 1)..]] };
            }

            if (GridLabel.Of(row.Cells[first - 1]) is not null)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>The labels from the first cell on, for as long as they keep rising or keep falling.</summary>
    private static List<GridLabel> Run(string[] cells)
    {
        List<GridLabel> labels = [];
        foreach (string cell in cells)
        {
            if (GridLabel.Of(cell) is not { } label || (labels.Count > 0 && label.Value == labels[^1].Value)
                || (labels.Count > 1 && label.Value > labels[^1].Value != labels[1].Value > labels[0].Value))
            {
                break;
            }

            labels.Add(label);
        }

        return labels;
    }

    private bool IsBody(RawRow row) =>
        Enumerable.Range(0, First).Any(column => GridLabel.Of(row.Cell(column)) is not null
                || GridLabel.IsPerpendicular(row.Cell(column)))
            && Enumerable.Range(First, Labels.Count).Count(column =>
                row.Cell(column) is "" or "-" || CellNumbers.LooksLikeNumber(row.Cell(column))) * 2 > Labels.Count
            && row.Cells.Length > First;
}
