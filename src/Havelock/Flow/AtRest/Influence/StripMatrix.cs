using System.Runtime.CompilerServices;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// A square complex matrix that is multiplied many times by a few columns. It is stored in strips of rows, column after
/// column with the real parts above the imaginary ones, as <see cref="StripProduct"/> takes them.
/// </summary>
internal sealed unsafe class StripMatrix : IDisposable
{
    /// <summary>The rows of a strip.</summary>
    public const int Height = StripProduct.Height / 2;

    private const int StripsAtOnce = 16;

    private readonly MatrixPool pool;
    private readonly LastingMatrix storage;
    private readonly float* start;

    /// <summary>Whole tiles of <see cref="GreenRow.Length"/> may be written, also beyond the size.</summary>
    public StripMatrix(int size, MatrixPool pool)
    {
        (Size, Padded) = (size, WavePoints.Padded(size));
        this.pool = pool;
        storage = pool.Borrow(2 * Height, Padded / Height * Padded);
        start = (float*)Unsafe.AsPointer(ref storage.Entries.GetPinnableReference());
    }

    public int Size { get; }

    public int Padded { get; }

    public static double BytesFor(int size) => 2.0 * sizeof(float) * WavePoints.Padded(size) * WavePoints.Padded(size);

    /// <summary>
    /// An entry's real part, followed by those below it in its strip. The imaginary part is <see cref="Height"/> further on.
    /// </summary>
    [MethodImpl(Simd.Inline)]
    public float* At(int row, int column) =>
        start + (((((nint)((uint)row / Height)) * Padded) + column) * (2 * Height)) + ((uint)row % Height);

    /// <summary>
    /// result = this × columns. Both hold their real parts in the left half and their imaginary parts in the right.
    /// </summary>
    public void Multiply(Matrix<float> columns, Matrix<float> result, Workers workers)
    {
        const int Rows = Height * StripsAtOnce;
        var turned = new Matrix<float>(columns.Columns, Size);
        columns.TransposeTo(turned);
        workers.For(
            (Size + Rows - 1) / Rows, task => MultiplyRows(task * Rows, Math.Min(Size, (task + 1) * Rows), turned, result));
        GC.KeepAlive(storage);
    }

    public void Dispose() => pool.Return(storage);

    [MethodImpl(Simd.Kernel)]
    private void MultiplyRows(int first, int end, Matrix<float> turned, Matrix<float> result)
    {
        int count = turned.Rows / 2;
        var products = new Matrix<float>(2 * Height, 2 * count);
        for (int row = first; row < end; row += Height)
        {
            fixed (float* rows = turned, sums = products)
            {
                StripProduct.Run(At(row, 0), Size, rows, 2 * count, sums);
            }

            for (int column = 0; column < count; column++)
            {
                Span<float> byReal = products.Column(column), byImaginary = products.Column(count + column);
                Span<float> real = result.Column(column), imaginary = result.Column(count + column);
                for (int i = 0; i < Math.Min(Height, end - row); i++)
                {
                    real[row + i] = byReal[i] - byImaginary[Height + i];
                    imaginary[row + i] = byReal[Height + i] + byImaginary[i];
                }
            }
        }
    }
}
