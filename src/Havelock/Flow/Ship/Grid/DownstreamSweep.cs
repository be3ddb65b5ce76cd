using Havelock.Numerics;
using static Havelock.Numerics.ComplexMatrix<float>;

namespace Havelock.Flow;

/// <summary>
/// Solves the free surface's equations in single precision, by GMRES on a sweep from the bow's end of the grid to the stern's.
/// </summary>
/// <remarks>
/// The sweep solves a few bands of columns one after another, each with its own factors. The stream carries most of
/// their coupling astern, where the sweep takes it in full, so some five steps gain five digits. The bands' factors
/// cost a twelfth of the whole matrix's.
/// </remarks>
internal sealed class DownstreamSweep
{
    // A band is solved together with the first columns of the next, since the stencils that its edge cuts spoil those.
    private const int BandCount = 5, OverlapColumns = 5;

    // Of the residual, beside the right-hand side; near the best that single precision allows.
    private const double Tolerance = 2e-5;

    private const int StepsBeforeRestart = 40;

    private readonly ComplexMatrix<float> matrix;
    private readonly Band[] bands = new Band[BandCount];
    private readonly Workers workers;

    /// <param name="matrix">Its unknowns run from ahead to astern. It may be real.</param>
    /// <param name="columns">The grid's column of each unknown, falling.</param>
    /// <param name="arena">Holds the bands' factors.</param>
    /// <param name="workers">The threads.</param>
    public DownstreamSweep(ComplexMatrix<float> matrix, int[] columns, MatrixArena arena, Workers workers)
    {
        (this.matrix, this.workers) = (matrix, workers);
        int FirstFrom(int column) =>
            Array.FindIndex(columns, other => other <= column) is >= 0 and int found ? found : columns.Length;
        int Start(int band) => band < BandCount ? FirstFrom(columns[band * columns.Length / BandCount]) : columns.Length;
        int[] sizes =
            [.. Enumerable.Range(0, BandCount)
                .Select(band => FirstFrom(columns[Start(band + 1) - 1] - 1 - OverlapColumns) - Start(band))];

        // Side by side in one block, the bands are large enough for large pages.
        (int rows, int width) = (sizes.Max(), sizes.Sum());
        ComplexMatrix<float> room = matrix.IsReal ? arena.Real<float>(rows, width) : arena.Complex<float>(rows, width);
        for (int band = 0, used = 0; band < BandCount; used += sizes[band++])
        {
            int first = Start(band), end = Start(band + 1), size = sizes[band];
            ComplexMatrix<float> copy = room.Block(0, used, size, size);
            matrix.Block(first, first, size, size).CopyTo(copy);
            bands[band] = new Band(first, end - first, new LuFactors<float>(copy, workers));
        }
    }

    /// <summary>Replaces each column b with nearly the x of Ax = b.</summary>
    /// <param name="columns">The right-hand sides.</param>
    /// <param name="enough">The residual, beside the right-hand side, at which to stop if single precision reaches it.</param>
    public void Solve(ComplexMatrix<double> columns, double enough)
    {
        var block = new Matrix<float>(columns.Rows, 2 * columns.Columns);
        var lengths = new double[columns.Columns];
        for (int column = 0; column < lengths.Length; column++)
        {
            Span<double> real = columns.Real.Column(column), imaginary = columns.Imaginary.Column(column);
            lengths[column] = Math.Sqrt(Dense.Dot<double>(real, real) + Dense.Dot<double>(imaginary, imaginary));
        }

        Scale(columns, Array.ConvertAll(lengths, length => length > 0 ? 1 / length : 0));
        columns.ConvertTo(OfHalves(block));

        // With P the sweep, A P y is y less the sweep's residual. An iteration that stalls shows in the caller's residual.
        var solution = new Matrix<float>(block.Rows, block.Columns);
        void Multiply(Matrix<float> sides, Matrix<float> misses) => Sweep(sides, solution.ColumnRange(0, sides.Columns), misses);
        BlockGmres.Solve(Multiply, block, Math.Max(enough, Tolerance), StepsBeforeRestart * lengths.Length);
        Sweep(block, solution, new Matrix<float>(block.Rows, block.Columns));
        OfHalves(solution).ConvertTo(columns);
        Scale(columns, lengths);
    }

    private static void Scale(ComplexMatrix<double> columns, double[] factors)
    {
        for (int column = 0; column < factors.Length; column++)
        {
            Span<double> real = columns.Real.Column(column), imaginary = columns.Imaginary.Column(column);
            for (int row = 0; row < real.Length; row++)
            {
                (real[row], imaginary[row]) = (factors[column] * real[row], factors[column] * imaginary[row]);
            }
        }
    }

    private static void Negate(Matrix<float> from, Matrix<float> to)
    {
        to.Clear();
        for (int column = 0; column < from.Columns; column++)
        {
            Dense.AddScaled(-1, from.Column(column), to.Column(column));
        }
    }

    // Gives x and Ax - b. Real parts lie to the left of imaginary ones, so that each part of A is read once.
    private void Sweep(Matrix<float> sides, Matrix<float> solution, Matrix<float> misses)
    {
        Negate(sides, misses);
        foreach ((int first, int count, LuFactors<float> factors) in bands)
        {
            Matrix<float> wide = solution.RowRange(first, factors.Size), own = solution.RowRange(first, count);
            Negate(misses.RowRange(first, factors.Size), wide);
            factors.Solve(OfHalves(wide), workers);
            Dense.MultiplyAdd(1, matrix.Real.ColumnRange(first, count), own, misses, workers);
            if (!matrix.IsReal)
            {
                var timesI = new Matrix<float>(count, own.Columns);
                Negate(OfHalves(own).Imaginary, OfHalves(timesI).Real);
                OfHalves(own).Real.CopyTo(OfHalves(timesI).Imaginary);
                Dense.MultiplyAdd(1, matrix.Imaginary.ColumnRange(first, count), timesI, misses, workers);
            }
        }
    }

    private readonly record struct Band(int First, int Count, LuFactors<float> Factors);
}
