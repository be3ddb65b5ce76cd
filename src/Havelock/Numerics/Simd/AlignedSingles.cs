using System.Runtime.CompilerServices;

namespace Havelock.Numerics;

/// <summary>An array of floats that starts on a cache line, so that no whole vector of it lies across two.</summary>
internal readonly struct AlignedSingles
{
    private const int CacheLine = 64;

    private readonly float[] array;
    private readonly int start;

    /// <summary>All zeros.</summary>
    public unsafe AlignedSingles(int length)
    {
        array = GC.AllocateArray<float>(length + (CacheLine / sizeof(float)), pinned: true);
        start = (int)(-(nint)Unsafe.AsPointer(ref array[0]) & (CacheLine - 1)) / sizeof(float);
        Length = length;
    }

    public int Length { get; }

    public Span<float> Span => array.AsSpan(start, Length);

    public ref float this[int index] => ref Span[index];

    /// <summary>The first entry, which lets a fixed statement take the array.</summary>
    [MethodImpl(Simd.Inline)]
    public ref float GetPinnableReference() => ref array[start];
}
