using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>
/// The table of offsets that DELFTship and FREE!ship export: ten lines of counts, flags and sizes; the waterlines'
/// heights; and for each station its x and half-breadths, then the deck's height and half-breadth and the keel's height
/// if flagged.
/// </summary>
internal static class DelftshipFormat
{
    /// <summary>Null if the text is anything else.</summary>
    public static OffsetTable? Read(string text, string path)
    {
        if (!text.AsSpan(0, Math.Min(text.Length, 100))
            .Contains("// Number of waterlines", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        List<RawRow> rows = Table.WithinLimits(DelimitedText.Rows(text, DelimitedText.Blanks, path), path);
        double[] Numbers(RawRow row) =>
            [.. row.Cells.TakeWhile(cell => !cell.StartsWith("//", StringComparison.Ordinal))
                .Select(cell => NumberText.TryParse(cell.Replace(',', '.'), out double value)
                    ? value
                    : throw InputException.At(path, row.Line, $"{TextFile.Quote(cell)} is not a number."))];
        double Setting(string name) =>
            rows.Find(row => string.Join(' ', row.Cells).EndsWith("// " + name, StringComparison.OrdinalIgnoreCase))
                is { } found ? Numbers(found).FirstOrDefault() : 0;

        List<RawRow> body = [.. rows.SkipWhile(row => row.Cells.Contains("//"))];
        double[] heights = body.Count > 0 ? Numbers(body[0]) : [];
        bool hasDeck = Setting("Read deckline") != 0;
        bool hasKeel = Setting("Read contour") != 0;
        int width = 1 + heights.Length + (hasDeck ? 2 : 0) + (hasKeel ? 1 : 0);
        List<double[]> stations = [.. body.Skip(1).Select(Numbers).Where(row => row.Length == width)];
        if (Setting("Read flat of bottom") != 0 || heights.Length != Setting("Number of waterlines")
            || stations.Count != Setting("Number of stations"))
        {
            throw new InputException(Text.Invariant(
                $"{path} should hold {Setting("Number of stations")} stations of {width} numbers, but has "
                    + $"{stations.Count}. Export the table again without the flat of bottom, or export the hull as a "
                    + $"mesh."));
        }

        Vector3D[] Section(double[] row)
        {
            List<Vector3D> points = [.. heights.Select((z, level) => new Vector3D(row[0], row[1 + level], z))];
            int shell = points.FindIndex(point => point.Y > 0) is >= 0 and var first
                ? first
                : points.FindIndex(point => point.Z > row[^1]);
            if (hasKeel && shell >= 0 && row[^1] < points[shell].Z)
            {
                points = [new Vector3D(row[0], 0, row[^1]), .. points[shell..]];
            }

            var deck = hasDeck ? new Vector3D(row[0], row[2 + heights.Length], row[1 + heights.Length]) : default;
            return deck.Y > 0 ? [.. points.Where(point => point.Z < deck.Z), deck] : [.. points];
        }

        var offsets = new OffsetTable(path, [.. stations.Select(Section)]);
        offsets.Stated = offsets.Stated with { Waterline = Setting("Draft") is > 0 and var draught ? draught : null };
        return offsets;
    }
}
