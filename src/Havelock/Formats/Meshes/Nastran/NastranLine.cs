using System.Globalization;
using System.Text;

namespace Havelock.Formats;

/// <summary>A line of Nastran bulk data, split into its fields.</summary>
/// <param name="Name">The entry's name, or the label of a continuation.</param>
/// <param name="Continues">It belongs to an entry above.</param>
/// <param name="Fields">Filled with blanks to a whole line.</param>
/// <param name="Marker">The label of the line that continues this one, or empty.</param>
internal sealed record NastranLine(string Name, bool Continues, List<ReadOnlyMemory<char>> Fields, string Marker)
{
    private const int SmallWidth = 8, FieldsPerLine = 8, MarkerColumn = 72, LineWidth = 80;

    public static NastranLine Split(ReadOnlyMemory<char> line)
    {
        // A comma past the tenth field is a remark.
        bool isFree = line.Span[..Math.Min(line.Length, MarkerColumn)].Contains(',');
        line = isFree || !line.Span.Contains('\t') ? line : WithoutTabs(line.Span).AsMemory();
        int nameEnd = isFree ? line.Span.IndexOf(',') : Math.Min(line.Length, SmallWidth);
        ReadOnlySpan<char> name = line.Span[..nameEnd].Trim();
        bool isLarge = name.StartsWith('*') || name.EndsWith('*');
        int count = isLarge ? FieldsPerLine / 2 : FieldsPerLine;
        var fields = new List<ReadOnlyMemory<char>>(count + 1);
        ReadOnlyMemory<char> rest = line[nameEnd..(isFree ? line.Length : Math.Min(line.Length, LineWidth))];
        while (!rest.IsEmpty)
        {
            rest = isFree ? rest[1..] : rest;
            int width = isFree ? rest.Span.IndexOf(',') : SmallWidth * FieldsPerLine / count;
            width = width < 0 ? rest.Length : Math.Min(width, rest.Length);
            fields.Add(rest[..width].Trim());
            rest = rest[width..];
        }

        // A free line may run on with data in place of a marker.
        bool hasMarker = fields.Count == count + 1
            && !(isFree && NumberText.TryParseFortran(fields[count].Span, out _));
        string marker = hasMarker ? Label(fields[count].Span) : "";
        fields.RemoveRange(hasMarker ? count : 0, hasMarker ? 1 : 0);
        while (fields.Count == 0 || fields.Count % count != 0)
        {
            fields.Add(default);
        }

        bool continues = name.IsEmpty || name[0] is '+' or '*';
        return new NastranLine(
            continues ? Label(name) : name.TrimEnd("* ").ToString().ToUpperInvariant(), continues, fields, marker);
    }

    /// <summary>
    /// The next line by a pattern, in which "=" repeats a field, "==" all the rest, and "*(2)" adds 2.
    /// </summary>
    public NastranLine Replicated(NastranLine pattern, Func<string, InputException> fault)
    {
        var fields = new List<ReadOnlyMemory<char>>();
        bool copiesRest = pattern.Name == "==";
        for (int place = 0; place < Math.Min(Fields.Count, FieldsPerLine); place++)
        {
            ReadOnlyMemory<char> rule = place < pattern.Fields.Count ? pattern.Fields[place] : default;
            copiesRest |= rule.Span is "==";
            fields.Add(copiesRest || rule.Span is "=" ? Fields[place]
                : rule.Span is ['*', .. var step] ? Sum(Fields[place].Span, step.Trim("()"), fault).AsMemory()
                : rule);
        }

        return this with { Fields = fields, Marker = "" };
    }

    private static string Sum(ReadOnlySpan<char> field, ReadOnlySpan<char> step, Func<string, InputException> fault) =>
        NumberText.TryParseFortran(field.IsEmpty ? "0" : field, out double value)
            && NumberText.TryParseFortran(step, out double increment)
            ? (value + increment).ToString(CultureInfo.InvariantCulture)
            : throw fault(
                $"the increment {TextFile.Quote(step)} cannot be added to {TextFile.Quote(field)}. Write the entry "
                + "in full.");

    private static string Label(ReadOnlySpan<char> marker) =>
        marker.TrimStart("+*").Trim().ToString().ToUpperInvariant();

    private static string WithoutTabs(ReadOnlySpan<char> line)
    {
        var spaced = new StringBuilder();
        foreach (char letter in line[..Math.Min(line.Length, LineWidth)])
        {
            spaced.Append(
                letter == '\t' ? ' ' : letter, letter == '\t' ? SmallWidth - (spaced.Length % SmallWidth) : 1);
        }

        return spaced.ToString();
    }
}
