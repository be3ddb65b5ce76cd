using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Havelock.Numerics;

/// <summary>The width of vector that a kernel runs on. Only tests and benchmarks ask for a particular one.</summary>
internal enum SimdWidth
{
    Widest = 0,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

/// <summary>A loop written once for every width. The struct's fields are its arguments.</summary>
internal interface ISimdKernel<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    /// <summary>Mark the implementation with <see cref="Simd.Kernel"/>.</summary>
    void Run<TVector>()
        where TVector : struct, ISimd<TVector, T>;
}

/// <summary>Runs kernels on the widest vectors that the processor has.</summary>
internal static class Simd
{
    /// <summary>
    /// For hot loops: optimised from the first call, where tiered compilation would start 5 to 20 times slower.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// For small generic members, which cannot be precompiled, so that even a call that is not inlined is fast.
    /// </summary>
    public const MethodImplOptions Accessor = MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>An array whose length is a multiple of this holds whole vectors of any width and precision.</summary>
    public const int MaxLanes = 16;

    public static SimdWidth Widest { get; } =
        Vector512.IsHardwareAccelerated ? SimdWidth.Bits512
        : Vector256.IsHardwareAccelerated ? SimdWidth.Bits256
        : SimdWidth.Bits128;

    /// <summary>The count rounded up to a multiple of <see cref="MaxLanes"/>.</summary>
    public static int Padded(int count) => (count + MaxLanes - 1) & -MaxLanes;

    /// <summary>The exponential of this is negligible, yet the product of two such is still a normal number.</summary>
    [MethodImpl(Inline)]
    public static T LowestExponent<T>()
        where T : unmanaged, IFloatingPointIeee754<T> => typeof(T) == typeof(float) ? (T)(object)-40f : (T)(object)-300.0;

    [MethodImpl(Inline)]
    public static void Run<TKernel, T>(ref TKernel kernel, SimdWidth width = SimdWidth.Widest)
        where TKernel : struct, ISimdKernel<T>, allows ref struct
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        switch (width == SimdWidth.Widest ? Widest : width)
        {
            case SimdWidth.Bits512:
                kernel.Run<Simd512<T>>();
                break;
            case SimdWidth.Bits256:
                kernel.Run<Simd256<T>>();
                break;
            default:
                kernel.Run<Simd128<T>>();
                break;
        }
    }
}
