using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>Writes the project's values as JSON. A null is left out, and infinity is the text "inf".</summary>
internal static class JsonValues
{
    /// <summary>The text of one object, whose members the action writes.</summary>
    public static string ObjectText(Action<Utf8JsonWriter> writeMembers, bool indented = true)
    {
        var buffer = new ArrayBufferWriter<byte>();

        // These files are never pasted into a page, so quotes and accents can stay readable.
        using (var json = new Utf8JsonWriter(
            buffer, new() { Indented = indented, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    public static void Object(this Utf8JsonWriter json, string name, Action writeMembers)
    {
        json.WriteStartObject(name);
        writeMembers();
        json.WriteEndObject();
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers) =>
        json.List(name, items, item =>
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        });

    public static void List<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeItem)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeItem(item);
        }

        json.WriteEndArray();
    }

    public static void Strings(this Utf8JsonWriter json, string name, IEnumerable<string>? items)
    {
        if (items is not null)
        {
            json.List(name, items, json.WriteStringValue);
        }
    }

    public static void Text(this Utf8JsonWriter json, string name, string? value)
    {
        if (value is not null)
        {
            json.WriteString(name, value);
        }
    }

    public static void Flag(this Utf8JsonWriter json, string name, bool? value)
    {
        if (value is { } flag)
        {
            json.WriteBoolean(name, flag);
        }
    }

    public static void Number(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(Digits(number), skipInputValidation: true);
        }
    }

    /// <summary>A list of numbers, on one line.</summary>
    public static void Numbers(this Utf8JsonWriter json, string name, IEnumerable<double>? values)
    {
        if (values is not null)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(Line(values), skipInputValidation: true);
        }
    }

    public static void Vector(this Utf8JsonWriter json, string name, Vector3D? vector) =>
        json.Numbers(name, vector is { } v ? [v.X, v.Y, v.Z] : null);

    public static void Matrix(this Utf8JsonWriter json, string name, ModeMatrix? matrix)
    {
        if (matrix is not null)
        {
            IEnumerable<int> modes = Enumerable.Range(0, matrix.Size);
            string indent = "\n" + new string(' ', 2 * json.CurrentDepth);
            json.WritePropertyName(name);
            IEnumerable<string> rows = modes.Select(force => indent + "  " + Line(modes.Select(motion => matrix[force, motion])));
            json.WriteRawValue($"[{string.Join(',', rows)}{indent}]", skipInputValidation: true);
        }
    }

    private static string Line(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Digits))}]";

    private static string Digits(double value) =>
        double.IsFinite(value) ? Havelock.Text.Invariant($"{value + 0.0}")
        : double.IsPositiveInfinity(value) ? "\"inf\""
        : "null";
}
