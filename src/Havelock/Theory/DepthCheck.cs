namespace Havelock.Theory;

/// <summary>What the theories of submerged bodies share.</summary>
internal static class DepthCheck
{
    /// <summary>Beyond this wavenumber times depth, the square of a wave's decay underflows.</summary>
    public const double Vanishing = 400;

    /// <summary>The depth of a body's centre, once it is known to keep the body under water.</summary>
    public static double Checked(double depth, double halfHeight, string halfHeightName) =>
        Require.Finite(depth, "depth") > halfHeight
            ? depth
            : throw new InputException(Text.Invariant(
                $"depth is {depth}, but must exceed {halfHeightName}, {halfHeight}, or the body breaks the surface. "
                + $"It is measured down from the surface to the body's centre."));
}
