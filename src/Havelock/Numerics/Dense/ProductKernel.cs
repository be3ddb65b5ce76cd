using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Havelock.Numerics;

/// <summary>Result += Scale × (the kernel's left factor) × Right. Skipped where Right is empty.</summary>
internal readonly record struct ProductTerm<T>(T Scale, Matrix<T> Right, Matrix<T> Result)
    where T : unmanaged, IFloatingPointIeee754<T>;

/// <summary>
/// Adds two real products that share their left factor, blocked after Goto and van de Geijn (2008). The left factor is
/// cut into strips two vectors high, and a strip times six columns is summed in twelve registers.
/// </summary>
internal readonly unsafe struct ProductKernel<T>(Matrix<T> left, bool turnLeft, ProductTerm<T> first, ProductTerm<T> second)
    : ISimdKernel<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Columns = 6;

    // A packed block of this depth and a tile's height stays in the second-level cache.
    private const int PackedDepth = 256;

    // A left factor that is used only a few times is read in place, as few columns at once as the prefetcher can follow.
    private const int StreamedDepth = 16, MaxStreamedColumns = 12;

    // Up to this height the columns lie so close together that packing gains nothing.
    private const int LongestUnpackedStride = 160;

    [MethodImpl(Simd.Kernel)]
    public void Run<TVector>()
        where TVector : struct, ISimd<TVector, T>
    {
        int height = 2 * TVector.Count, rows = first.Result.Rows, depth = first.Right.Rows;
        bool compact = left.Stride <= LongestUnpackedStride;
        bool inPlace = !turnLeft && (compact || first.Right.Columns + second.Right.Columns <= MaxStreamedColumns);
        int step = Math.Min(depth, inPlace && !compact ? StreamedDepth : PackedDepth);

        // A last strip that is not full is always packed, with zeros below it.
        int firstPacked = inPlace ? rows - (rows % height) : 0;
        int packedRows = (rows - firstPacked + height - 1) / height * height;
        T* spill = (T*)NativeMemory.AlignedAlloc((nuint)(((packedRows * step) + (height * Columns)) * sizeof(T)), 64);
        T* packed = spill + (height * Columns);
        fixed (T* source = left)
        {
            for (int start = 0; start < depth; start += step)
            {
                int count = Math.Min(step, depth - start);
                T* block = source + (turnLeft ? start : (nint)start * left.Stride);
                Pack<TVector>(block + firstPacked, rows - firstPacked, count, packed);
                Add<TVector>(first, block, firstPacked, packed, start, count, spill);
                if (!second.Right.IsEmpty)
                {
                    Add<TVector>(second, block, firstPacked, packed, start, count, spill);
                }
            }
        }

        NativeMemory.AlignedFree(spill);
    }

    [MethodImpl(Simd.Kernel)]
    private static void AddStrip<TVector>(T* strip, nint stripStride, T* right, nint rightStride, int columns, int depth, T* sums)
        where TVector : struct, ISimd<TVector, T>
    {
        // Columns past the last repeat it, and their sums are not used.
        T* b0 = right, b1 = columns > 1 ? b0 + rightStride : b0, b2 = columns > 2 ? b1 + rightStride : b1;
        T* b3 = columns > 3 ? b2 + rightStride : b2, b4 = columns > 4 ? b3 + rightStride : b3;
        T* b5 = columns > 5 ? b4 + rightStride : b4;
        TVector upper0 = default, upper1 = default, upper2 = default, upper3 = default, upper4 = default, upper5 = default;
        TVector lower0 = default, lower1 = default, lower2 = default, lower3 = default, lower4 = default, lower5 = default;
        int lanes = TVector.Count;
        for (nint k = 0; k < depth; k++, strip += stripStride)
        {
            TVector upper = TVector.Load(strip), lower = TVector.Load(strip + lanes), factor = TVector.Create(b0[k]);
            upper0 = TVector.MultiplyAdd(upper, factor, upper0);
            lower0 = TVector.MultiplyAdd(lower, factor, lower0);
            factor = TVector.Create(b1[k]);
            upper1 = TVector.MultiplyAdd(upper, factor, upper1);
            lower1 = TVector.MultiplyAdd(lower, factor, lower1);
            factor = TVector.Create(b2[k]);
            upper2 = TVector.MultiplyAdd(upper, factor, upper2);
            lower2 = TVector.MultiplyAdd(lower, factor, lower2);
            factor = TVector.Create(b3[k]);
            upper3 = TVector.MultiplyAdd(upper, factor, upper3);
            lower3 = TVector.MultiplyAdd(lower, factor, lower3);
            factor = TVector.Create(b4[k]);
            upper4 = TVector.MultiplyAdd(upper, factor, upper4);
            lower4 = TVector.MultiplyAdd(lower, factor, lower4);
            factor = TVector.Create(b5[k]);
            upper5 = TVector.MultiplyAdd(upper, factor, upper5);
            lower5 = TVector.MultiplyAdd(lower, factor, lower5);
        }

        upper0.Store(sums);
        lower0.Store(sums + lanes);
        upper1.Store(sums + (2 * lanes));
        lower1.Store(sums + (3 * lanes));
        upper2.Store(sums + (4 * lanes));
        lower2.Store(sums + (5 * lanes));
        upper3.Store(sums + (6 * lanes));
        lower3.Store(sums + (7 * lanes));
        upper4.Store(sums + (8 * lanes));
        lower4.Store(sums + (9 * lanes));
        upper5.Store(sums + (10 * lanes));
        lower5.Store(sums + (11 * lanes));
    }

    [MethodImpl(Simd.Kernel)]
    private void Pack<TVector>(T* block, int rows, int depth, T* packed)
        where TVector : struct, ISimd<TVector, T>
    {
        int lanes = TVector.Count, height = 2 * lanes, whole = turnLeft ? 0 : rows - (rows % height);
        nint down = turnLeft ? left.Stride : 1, across = turnLeft ? 1 : left.Stride;
        for (int k = 0; whole > 0 && k < depth; k++)
        {
            T* from = block + (k * across), to = packed + (k * height);
            for (int row = 0; row < whole; row += height, to += height * depth)
            {
                TVector.Load(from + row).Store(to);
                TVector.Load(from + row + lanes).Store(to + lanes);
            }
        }

        for (int row = whole; row < rows; row += height)
        {
            int count = Math.Min(height, rows - row);
            T* to = packed + (row * depth);
            for (int k = 0; k < depth; k++, to += height)
            {
                default(TVector).Store(to);
                default(TVector).Store(to + lanes);
                T* from = block + (row * down) + (k * across);
                for (int lane = 0; lane < count; lane++, from += down)
                {
                    to[lane] = *from;
                }
            }
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void Add<TVector>(in ProductTerm<T> term, T* block, int firstPacked, T* packed, int start, int depth, T* sums)
        where TVector : struct, ISimd<TVector, T>
    {
        int lanes = TVector.Count, height = 2 * lanes, rows = term.Result.Rows, allColumns = term.Result.Columns;
        nint rightStride = term.Right.Stride, resultStride = term.Result.Stride;
        T scale = term.Scale;
        fixed (T* right = term.Right, result = term.Result)
        {
            for (int column = 0; column < allColumns; column += Columns)
            {
                int columns = Math.Min(Columns, allColumns - column);
                for (int row = 0; row < rows; row += height)
                {
                    T* target = result + row + (column * resultStride);
                    for (int j = 0; Sse.IsSupported && j < columns; j++)
                    {
                        Sse.Prefetch0(target + (j * resultStride));
                        Sse.Prefetch0(target + (j * resultStride) + height - 1);
                    }

                    bool isPacked = row >= firstPacked;
                    T* strip = isPacked ? packed + ((row - firstPacked) * depth) : block + row;
                    T* factors = right + start + (column * rightStride);
                    AddStrip<TVector>(strip, isPacked ? height : left.Stride, factors, rightStride, columns, depth, sums);
                    int count = Math.Min(height, rows - row);
                    for (T* sum = sums, end = sums + (columns * height); sum < end; sum += height, target += resultStride)
                    {
                        int i = 0;
                        for (; i + lanes <= count; i += lanes)
                        {
                            TVector before = TVector.Load(target + i);
                            TVector.MultiplyAdd(TVector.Create(scale), TVector.Load(sum + i), before).Store(target + i);
                        }

                        for (; i < count; i++)
                        {
                            target[i] += scale * sum[i];
                        }
                    }
                }
            }
        }
    }
}
