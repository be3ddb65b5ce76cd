using System.Runtime.CompilerServices;

namespace Havelock.Numerics;

/// <summary>
/// A large matrix outside the managed heap that lasts as long as its owner, since solvers are not disposed.
/// Whoever uses the matrix keeps this object alive meanwhile.
/// </summary>
internal sealed class LastingMatrix : IDisposable
{
    private readonly MatrixArena arena = new();
    private long bytes;

    /// <summary>A matrix of zeros.</summary>
    public LastingMatrix(int rows, int columns)
    {
        Entries = arena.Real<float>(rows, columns);
        bytes = 1 + ((long)rows * columns * sizeof(float));
        GC.AddMemoryPressure(bytes);
    }

    ~LastingMatrix() => Free();

    public Matrix<float> Entries { get; }

    /// <summary>An odd number of cache lines, so that the columns do not compete for the same sets of the cache.</summary>
    public static int CompactStride(int rows) => Simd.Padded(rows) | Simd.MaxLanes;

    /// <summary>A smaller square matrix, packed at the start of this one's memory so that it touches few pages.</summary>
    public unsafe ComplexMatrix<float> CompactSquare(int size, bool isReal)
    {
        int stride = CompactStride(size);
        float* start = (float*)Unsafe.AsPointer(ref Entries.GetPinnableReference());
        Matrix<float> imaginary = isReal ? default : new(start + ((nint)stride * size), size, size, stride);
        return new ComplexMatrix<float>(new(start, size, size, stride), imaginary);
    }

    public void Dispose()
    {
        Free();
        GC.SuppressFinalize(this);
    }

    private void Free()
    {
        arena.Dispose();
        if (bytes > 0)
        {
            GC.RemoveMemoryPressure(bytes);
            bytes = 0;
        }
    }
}
