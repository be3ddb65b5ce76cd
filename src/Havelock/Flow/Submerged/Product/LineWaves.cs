using System.Runtime.CompilerServices;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// One plane wave in each lane, on the <see cref="SkeletonLines"/>: Z(z) times cos βy or sin βy. The factors follow along
/// the lattice by recurrence. It works in an arena's memory, on one thread.
/// </summary>
internal readonly unsafe struct LineWaves
{
    // Smaller factors are dropped before they turn subnormal, which is slow.
    private const double Negligible = 1e-100;

    private readonly SkeletonLines lines;
    private readonly int count;
    private readonly int lastJ;
    private readonly int lastK;
    private readonly double stepY;
    private readonly double stepZ;
    private readonly double top;
    private readonly double depth;
    private readonly double* across;
    private readonly double* down;
    private readonly double* real;
    private readonly double* imaginary;

    /// <summary>It serves the first so many lines.</summary>
    public LineWaves(ReducedBody body, int count, MatrixArena arena)
    {
        this.count = count;
        lines = body.Lines;
        lastJ = body.Lattice.Last.J;
        lastK = body.Lattice.Last.K;
        stepY = body.Lattice.Step.Y;
        stepZ = body.Lattice.Step.Z;
        top = body.Lattice.Origin.Z;
        depth = body.Water.Depth;
        across = Vectors(arena, 4 * (lastJ + 1));
        down = Vectors(arena, 2 * (lastK + 1));
        real = Vectors(arena, count);
        imaginary = Vectors(arena, count);
    }

    // From the surface to the bed, and back up to the lowest level.
    private double EchoPath => (2 * depth) + top - (lastK * stepZ);

    /// <summary>Zeros for so many vectors of any width.</summary>
    public static double* Vectors(MatrixArena arena, int count) =>
        (double*)Unsafe.AsPointer(ref arena.Real<double>(count * Simd.MaxLanes / 2, 1).GetPinnableReference());

    /// <summary>Takes real waves.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Set<TVector>(TVector beta, TVector k)
        where TVector : struct, ISimd<TVector, double>
    {
        int lanes = TVector.Count;
        (TVector turnSin, TVector turnCos) = TVector.SinCos(beta * TVector.Create(stepY));
        TVector ratio = TVector.Exp(k * TVector.Create(-stepZ)), decay = TVector.Exp(k * TVector.Create(top));
        TVector cos = TVector.Create(1), sin = default, least = TVector.Create(Negligible);
        if (double.IsFinite(depth))
        {
            cos /= cos + TVector.Exp(k * TVector.Create(-2 * depth));
        }

        for (int j = 0; j <= lastJ; j++)
        {
            cos.Store(across + (2 * j * lanes));
            sin.Store(across + (((2 * j) + 1) * lanes));
            TVector next = (cos * turnCos) - (sin * turnSin);
            sin = (sin * turnCos) + (cos * turnSin);
            cos = next;
        }

        for (int level = 0; level <= lastK; level++, decay *= ratio)
        {
            decay &= TVector.LessThan(least, decay);
            decay.Store(down + (level * lanes));
        }

        if (double.IsFinite(depth))
        {
            decay = TVector.Exp(k * TVector.Create(-EchoPath));
            for (int level = lastK; level >= 0; level--, decay *= ratio)
            {
                decay &= TVector.LessThan(least, decay);
                (TVector.Load(down + (level * lanes)) + decay).Store(down + (level * lanes));
            }
        }

        int[] acrossOf = lines.Across, downOf = lines.Down;
        for (int line = 0; line < count; line++)
        {
            TVector factor = TVector.Load(across + (acrossOf[line] * lanes)) * TVector.Load(down + (downOf[line] * lanes));
            factor.Store(real + (line * lanes));
        }
    }

    /// <summary>Takes complex waves.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Set<TVector>(in ComplexLanes<TVector> beta, in ComplexLanes<TVector> k)
        where TVector : struct, ISimd<TVector, double>
    {
        int pair = 2 * TVector.Count;
        SetAcross(beta);
        ComplexLanes<TVector> ratio = k.Exp(-stepZ), decay = k.Exp(top), scale = new(TVector.Create(1), default), echo = default;
        if (double.IsFinite(depth))
        {
            scale = (scale + k.Exp(-2 * depth)).Reciprocal();
            echo = k.Exp(-EchoPath);
        }

        for (int level = 0; level <= lastK; level++, decay *= ratio)
        {
            decay.Store(down + (level * pair));
        }

        for (int level = lastK; level >= 0 && double.IsFinite(depth); level--, echo *= ratio)
        {
            (scale * (ComplexLanes<TVector>.Load(down + (level * pair)) + echo)).Store(down + (level * pair));
        }

        for (int line = 0; line < count; line++)
        {
            ComplexLanes<TVector> factor = ComplexLanes<TVector>.Load(across + (lines.Across[line] * pair))
                * ComplexLanes<TVector>.Load(down + (lines.Down[line] * pair));
            factor.Real.Store(real + (line * TVector.Count));
            factor.Imaginary.Store(imaginary + (line * TVector.Count));
        }
    }

    /// <summary>The sum over the lines of a complex value times the waves' real part, or their imaginary part.</summary>
    [MethodImpl(Simd.Kernel)]
    public ComplexLanes<TVector> Gather<TVector>(double* values, bool isImaginary = false)
        where TVector : struct, ISimd<TVector, double>
    {
        int lanes = TVector.Count;
        double* waves = isImaginary ? imaginary : real;
        TVector evenReal = default, evenImaginary = default, oddReal = default, oddImaginary = default;
        for (double* end = waves + (count * lanes); waves < end; waves += 2 * lanes, values += 4 * lanes)
        {
            TVector even = TVector.Load(waves), odd = TVector.Load(waves + lanes);
            evenReal = TVector.MultiplyAdd(even, TVector.Load(values), evenReal);
            evenImaginary = TVector.MultiplyAdd(even, TVector.Load(values + lanes), evenImaginary);
            oddReal = TVector.MultiplyAdd(odd, TVector.Load(values + (2 * lanes)), oddReal);
            oddImaginary = TVector.MultiplyAdd(odd, TVector.Load(values + (3 * lanes)), oddImaginary);
        }

        return new(evenReal + oddReal, evenImaginary + oddImaginary);
    }

    /// <summary>Adds to each line's complex value an amplitude times the waves' real part, or their imaginary part.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Spread<TVector>(in ComplexLanes<TVector> amplitude, double* values, bool isImaginary = false)
        where TVector : struct, ISimd<TVector, double>
    {
        int lanes = TVector.Count;
        double* waves = isImaginary ? imaginary : real;
        TVector realPart = amplitude.Real, imaginaryPart = amplitude.Imaginary;
        for (double* end = waves + (count * lanes); waves < end; waves += lanes, values += 2 * lanes)
        {
            TVector wave = TVector.Load(waves);
            TVector.MultiplyAdd(wave, realPart, TVector.Load(values)).Store(values);
            TVector.MultiplyAdd(wave, imaginaryPart, TVector.Load(values + lanes)).Store(values + lanes);
        }
    }

    // cos βy and sin βy, from the halves of exp(iβy) and exp(-iβy).
    [MethodImpl(Simd.Kernel)]
    private void SetAcross<TVector>(in ComplexLanes<TVector> beta)
        where TVector : struct, ISimd<TVector, double>
    {
        ComplexLanes<TVector> turn = beta.TimesI().Exp(stepY), turnBack = beta.TimesI().Exp(-stepY);
        ComplexLanes<TVector> forward = new(TVector.Create(0.5), default), backward = forward;
        for (int j = 0; j <= lastJ; j++, forward *= turn, backward *= turnBack)
        {
            var sin = new ComplexLanes<TVector>(forward.Imaginary - backward.Imaginary, backward.Real - forward.Real);
            (forward + backward).Store(across + (4 * j * TVector.Count));
            sin.Store(across + (((4 * j) + 2) * TVector.Count));
        }
    }
}
