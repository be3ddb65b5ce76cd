using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>One class's equations with dense matrices.</summary>
/// <remarks>
/// The matrix is P + W, where the Rankine part P is already factored. So M = W P⁻¹, which is small because the wave part W
/// is smooth.
/// </remarks>
internal sealed class DenseEquations(PanelPart part, RankineSystem rankine, Lid? lid, Dispersion wave, int parity)
    : ClassEquations(part, rankine.Velocities, lid?.Points ?? [], wave, parity)
{
    /// <summary>W, or null where there is no wave part.</summary>
    public StripMatrix? Matrix { get; init; }

    public WaveInfluence? Influence { get; init; }

    public NearSurfacePair[] Pairs { get; init; } = [];

    protected override float[] UniformSide => rankine.UniformSide;

    [MethodImpl(Simd.Kernel)]
    protected override void SetSources(ComplexMatrix<float> sides)
    {
        for (int column = 0; column < sides.Columns; column++)
        {
            Span<float> real = sides.Real.Column(column), imaginary = sides.Imaginary.Column(column);
            rankine.Sources[Parity].Column(column).CopyTo(real);
            lid?.Sources[Parity].Column(column).CopyTo(real[Part.Size..]);
            for (int i = 0; Influence is not null && i < Size; i++)
            {
                (float waveReal, imaginary[i]) = Influence.Source(Parity, i, column);
                real[i] += waveReal;
            }
        }

        AddLogarithmSources(Pairs, 0, sides.Real);
        AddLogarithmSources(lid?.Pairs ?? [], Part.Size, sides.Real);
    }

    protected override void Precondition(Matrix<float> block, Workers workers) =>
        rankine.Solve(Parity, block.RowRange(0, Part.Size), workers);

    protected override void Multiply(Matrix<float> block, Matrix<float> result, Workers workers)
    {
        Precondition(block, workers);
        ToLidDensities(block);

        // With quadratic panels the wave part takes weighted potentials, but the Rankine part at the lid takes them as they are.
        Matrix<float> potentials = block.RowRange(0, Part.Size);
        Matrix<float>? plain = Part.IsQuadratic && lid is not null ? potentials.Clone() : null;
        Part.Quadratic?.Weighting(Parity).Multiply(potentials);
        Matrix!.Multiply(block, result, workers);
        if (plain is not null)
        {
            Dense.MultiplyAdd(1, lid!.Dipoles[Parity], plain.Value, result.RowRange(Part.Size, Size - Part.Size), workers);
        }
    }

    protected override void SolveInPlace(ComplexMatrix<float> sides, int radiated, Workers workers)
    {
        if (Matrix is null)
        {
            rankine.Potentials[Parity].ColumnRange(0, radiated).CopyTo(sides.Real);
            SolveAtLimit(sides.Real.ColumnRange(radiated, sides.Columns - radiated), workers);
            return;
        }

        lid?.AddTo(Matrix, Parity, Wave.DeepWavenumber, withDipoles: !Part.IsQuadratic);
        AddLogarithms(Pairs, 0);
        AddLogarithms(lid?.Pairs ?? [], Part.Size);
        base.SolveInPlace(sides, radiated, workers);
    }

    /// <summary>With no wave part, fields from other bodies are real and need the factors alone.</summary>
    private void SolveAtLimit(Matrix<float> sides, Workers workers)
    {
        if (sides.Columns > 0)
        {
            var even = new Matrix<float>(Size, sides.Columns + (sides.Columns % 2));
            sides.CopyTo(even);
            rankine.Solve(Parity, even, workers);
            even.ColumnRange(0, sides.Columns).CopyTo(sides);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private unsafe void AddLogarithms(NearSurfacePair[] pairs, int firstRow)
    {
        foreach (ref NearSurfacePair pair in pairs.AsSpan())
        {
            double scale = Symmetry.Sign(Parity, pair.Image) * RankineInfluence.EquationScale;
            *Matrix!.At(firstRow + pair.Point, pair.Panel) += (float)(scale * pair.Logarithm.At(Wave.DeepWavenumber).Dipole);
        }
    }
}
