using Havelock.Numerics;

namespace Havelock.Model;

/// <summary>
/// The ranges of a case's quantities. They are far wider than any real use, and keep the arithmetic from overflowing.
/// </summary>
internal static class InputRange
{
    public const double Min = 1e-6, Max = 1e6;

    private const double MinMass = 1e-12, MaxMass = 1e18;

    /// <summary>A size, a frequency, a density or the like, in SI units.</summary>
    public static double Positive(double value, string name) => Require.Between(Require.Positive(value, name), Min, Max, name);

    public static double Mass(double value, string name) =>
        Require.Between(Require.Positive(value, name), MinMass, MaxMass, name);

    public static bool IsMass(double value) => value is >= MinMass and <= MaxMass;

    public static double Speed(double value, string name) => Require.Between(Require.NotNegative(value, name), 0, 1e4, name);

    public static double Angle(double value, string name) => Require.Between(value, -3600, 3600, name);

    public static Vector3D Vector(Vector3D vector, string name) => vector.Length <= 10 * Max
        ? vector
        : throw new InputException(Text.Invariant($"{name} is {vector}, but must be three numbers within ±{10 * Max:0e0}."));
}
