using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>
/// An entry of Nastran bulk data. Its fields count from 0 after the name, eight to a line of small fields.
/// </summary>
internal sealed class NastranCard(string name, List<ReadOnlyMemory<char>> fields, string path, int line)
{
    /// <summary>In capitals, and without the star of the large-field form.</summary>
    public string Name => name;

    public List<ReadOnlyMemory<char>> Fields => fields;

    public ReadOnlySpan<char> this[int field] => field < Fields.Count ? Fields[field].Span : [];

    public bool Has(int field) => !this[field].IsEmpty;

    /// <summary>A blank field takes the fallback, or is refused if there is none.</summary>
    public long Integer(int field, string what, long? fallback = null) =>
        NumberText.TryParseWhole(this[field], out long value) ? value
        : !Has(field) && fallback is { } blank ? blank
        : throw Unexpected(field, what);

    /// <summary>A blank field is zero.</summary>
    public double Number(int field) =>
        !Has(field) ? 0
            : NumberText.TryParseFortran(this[field], out double value) ? value
            : throw Unexpected(field, "a coordinate");

    public Vector3D Point(int first) => new(Number(first), Number(first + 1), Number(first + 2));

    public InputException Fault(string message) => InputException.At(path, line, message);

    private InputException Unexpected(int field, string what) => Fault(
        $"expected {what} in {TextFile.Quote(name)}, but found "
        + $"{(Has(field) ? TextFile.Quote(this[field]) : "a blank")}. Fields are 8 columns wide, or 16 after a name "
        + "with a star, or separated by commas.");
}
