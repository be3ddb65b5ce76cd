using System.Collections.Concurrent;

namespace Havelock.Numerics;

/// <summary>
/// Room for the large matrix of each point that is being solved. Memory fresh from the system costs a page fault every
/// few columns, in all more than the assembly does, so the room passes from one point to the next.
/// </summary>
internal sealed class MatrixPool(int maxRows)
{
    private readonly ConcurrentStack<float[]> idle = new();

    /// <summary>Lends a square matrix whose entries are arbitrary.</summary>
    public unsafe TResult Lend<TResult>(int rows, bool real, Func<ComplexMatrix<float>, TResult> use)
    {
        // Pages that are never touched take no memory, so each room is made for the largest matrix.
        int length = (2 * Stride(maxRows) * maxRows) + Simd.MaxLanes;
        float[] room = idle.TryPop(out float[]? kept) ? kept : LargePages.Uninitialized<float>(length);
        try
        {
            fixed (float* start = room)
            {
                const int CacheLine = Simd.MaxLanes * sizeof(float);
                float* aligned = (float*)(((nint)start + CacheLine - 1) & -CacheLine);
                Matrix<float> Part(int index) => new(aligned + (index * Stride(rows) * rows), rows, rows, Stride(rows));
                return use(new ComplexMatrix<float>(Part(0), real ? default : Part(1)));
            }
        }
        finally
        {
            idle.Push(room);
        }
    }

    // An odd number of cache lines, so that the columns do not compete for the same sets of the cache.
    private static int Stride(int rows) => Simd.Padded(rows) | Simd.MaxLanes;
}
