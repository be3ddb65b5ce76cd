using System.Numerics;
using System.Runtime.CompilerServices;

namespace Havelock.Numerics;

/// <summary>Which factors of a product are transposed. None is conjugated.</summary>
[Flags]
internal enum Transpose
{
    None = 0,
    Left = 1,
    Right = 2,
    Both = Left | Right,
}

/// <summary>Products of dense matrices and vectors. A result must not overlap a factor.</summary>
internal static class Dense
{
    // A tile is one thread's task. It is wide so that packing the left factor costs little beside the arithmetic.
    private const int TileRows = 192, TileColumns = 768;

    // With fewer multiplications than this, waking a second thread costs more than it saves.
    private const double MinSharedWork = 1e6;

    /// <summary>result += scale × left × right, all real.</summary>
    public static void MultiplyAdd<T>(
        double scale, Matrix<T> left, Matrix<T> right, Matrix<T> result, Workers workers = default, Transpose transpose = default)
        where T : unmanaged, IFloatingPointIeee754<T> =>
        MultiplyAdd<T>(scale, left, right, (ComplexMatrix<T>)result, workers, transpose);

    /// <summary>result += scale × left × right. Either factor may be a real matrix.</summary>
    public static void MultiplyAdd<T>(
        double scale, ComplexMatrix<T> left, ComplexMatrix<T> right, ComplexMatrix<T> result,
        Workers workers = default, Transpose transpose = default, SimdWidth width = default)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        if ((transpose & Transpose.Right) != 0)
        {
            using var arena = new MatrixArena();
            var turned = new ComplexMatrix<T>(Transposed(right.Real, arena), Transposed(right.Imaginary, arena));
            MultiplyAdd(scale, left, turned, result, workers, transpose & Transpose.Left, width);
            return;
        }

        bool turnLeft = transpose == Transpose.Left;
        (int rows, int depth) = turnLeft ? (left.Columns, left.Rows) : (left.Rows, left.Columns);
        if (rows != result.Rows || depth != right.Rows || right.Columns != result.Columns)
        {
            throw new ArgumentException("The matrices' sizes do not fit a product.");
        }

        if (rows == 0 || depth == 0 || result.Columns == 0)
        {
            return;
        }

        if (result.IsReal && !(left.IsReal && right.IsReal))
        {
            throw new ArgumentException("A product with a complex factor needs a complex result.");
        }

        if (rows <= TileRows && result.Columns <= TileColumns)
        {
            AddTile(T.CreateTruncating(scale), left, right, result, turnLeft, width);
        }
        else
        {
            AddTiles(T.CreateTruncating(scale), left, right, result, turnLeft, workers, width);
        }
    }

    /// <summary>target += scale × source.</summary>
    public static void AddScaled<T>(T scale, ReadOnlySpan<T> source, Span<T> target, SimdWidth width = default)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        var kernel = new AddScaledKernel<T>(scale, source, target[..source.Length]);
        Simd.Run<AddScaledKernel<T>, T>(ref kernel, width);
    }

    /// <summary>The same for a matrix, added to the top left of another. The source may be real.</summary>
    public static void AddScaled<T>(T scale, ComplexMatrix<T> source, ComplexMatrix<T> target)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        for (int column = 0; column < source.Columns; column++)
        {
            AddScaled<T>(scale, source.Real.Column(column), target.Real.Column(column));
            if (!source.IsReal)
            {
                AddScaled<T>(scale, source.Imaginary.Column(column), target.Imaginary.Column(column));
            }
        }
    }

    public static T Dot<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right, SimdWidth width = default)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        var kernel = new DotKernel<T>(left, right[..left.Length]);
        Simd.Run<DotKernel<T>, T>(ref kernel, width);
        return kernel.Sum;
    }

    private static Matrix<T> Transposed<T>(Matrix<T> matrix, MatrixArena arena)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        Matrix<T> turned = arena.Real<T>(matrix.Columns, matrix.Rows);
        matrix.TransposeTo(turned);
        return turned;
    }

    private static void AddTiles<T>(
        T scale, ComplexMatrix<T> left, ComplexMatrix<T> right, ComplexMatrix<T> result, bool turnLeft, Workers workers,
        SimdWidth width)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        int down = (result.Rows + TileRows - 1) / TileRows, across = (result.Columns + TileColumns - 1) / TileColumns;
        double work = (double)result.Rows * result.Columns * right.Rows * (left.IsReal ? 1 : 4);
        (work < MinSharedWork ? workers.Single : workers).For(down * across, tile =>
        {
            int row = tile % down * TileRows, rows = Math.Min(TileRows, result.Rows - row);
            int column = tile / down * TileColumns, columns = Math.Min(TileColumns, result.Columns - column);
            ComplexMatrix<T> band = turnLeft ? left.ColumnRange(row, rows) : left.RowRange(row, rows);
            AddTile(scale, band, right.ColumnRange(column, columns), result.Block(row, column, rows, columns), turnLeft, width);
        });
    }

    // (a + ib)(c + id) = a(c + id) + b(-d + ic): each part of the left factor is packed once and used twice.
    [MethodImpl(Simd.Kernel)]
    private static void AddTile<T>(
        T scale, in ComplexMatrix<T> left, in ComplexMatrix<T> right, in ComplexMatrix<T> result, bool turnLeft, SimdWidth width)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        var kernel = new ProductKernel<T>(
            left.Real, turnLeft, new(scale, right.Real, result.Real), new(scale, right.Imaginary, result.Imaginary));
        Simd.Run<ProductKernel<T>, T>(ref kernel, width);
        if (!left.IsReal)
        {
            kernel = new ProductKernel<T>(
                left.Imaginary, turnLeft, new(scale, right.Real, result.Imaginary), new(-scale, right.Imaginary, result.Real));
            Simd.Run<ProductKernel<T>, T>(ref kernel, width);
        }
    }

    private readonly ref struct AddScaledKernel<T>(T scale, ReadOnlySpan<T> source, Span<T> target) : ISimdKernel<T>
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        private readonly ReadOnlySpan<T> source = source;
        private readonly Span<T> target = target;

        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, T>
        {
            fixed (T* from = source, to = target)
            {
                int index = 0, count = source.Length;
                for (TVector factor = TVector.Create(scale); index <= count - TVector.Count; index += TVector.Count)
                {
                    TVector.MultiplyAdd(factor, TVector.Load(from + index), TVector.Load(to + index)).Store(to + index);
                }

                for (; index < count; index++)
                {
                    to[index] += scale * from[index];
                }
            }
        }
    }

    private ref struct DotKernel<T>(ReadOnlySpan<T> left, ReadOnlySpan<T> right) : ISimdKernel<T>
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        private readonly ReadOnlySpan<T> left = left, right = right;

        public T Sum { get; private set; }

        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, T>
        {
            fixed (T* a = left, b = right)
            {
                int index = 0, count = left.Length, lanes = TVector.Count;
                TVector even = default, odd = default;
                for (; index <= count - (2 * lanes); index += 2 * lanes)
                {
                    even = TVector.MultiplyAdd(TVector.Load(a + index), TVector.Load(b + index), even);
                    odd = TVector.MultiplyAdd(TVector.Load(a + index + lanes), TVector.Load(b + index + lanes), odd);
                }

                T sum = TVector.Sum(even + odd);
                for (; index < count; index++)
                {
                    sum += a[index] * b[index];
                }

                Sum = sum;
            }
        }
    }
}
