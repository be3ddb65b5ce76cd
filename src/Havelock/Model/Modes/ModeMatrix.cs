using Havelock.Numerics;

namespace Havelock.Model;

/// <summary>
/// A square matrix over a body's modes: surge, sway, heave, roll, pitch, yaw, then any flexible ones. The row is the
/// force and the column the motion, in SI units with rotations in radians.
/// </summary>
public sealed class ModeMatrix
{
    private readonly double[,] entries;

    /// <summary>Creates the matrix from a copy of its entries.</summary>
    /// <exception cref="InputException">The array is not square, or an entry is not finite.</exception>
    public ModeMatrix(double[,] entries)
    {
        if (entries.GetLength(0) != entries.GetLength(1))
        {
            throw new InputException(Text.Invariant(
                $"The matrix has {entries.GetLength(0)} rows and {entries.GetLength(1)} columns, but must be square."));
        }

        this.entries = (double[,])entries.Clone();
        foreach (double entry in entries)
        {
            Require.Between(entry, -1e100, 1e100, "An entry of the matrix");
        }
    }

    /// <summary>The number of rows, and of columns.</summary>
    public int Size => entries.GetLength(0);

    /// <summary>An entry, counted from 0.</summary>
    public double this[int force, int motion] => entries[force, motion];

    /// <summary>An entry among the rigid modes; of the first body, where the matrix covers several.</summary>
    public double this[RigidBodyMode force, RigidBodyMode motion] => entries[(int)force, (int)motion];

    internal static ModeMatrix Of(int size, Func<int, int, double> entry) => new(SquareArray.Of(size, entry));

    /// <summary>An entry, or zero for a mode beyond the matrix.</summary>
    internal double OrZero(int force, int motion) => force < Size && motion < Size ? entries[force, motion] : 0;
}
