using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The equations of one parity class at one frequency.</summary>
/// <remarks>
/// On the hull 2πφ - ∫φ ∂G/∂n = -∫G v for radiation, or 4π times the incident wave for the whole of a diffracted one.
/// The matrix is P + W, where the Rankine part P is already factored. With y = Pφ that is (I + W P⁻¹) y = b,
/// which a few steps of GMRES solve because the wave part W is smooth. Blocks are laid out as in <see cref="KrylovBasis"/>.
/// See docs/theory.md, "Green's identity at rest".
/// </remarks>
/// <param name="part">The panels.</param>
/// <param name="rankine">P.</param>
/// <param name="wave">The frequency.</param>
/// <param name="parity">The class.</param>
internal sealed class ClassEquations(PanelPart part, RankineSystem rankine, Dispersion wave, int parity)
{
    /// <summary>A class of an incident wave that is this much smaller than its even class is rounding.</summary>
    private const double Rounding = 1e-13;

    /// <summary>W, or null where there is no wave part.</summary>
    public StripMatrix? Matrix { get; init; }

    public WaveInfluence? Influence { get; init; }

    public NearSurfacePair[] Pairs { get; init; } = [];

    public Lid? Lid { get; init; }

    private int Size => Matrix?.Size ?? part.Size;

    /// <summary>
    /// The residual, beside the right-hand side, that is left. It is less in long waves, where it costs little and the damping
    /// is a small part of the potential.
    /// </summary>
    private double Tolerance => 1e-5 * Math.Clamp(wave.Wavenumber * part.Range.Farthest / 2, 0.05, 1);

    /// <summary>Sets this class of each potential: first those of the velocities, then those of the waves.</summary>
    /// <param name="unknowns">The results.</param>
    /// <param name="waves">The fields that fall on the fixed bodies.</param>
    /// <param name="workers">The threads.</param>
    /// <exception cref="ArithmeticException">The iteration stalled.</exception>
    public void Solve(PanelUnknowns unknowns, Ambient[] waves, Workers workers)
    {
        int firstWave = unknowns.Potentials.Length - waves.Length, radiated = rankine.Velocities.CountIn(parity, firstWave);
        List<int> targets = [.. rankine.Velocities.InClass[parity].AsSpan(0, radiated)];
        for (int index = 0; index < waves.Length; index++)
        {
            if (waves[index].Hull.Length(parity) > Rounding * waves[index].Hull.Length(0))
            {
                targets.Add(firstWave + index);
            }
        }

        var sides = new ComplexMatrix<float>(Size, targets.Count);
        SetSources(sides.ColumnRange(0, radiated));
        var lengths = new double[targets.Count];
        for (int column = 0; column < targets.Count; column++)
        {
            lengths[column] = column < radiated ? 1 : SetWave(sides.ColumnRange(column, 1), waves[targets[column] - firstWave]);
        }

        if (Matrix is not null)
        {
            Lid?.AddTo(Matrix, parity, wave.DeepWavenumber, withDipoles: !part.IsQuadratic);
            AddLogarithms(Pairs, 0, sides, radiated);
            AddLogarithms(Lid?.Pairs ?? [], part.Size, sides, radiated);
            int groups = (targets.Count + BlockGmres.MaxColumns - 1) / BlockGmres.MaxColumns;
            for (int group = 0; group < groups; group++)
            {
                int first = group * targets.Count / groups, count = ((group + 1) * targets.Count / groups) - first;
                Iterate(sides.ColumnRange(first, count), workers);
            }
        }
        else
        {
            rankine.Potentials[parity].ColumnRange(0, radiated).CopyTo(sides.Real);
            SolveAtLimit(sides.Real.ColumnRange(radiated, targets.Count - radiated), workers);
        }

        for (int column = 0; column < targets.Count; column++)
        {
            Store(sides.Block(0, column, part.Size, 1), lengths[column], unknowns.Potentials[targets[column]]);
            Store(sides.Block(part.Size, column, Size - part.Size, 1), lengths[column], unknowns.LidDensities[targets[column]]);
        }
    }

    private void Store(ComplexMatrix<float> column, double scale, PartField field)
    {
        if (column.Rows > 0)
        {
            field.Real[parity] = Widened(column.Real.Column(0), scale);
            field.Imaginary[parity] = Widened(column.Imaginary.Column(0), scale);
        }
    }

    /// <summary>With no wave part, fields from other bodies are real and need the factors alone.</summary>
    private void SolveAtLimit(Matrix<float> sides, Workers workers)
    {
        if (sides.Columns > 0)
        {
            var even = new Matrix<float>(Size, sides.Columns + (sides.Columns % 2));
            sides.CopyTo(even);
            rankine.Solve(parity, even, workers);
            even.ColumnRange(0, sides.Columns).CopyTo(sides);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private static double[] Widened(ReadOnlySpan<float> values, double scale)
    {
        var wide = new double[Simd.Padded(values.Length)];
        for (int i = 0; i < values.Length; i++)
        {
            wide[i] = scale * values[i];
        }

        return wide;
    }

    [MethodImpl(Simd.Kernel)]
    private void SetSources(ComplexMatrix<float> sides)
    {
        for (int column = 0; column < sides.Columns; column++)
        {
            Span<float> real = sides.Real.Column(column), imaginary = sides.Imaginary.Column(column);
            rankine.Sources[parity].Column(column).CopyTo(real);
            Lid?.Sources[parity].Column(column).CopyTo(real[part.Size..]);
            for (int i = 0; Influence is not null && i < Size; i++)
            {
                (float waveReal, imaginary[i]) = Influence.Source(parity, i, column);
                real[i] += waveReal;
            }
        }
    }

    /// <returns>The factor that was taken out, since a short wave at depth would underflow in single precision.</returns>
    [MethodImpl(Simd.Kernel)]
    private double SetWave(ComplexMatrix<float> side, Ambient head)
    {
        double length = head.Hull.Length(parity) + (head.Lid?.Length(parity) ?? 0);
        for (int i = 0; i < Size; i++)
        {
            side[i, 0] =
                (i < part.Size ? rankine.UniformSide[i] * head.Hull[parity, i] : 2 * head.Lid![parity, i - part.Size]) / length;
        }

        return length;
    }

    [MethodImpl(Simd.Kernel)]
    private unsafe void AddLogarithms(NearSurfacePair[] pairs, int firstRow, ComplexMatrix<float> sides, int radiated)
    {
        Matrix<float> strengths = rankine.Velocities.Strengths[parity], real = sides.Real;
        foreach (ref NearSurfacePair pair in pairs.AsSpan())
        {
            (double source, double dipole) = pair.Logarithm.At(wave.DeepWavenumber);
            double scale = Symmetry.Sign(parity, pair.Image) * RankineInfluence.EquationScale;
            *Matrix!.At(firstRow + pair.Point, pair.Panel) += (float)(scale * dipole);
            for (int column = 0; column < radiated; column++)
            {
                real[firstRow + pair.Point, column] += (float)(scale * source) * strengths[pair.Panel, column];
            }
        }
    }

    /// <summary>Replaces right-hand sides with potentials.</summary>
    private void Iterate(ComplexMatrix<float> sides, Workers workers)
    {
        int count = sides.Columns;
        var block = new Matrix<float>(Size, 2 * count);
        var lengths = new float[count];
        for (int column = 0; column < count; column++)
        {
            Span<float> real = sides.Real.Column(column), imaginary = sides.Imaginary.Column(column);
            lengths[column] = Math.Max(1e-18f, MathF.Sqrt(Dense.Dot<float>(real, real) + Dense.Dot<float>(imaginary, imaginary)));
            Dense.AddScaled<float>(1 / lengths[column], real, block.Column(column));
            Dense.AddScaled<float>(1 / lengths[column], imaginary, block.Column(count + column));
        }

        double residual = BlockGmres.Solve(
            (input, output) =>
            {
                ToStrengths(input, workers);
                Multiply(input, output, workers);
            },
            block,
            Tolerance);
        if (!(residual <= Tolerance))
        {
            throw new ArithmeticException(Text.Invariant(
                $"The panels' equations did not converge for waves {2 * Math.PI / wave.Wavenumber:G3} m long: the residual is " +
                $"{residual:G2} and the limit {Tolerance:G2}. Use panels shorter than a sixth of that, and look for " +
                $"faults in the mesh."));
        }

        ToStrengths(block, workers);
        sides.Clear();
        for (int column = 0; column < count; column++)
        {
            Dense.AddScaled<float>(lengths[column], block.Column(column), sides.Real.Column(column));
            Dense.AddScaled<float>(lengths[column], block.Column(count + column), sides.Imaginary.Column(column));
        }
    }

    /// <summary>output = W × strengths, which are spoiled.</summary>
    private void Multiply(Matrix<float> strengths, Matrix<float> output, Workers workers)
    {
        // With quadratic panels the wave part takes weighted potentials, but the Rankine part at the lid takes them as they are.
        Matrix<float> potentials = strengths.RowRange(0, part.Size);
        Matrix<float>? plain = part.IsQuadratic && Lid is not null ? potentials.Clone() : null;
        part.Quadratic?.Weighting(parity).Multiply(potentials);
        Matrix!.Multiply(strengths, output, workers);
        if (plain is not null)
        {
            Dense.MultiplyAdd(1, Lid!.Dipoles[parity], plain.Value, output.RowRange(part.Size, Size - part.Size), workers);
        }
    }

    /// <summary>Turns y into what the columns of W multiply: the panels' potentials and the lid's source densities.</summary>
    [MethodImpl(Simd.Kernel)]
    private void ToStrengths(Matrix<float> block, Workers workers)
    {
        rankine.Solve(parity, block.RowRange(0, part.Size), workers);
        int count = block.Columns / 2;
        for (int row = part.Size; row < Size; row++)
        {
            Complex factor =
                -wave.DeepWavenumber / 2 * Lid!.Points[row - part.Size].Reaction(wave.DeepWavenumber, part.Contact is not null);
            for (int column = 0; column < count; column++)
            {
                Complex density = factor * new Complex(block[row, column], block[row, count + column]);
                (block[row, column], block[row, count + column]) = ((float)density.Real, (float)density.Imaginary);
            }
        }
    }
}
