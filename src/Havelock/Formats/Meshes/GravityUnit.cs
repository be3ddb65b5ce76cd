using Havelock.Geometry;

namespace Havelock.Formats;

/// <summary>Tells a file's unit of length from the acceleration of gravity that it gives in that unit.</summary>
internal static class GravityUnit
{
    private const double StandardGravity = 9.80665;

    // Wide enough for 10 m/s² and 32 ft/s².
    private const double Tolerance = 0.025;

    /// <summary>States no unit if the value fits none, as the 1 of a nondimensional file does not.</summary>
    public static FileStatement Statement(string keyword, double gravity)
    {
        foreach (double meters in LengthUnit.Names.Select(LengthUnit.InMeters))
        {
            if (Math.Abs((gravity * meters / StandardGravity) - 1) <= Tolerance)
            {
                return new FileStatement { MetersPerUnit = meters, UnitEvidence = Text.Invariant($"{keyword} is {gravity}") };
            }
        }

        return FileStatement.None;
    }
}
