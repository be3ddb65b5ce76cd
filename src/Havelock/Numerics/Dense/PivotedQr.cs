using System.Runtime.CompilerServices;

namespace Havelock.Numerics;

/// <summary>
/// Column-pivoted QR that stops early, worked from the columns' inner products alone, since RᵀR = AᵀA (Harbrecht, Peters
/// and Schneider 2012). The columns may then be as long as one likes, even functions, and Q is never formed.
/// </summary>
/// <remarks>Squaring halves the digits: the tolerance should be above 1e-7 of the longest column.</remarks>
internal static class PivotedQr
{
    /// <summary>Fills the inner products of one column with every column.</summary>
    public delegate void InnerProducts(int column, Span<double> products);

    /// <summary>
    /// Picks, one after another, the column that lies farthest from the span of those picked so far, until none is
    /// farther than the tolerance. Null if that takes more than the most allowed.
    /// </summary>
    public static int[]? Pivots(
        ReadOnlySpan<double> squaredLengths, InnerProducts innerProducts, double tolerance, int maxPivots,
        Workers workers = default)
    {
        using var arena = new MatrixArena();
        int count = squaredLengths.Length;
        Matrix<double> transposedR = arena.Real<double>(count, Math.Min(count, maxPivots));
        Matrix<double> pivotColumn = arena.Real<double>(transposedR.Columns, 1);
        double[] remaining = squaredLengths.ToArray();
        var pivots = new List<int>();
        int pivot = Downdate(remaining, new double[count], 0);
        while (pivot >= 0 && remaining[pivot] > tolerance * tolerance)
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            int rank = pivots.Count;
            if (rank == transposedR.Columns)
            {
                return null;
            }

            innerProducts(pivot, transposedR.Column(rank));
            transposedR.Block(pivot, 0, 1, rank).TransposeTo(pivotColumn);
            Dense.MultiplyAdd(
                -1, transposedR.ColumnRange(0, rank), pivotColumn.RowRange(0, rank), transposedR.ColumnRange(rank, 1), workers);
            pivots.Add(pivot);
            double scale = 1 / Math.Sqrt(remaining[pivot]);
            remaining[pivot] = 0;
            pivot = Downdate(remaining, transposedR.Column(rank), scale);
        }

        return [.. pivots];
    }

    // Scales the new row of R, takes it from the columns' squared distances, and returns the farthest column.
    [MethodImpl(Simd.Kernel)]
    private static int Downdate(double[] remaining, Span<double> row, double scale)
    {
        int farthest = -1;
        double largest = 0;
        for (int column = 0; column < remaining.Length; column++)
        {
            double entry = row[column] *= scale, left = remaining[column] -= entry * entry;
            if (left > largest)
            {
                (farthest, largest) = (column, left);
            }
        }

        return farthest;
    }
}
