namespace Havelock.Green;

/// <summary>
/// The separations at which the Green function is tabulated: X = i StepX for |i| &lt; CountX, Y = j StepY for 0 ≤ j &lt; CountY,
/// and Z = z + ζ = -(MinDepth + k StepZ) for 0 ≤ k &lt; CountZ.
/// </summary>
internal readonly record struct TableGrid(
    double StepX, int CountX, double StepY, int CountY, double MinDepth, double StepZ, int CountZ)
{
    /// <summary>
    /// Over a bed a part of the function depends on z - ζ. It has this many further levels, at |z - ζ| = k StepZ.
    /// </summary>
    public int CountDifferences { get; init; }

    public int Levels => CountZ + CountDifferences;

    public Separations Reach => new((CountX - 1) * StepX, (CountY - 1) * StepY, MinDepth, MinDepth + ((CountZ - 1) * StepZ));

    /// <summary>The number of pairs of a Y and a level. A table has a column for each, numbered j Levels + k.</summary>
    public int Lines => CountY * Levels;
}
