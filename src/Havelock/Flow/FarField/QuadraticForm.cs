using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// A mean quantity of second order, for any motion in any one of a point's waves: Re(zᴴQz), where z holds the motion in
/// each mode and 1 for that wave.
/// </summary>
/// <param name="Moving">
/// Q's row for each mode. The columns are the modes, then the waves; a wave's holds both cross terms.
/// </param>
/// <param name="Fixed">The value in each wave with no motion.</param>
internal sealed record QuadraticForm(Complex[,] Moving, double[] Fixed)
{
    /// <summary>The sum over the rows of weight × conj(left) × right. The columns are the modes, then the waves.</summary>
    [MethodImpl(Simd.Kernel)]
    public static QuadraticForm Of(ComplexMatrix<double> left, double[] weights, ComplexMatrix<double> right, int modes)
    {
        int waves = left.Columns - modes;
        var form = new QuadraticForm(new Complex[modes, left.Columns], new double[waves]);
        if (left.Rows == 0)
        {
            return form;
        }

        using var arena = new MatrixArena();
        ComplexMatrix<double> weighted = arena.Complex<double>(left.Rows, left.Columns);
        for (int column = 0; column < left.Columns; column++)
        {
            Multiply(left.Real.Column(column), weights, 1, weighted.Real.Column(column));
            Multiply(left.Imaginary.Column(column), weights, -1, weighted.Imaginary.Column(column));
        }

        ComplexMatrix<double> modeRows = new(modes, left.Columns), waveRows = new(waves, modes);
        Dense.MultiplyAdd(1, weighted.ColumnRange(0, modes), right, modeRows, default, Transpose.Left);
        Dense.MultiplyAdd(1, weighted.ColumnRange(modes, waves), right.ColumnRange(0, modes), waveRows, default, Transpose.Left);
        for (int column = 0; column < left.Columns; column++)
        {
            for (int mode = 0; mode < modes; mode++)
            {
                form.Moving[mode, column] =
                    modeRows[mode, column] + (column < modes ? 0 : Complex.Conjugate(waveRows[column - modes, mode]));
            }
        }

        for (int wave = 0, column = modes; wave < waves; wave++, column++)
        {
            form.Fixed[wave] = Dense.Dot<double>(weighted.Real.Column(column), right.Real.Column(column))
                - Dense.Dot<double>(weighted.Imaginary.Column(column), right.Imaginary.Column(column));
        }

        return form;
    }

    /// <summary>The same form in a problem of more modes, among which its own start at some place.</summary>
    public QuadraticForm Within(int modes, int first)
    {
        int own = Moving.GetLength(0);
        var moving = new Complex[modes, modes + Fixed.Length];
        for (int row = 0; row < own; row++)
        {
            for (int column = 0; column < own + Fixed.Length; column++)
            {
                moving[first + row, column < own ? first + column : modes + column - own] = Moving[row, column];
            }
        }

        return this with { Moving = moving };
    }

    public double At(int wave, Complex[] motions)
    {
        double sum = Fixed[wave];
        for (int row = 0; row < motions.Length; row++)
        {
            if (motions[row] == 0)
            {
                continue;
            }

            Complex product = Moving[row, motions.Length + wave];
            for (int column = 0; column < motions.Length; column++)
            {
                product += Moving[row, column] * motions[column];
            }

            sum += (Complex.Conjugate(motions[row]) * product).Real;
        }

        return sum;
    }

    [MethodImpl(Simd.Inline)]
    private static void Multiply(Span<double> values, double[] weights, double sign, Span<double> products)
    {
        for (int row = 0; row < values.Length; row++)
        {
            products[row] = sign * weights[row] * values[row];
        }
    }
}
