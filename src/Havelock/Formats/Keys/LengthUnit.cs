namespace Havelock.Formats;

/// <summary>The units in which a hull may be given.</summary>
internal static class LengthUnit
{
    public static string[] Names => ["m", "cm", "mm", "ft", "in"];

    /// <summary>The one of <see cref="Names"/> that a word stands for, or null.</summary>
    public static string? Named(string word) => word.ToLowerInvariant() switch
    {
        "m" or "metre" or "metres" or "meter" or "meters" => "m",
        "cm" or "centimetre" or "centimetres" or "centimeter" or "centimeters" => "cm",
        "mm" or "millimetre" or "millimetres" or "millimeter" or "millimeters" => "mm",
        "ft" or "foot" or "feet" => "ft",
        "in" or "inch" or "inches" => "in",
        _ => null,
    };

    /// <summary>The unit of so many metres, or null if it has no name here.</summary>
    public static string? OfSize(double meters) =>
        Array.Find(Names, name => Math.Abs((InMeters(name) / meters) - 1) < 1e-3);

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
