namespace Havelock.Formats;

/// <summary>The units in which a hull may be given.</summary>
internal static class LengthUnit
{
    public static string[] Names => ["m", "cm", "mm", "ft", "in"];

    public static double InMeters(string name) => name switch
    {
        "m" => 1,
        "cm" => 0.01,
        "mm" => 0.001,
        "ft" => 0.3048,
        "in" => 0.0254,
        _ => throw new InputException($"The unit is '{name}', but must be one of {string.Join(", ", Names)}."),
    };
}
