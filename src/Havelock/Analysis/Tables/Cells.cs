using System.Collections.Immutable;
using System.Numerics;

namespace Havelock.Analysis;

/// <summary>Turns the solvers' numbers into the values of result rows.</summary>
internal static class Cells
{
    /// <summary>The value, or null in place of NaN or infinity. A zero loses its sign, as it does in a file.</summary>
    public static double? FiniteOrNull(double? value) => value is { } number && double.IsFinite(number) ? number + 0.0 : null;

    /// <summary>The real and imaginary parts, or two nulls.</summary>
    public static ImmutableArray<double?> Parts(Complex? value) =>
        value is { } number && Complex.IsFinite(number) ? [number.Real + 0.0, number.Imaginary + 0.0] : [null, null];
}
