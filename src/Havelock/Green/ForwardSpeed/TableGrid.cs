namespace Havelock.Green;

/// <summary>
/// The separations at which the Green function is tabulated: X = i StepX for |i| &lt; CountX, Y = j StepY for 0 ≤ j &lt; CountY,
/// and Z = z + ζ = -(MinDepth + k StepZ) for 0 ≤ k &lt; CountZ.
/// </summary>
internal readonly record struct TableGrid(
    double StepX, int CountX, double StepY, int CountY, double MinDepth, double StepZ, int CountZ)
{
    public Separations Reach => new((CountX - 1) * StepX, (CountY - 1) * StepY, MinDepth, MinDepth + ((CountZ - 1) * StepZ));

    /// <summary>The number of pairs (j, k). A table has a column for each, numbered j CountZ + k.</summary>
    public int Lines => CountY * CountZ;
}
