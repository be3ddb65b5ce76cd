using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>A block as it is first found: left × rightᵀ if it is far, and otherwise left alone.</summary>
/// <param name="Block">The block.</param>
/// <param name="Left">A row for each of its rows.</param>
/// <param name="Right">A row for each of its columns; null if the block is kept whole.</param>
internal sealed record BlockFactors(Block Block, ComplexMatrix<float> Left, ComplexMatrix<float>? Right)
{
    /// <summary>What is left out of a far block, as a share of it.</summary>
    private const double Tolerance = 5e-5;

    /// <summary>Beside the unit diagonal, a block's error of this norm is lost in rounding.</summary>
    private const double Negligible = 1e-7;

    /// <summary>A block that needs more, as one many wavelengths long does, is cut up.</summary>
    private const int MaxRank = 64;

    /// <summary>Finds a block, and the potentials at its rows of some sources on its panels. Null if it must be cut up.</summary>
    /// <param name="entries">The function.</param>
    /// <param name="block">Far, or between two leaves.</param>
    /// <param name="strengths">A row for each of the block's columns.</param>
    /// <param name="potentials">Gains them.</param>
    /// <param name="room">Holds the result.</param>
    public static BlockFactors? Of(
        BlockEntries entries, Block block, Matrix<float> strengths, ComplexMatrix<float> potentials, Scratch room)
    {
        int rows = block.Rows.Count, columns = block.Columns.Count;
        if (entries.SourceScale(block) is { } scale)
        {
            int maxRank = Math.Min(MaxRank, rows * columns / (rows + columns));
            ComplexMatrix<float> left = room.Take(0, rows, maxRank), right = room.Take(1, 2 * columns, maxRank);
            BlockReader far = entries.Read(block, (float)scale);
            if (CrossApproximation.Factor(far, block.Rows.Unknowns, left, right, Tolerance, Negligible) is { } rank)
            {
                ComplexMatrix<float> sums = room.Take(2, rank, strengths.Columns);
                sums.Clear();
                if (rank > 0)
                {
                    Dense.MultiplyAdd(
                        1 / scale, right.Block(columns, 0, columns, rank), strengths, sums, default, Transpose.Left);
                    Dense.MultiplyAdd(1, left.ColumnRange(0, rank), sums, potentials);
                }

                return new BlockFactors(block, left.ColumnRange(0, rank), right.Block(0, 0, columns, rank));
            }
        }

        if (rows > ClusterTree.Leaf || columns > ClusterTree.Leaf)
        {
            return null;
        }

        ComplexMatrix<float> whole = room.Take(0, rows, columns), sources = room.Take(1, rows, columns);
        BlockReader reader = entries.Read(block, 1);
        for (int column = 0; column < columns; column++)
        {
            reader.Columns(column, whole.ColumnRange(column, 1), sources.ColumnRange(column, 1));
        }

        Dense.MultiplyAdd(1, sources, strengths, potentials);
        return new BlockFactors(block, whole, null);
    }

    /// <summary>
    /// Sets the block's part of the coarse matrix: the mean over a cell of rows of the sum over a cell of columns.
    /// </summary>
    public void Coarsen(ClusterTree tree, ComplexMatrix<float> coarse)
    {
        int size = tree.CellSize;
        ComplexMatrix<float> target =
            coarse.Block(
                Block.Rows.First / size, Block.Columns.First / size, Block.Rows.Count / size, Block.Columns.Count / size);
        ComplexMatrix<float> means = CellSums(Left, size, tree.CellShares.AsSpan(Block.Rows.First));
        if (Right is { } right)
        {
            Dense.MultiplyAdd(1, means, Transposed(CellSums(right, size, [])), target);
            return;
        }

        Transposed(CellSums(Transposed(means), size, [])).CopyTo(target);
    }

    private static ComplexMatrix<float> Transposed(ComplexMatrix<float> matrix)
    {
        static Matrix<float> Turned(Matrix<float> part)
        {
            var turned = new Matrix<float>(part.Columns, part.Rows);
            part.TransposeTo(turned);
            return turned;
        }

        return new ComplexMatrix<float>(Turned(matrix.Real), Turned(matrix.Imaginary));
    }

    private static ComplexMatrix<float> CellSums(ComplexMatrix<float> matrix, int size, ReadOnlySpan<float> weights) =>
        new(CellSums(matrix.Real, size, weights), CellSums(matrix.Imaginary, size, weights));

    [MethodImpl(Simd.Kernel)]
    private static Matrix<float> CellSums(Matrix<float> matrix, int size, ReadOnlySpan<float> weights)
    {
        var sums = new Matrix<float>(matrix.Rows / size, matrix.Columns);
        for (int column = 0; column < sums.Columns; column++)
        {
            Span<float> values = matrix.Column(column), target = sums.Column(column);
            for (int cell = 0; cell < target.Length; cell++)
            {
                Vector128<float> sum = default;
                for (int row = cell * size; row < (cell + 1) * size; row += Vector128<float>.Count)
                {
                    var some = Vector128.Create<float>(values[row..]);
                    sum += weights.IsEmpty ? some : some * Vector128.Create(weights[row..]);
                }

                target[cell] = Vector128.Sum(sum);
            }
        }

        return sums;
    }

    /// <summary>One thread's room for a few matrices, which passes from block to block.</summary>
    internal sealed class Scratch(bool isReal)
    {
        private readonly float[][] slots = [[], [], []];

        /// <summary>Its entries are arbitrary, and it lasts until its slot is taken again.</summary>
        public ComplexMatrix<float> Take(int slot, int rows, int columns)
        {
            int parts = isReal ? 1 : 2;
            if (slots[slot].Length < parts * rows * columns)
            {
                slots[slot] = GC.AllocateUninitializedArray<float>(parts * rows * columns);
            }

            var all = new Matrix<float>(slots[slot], rows, parts * columns);
            return isReal ? all : ComplexMatrix<float>.OfHalves(all);
        }
    }
}
