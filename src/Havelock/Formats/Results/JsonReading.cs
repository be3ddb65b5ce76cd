using System.Text.Json;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>Reads back the values that <see cref="JsonValues"/> writes.</summary>
internal static class JsonReading
{
    public static double Number(this JsonElement element) =>
        element.ValueKind == JsonValueKind.String && element.GetString() == "inf" ? double.PositiveInfinity : element.GetDouble();

    public static double Number(this JsonElement owner, string name) => owner.GetProperty(name).Number();

    public static double? OptionalNumber(this JsonElement owner, string name) =>
        owner.TryGetProperty(name, out JsonElement value) ? value.Number() : null;

    public static string String(this JsonElement owner, string name) => owner.GetProperty(name).GetString() ?? "";

    public static IEnumerable<string> Strings(this JsonElement owner, string name) =>
        owner.GetProperty(name).EnumerateArray().Select(item => item.GetString() ?? "");

    public static Vector3D Vector(this JsonElement list) => new(list[0].GetDouble(), list[1].GetDouble(), list[2].GetDouble());

    public static Vector3D Vector(this JsonElement owner, string name) => owner.GetProperty(name).Vector();

    public static ModeMatrix Matrix(this JsonElement owner, string name)
    {
        JsonElement rows = owner.GetProperty(name);
        return ModeMatrix.Of(rows.GetArrayLength(), (force, motion) => rows[force][motion].GetDouble());
    }
}
