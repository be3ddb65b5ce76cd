using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Havelock.Numerics;

/// <summary>A matrix that gives any one of its rows or columns.</summary>
internal interface IRowsAndColumns
{
    /// <summary>Overwrites a one-column matrix with a row.</summary>
    void Row(int row, ComplexMatrix<float> values);

    void Column(int column, ComplexMatrix<float> values);
}

/// <summary>
/// Writes a matrix of low rank as left × rightᵀ from a few of its rows and columns, by adaptive cross approximation with
/// partial pivoting (Bebendorf 2000). Both dimensions must be multiples of the widest vector.
/// </summary>
internal static class CrossApproximation
{
    /// <summary>Steps of this share of the rows, the golden section, never come near an earlier one.</summary>
    private const double Stride = 0.381966;

    /// <summary>
    /// So many rows in succession must add nothing: the pivots' next, and then rows that they may never come near.
    /// </summary>
    private const int QuietRows = 3;

    /// <summary>The number of columns of the factors that were set; null if they have too few.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="rows">Its rows. Any further rows of the left factor are padding, and are set to zero.</param>
    /// <param name="left">At least as many rows as it has. Real if it is.</param>
    /// <param name="right">A row for each of its columns.</param>
    /// <param name="tolerance">What may be left out, as a share of its Frobenius norm.</param>
    /// <param name="negligible">A norm that may be left out in any case.</param>
    public static int? Factor(
        IRowsAndColumns matrix, int rows, ComplexMatrix<float> left, ComplexMatrix<float> right, double tolerance,
        double negligible)
    {
        int rank = 0, row = rows / 2, trials = 0, quiet = 0, visits = 0;
        double squares = 0;
        var isVisited = new bool[rows];
        while (rank < left.Columns)
        {
            ComplexMatrix<float> across = right.ColumnRange(rank, 1), down = left.ColumnRange(rank, 1);
            isVisited[row] = true;
            matrix.Row(row, across);
            SubtractKnown(right, rank, left, row);
            (int column, double rowSquares) = Largest(across);
            double added = 0;

            // A row that is well within the tolerance would add only noise.
            if (rowSquares * rows > 0.25 * Math.Max(tolerance * tolerance * squares, negligible * negligible))
            {
                matrix.Column(column, down);
                down.RowRange(rows, down.Rows - rows).Clear();
                SubtractKnown(left, rank, right, column);
                Complex pivot = across[column, 0];
                Scale(across, 1 / pivot);
                down[row, 0] = 0;
                (int next, double columnSquares) = Largest(down);
                down[row, 0] = pivot;
                double pivotSquared = pivot.Magnitude * pivot.Magnitude;
                added = (columnSquares + pivotSquared) * rowSquares / pivotSquared;
                squares += added;
                row = next;
                rank++;
            }

            quiet = added <= Math.Max(tolerance * tolerance * squares, negligible * negligible) ? quiet + 1 : 0;
            if (quiet == QuietRows || ++visits == rows)
            {
                return rank;
            }

            row = quiet > 0 ? (int)(++trials * Stride % 1 * rows) : row;
            while (isVisited[row])
            {
                row = (row + 1) % rows;
            }
        }

        return null;
    }

    /// <summary>Takes from one factor's newest column what its earlier ones give at one row of the other factor.</summary>
    [MethodImpl(Simd.Kernel)]
    private static void SubtractKnown(ComplexMatrix<float> factor, int rank, ComplexMatrix<float> other, int row)
    {
        Span<Vector<float>> real = AsVectors(factor.Real, rank), imaginary = AsVectors(factor.Imaginary, rank);
        for (int known = 0; known < rank; known++)
        {
            Span<Vector<float>> knownReal = AsVectors(factor.Real, known), knownImaginary = AsVectors(factor.Imaginary, known);
            Vector<float> a = new(other.Real[row, known]), b = new(other.IsReal ? 0 : other.Imaginary[row, known]);
            for (int i = 0; factor.IsReal && i < real.Length; i++)
            {
                real[i] -= a * knownReal[i];
            }

            for (int i = 0; i < imaginary.Length; i++)
            {
                real[i] -= (a * knownReal[i]) - (b * knownImaginary[i]);
                imaginary[i] -= (a * knownImaginary[i]) + (b * knownReal[i]);
            }
        }
    }

    [MethodImpl(Simd.Kernel)]
    private static void Scale(ComplexMatrix<float> column, Complex factor)
    {
        Span<Vector<float>> real = AsVectors(column.Real, 0), imaginary = AsVectors(column.Imaginary, 0);
        Vector<float> a = new((float)factor.Real), b = new((float)factor.Imaginary);
        for (int i = 0; i < real.Length; i++)
        {
            Vector<float> x = real[i], y = column.IsReal ? default : imaginary[i];
            real[i] = (a * x) - (b * y);
            if (!column.IsReal)
            {
                imaginary[i] = (a * y) + (b * x);
            }
        }
    }

    /// <summary>The place of a column's largest entry, and the sum of the squares of all.</summary>
    [MethodImpl(Simd.Kernel)]
    private static (int Place, double Squares) Largest(ComplexMatrix<float> column)
    {
        Span<Vector<float>> real = AsVectors(column.Real, 0), imaginary = AsVectors(column.Imaginary, 0);
        Vector<float> sums = default, largest = default;
        Vector<int> places = default;
        for (int i = 0; i < real.Length; i++)
        {
            Vector<float> squares = (real[i] * real[i]) + (imaginary.IsEmpty ? default : imaginary[i] * imaginary[i]);
            sums += squares;
            places = Vector.ConditionalSelect(Vector.GreaterThan(squares, largest), new Vector<int>(i), places);
            largest = Vector.MaxNative(largest, squares);
        }

        int best = 0;
        for (int lane = 1; lane < Vector<float>.Count; lane++)
        {
            best = largest[lane] > largest[best] ? lane : best;
        }

        return ((places[best] * Vector<float>.Count) + best, Vector.Sum(sums));
    }

    [MethodImpl(Simd.Inline)]
    private static Span<Vector<float>> AsVectors(Matrix<float> matrix, int column) =>
        matrix.IsEmpty ? default : MemoryMarshal.Cast<float, Vector<float>>(matrix.Column(column));
}
