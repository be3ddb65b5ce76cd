using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>A point or a vector in each lane of a SIMD vector.</summary>
[method: MethodImpl(Simd.Inline)]
internal readonly unsafe struct Lanes3<TVector>(TVector x, TVector y, TVector z)
    where TVector : struct, ISimd<TVector, float>
{
    public readonly TVector X = x, Y = y, Z = z;

    [MethodImpl(Simd.Inline)]
    public static Lanes3<TVector> operator -(in Lanes3<TVector> left, in Lanes3<TVector> right) =>
        new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    [MethodImpl(Simd.Inline)]
    public static Lanes3<TVector> All(in Vector3 point) =>
        new(TVector.Create(point.X), TVector.Create(point.Y), TVector.Create(point.Z));

    /// <summary>From three arrays of components that lie a stride apart.</summary>
    [MethodImpl(Simd.Inline)]
    public static Lanes3<TVector> Load(float* first, nint stride) =>
        new(TVector.Load(first), TVector.Load(first + stride), TVector.Load(first + (2 * stride)));

    [MethodImpl(Simd.Inline)]
    public TVector Dot(in Lanes3<TVector> other) =>
        TVector.MultiplyAdd(X, other.X, TVector.MultiplyAdd(Y, other.Y, Z * other.Z));

    /// <summary>This, plus a multiple of another.</summary>
    [MethodImpl(Simd.Inline)]
    public Lanes3<TVector> Plus(TVector factor, in Lanes3<TVector> other) => new(
        TVector.MultiplyAdd(factor, other.X, X),
        TVector.MultiplyAdd(factor, other.Y, Y),
        TVector.MultiplyAdd(factor, other.Z, Z));

    [MethodImpl(Simd.Inline)]
    public void Store(float* first, nint stride)
    {
        X.Store(first);
        Y.Store(first + stride);
        Z.Store(first + (2 * stride));
    }
}
