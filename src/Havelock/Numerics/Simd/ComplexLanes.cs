using System.Runtime.CompilerServices;

namespace Havelock.Numerics;

/// <summary>A complex number in each lane. In memory it is the vector of real parts and then that of imaginary parts.</summary>
internal readonly unsafe struct ComplexLanes<TVector>(TVector real, TVector imaginary)
    where TVector : struct, ISimd<TVector, double>
{
    public readonly TVector Real = real;
    public readonly TVector Imaginary = imaginary;

    [MethodImpl(Simd.Accessor)]
    public static ComplexLanes<TVector> operator +(in ComplexLanes<TVector> left, in ComplexLanes<TVector> right) =>
        new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    [MethodImpl(Simd.Accessor)]
    public static ComplexLanes<TVector> operator *(in ComplexLanes<TVector> left, in ComplexLanes<TVector> right) => new(
        (left.Real * right.Real) - (left.Imaginary * right.Imaginary),
        TVector.MultiplyAdd(left.Real, right.Imaginary, left.Imaginary * right.Real));

    [MethodImpl(Simd.Accessor)]
    public static ComplexLanes<TVector> Load(double* source) => new(TVector.Load(source), TVector.Load(source + TVector.Count));

    /// <summary>exp(factor × this).</summary>
    [MethodImpl(Simd.Kernel)]
    public ComplexLanes<TVector> Exp(double factor)
    {
        TVector size = TVector.Exp(Real * TVector.Create(factor));
        (TVector sin, TVector cos) = TVector.SinCos(Imaginary * TVector.Create(factor));
        return new(size * cos, size * sin);
    }

    [MethodImpl(Simd.Kernel)]
    public ComplexLanes<TVector> Reciprocal()
    {
        TVector square = (Real * Real) + (Imaginary * Imaginary);
        return new(Real / square, -Imaginary / square);
    }

    [MethodImpl(Simd.Accessor)]
    public ComplexLanes<TVector> TimesI() => new(-Imaginary, Real);

    [MethodImpl(Simd.Accessor)]
    public void Store(double* destination)
    {
        Real.Store(destination);
        Imaginary.Store(destination + TVector.Count);
    }
}
