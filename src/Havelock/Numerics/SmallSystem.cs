using System.Numerics;

namespace Havelock.Numerics;

/// <summary>Gaussian elimination with partial pivoting, for systems of a few unknowns, such as the bodies' motions.</summary>
internal static class SmallSystem
{
    /// <summary>Beyond this size, as in a farm, the vector kernels repay compiling them.</summary>
    private const int MaxPlain = 100;

    /// <summary>
    /// Overwrites the right-hand side with the solution, and spoils the matrix. False if no finite solution comes out.
    /// </summary>
    public static bool TrySolve(Complex[,] matrix, Complex[] rightSide)
    {
        int size = rightSide.Length;
        if (size > MaxPlain)
        {
            return TryFactor(matrix, rightSide);
        }

        for (int step = 0; step < size; step++)
        {
            int pivot = step;
            for (int row = step + 1; row < size; row++)
            {
                pivot = matrix[row, step].Magnitude > matrix[pivot, step].Magnitude ? row : pivot;
            }

            (rightSide[step], rightSide[pivot]) = (rightSide[pivot], rightSide[step]);
            for (int column = step; column < size; column++)
            {
                (matrix[step, column], matrix[pivot, column]) = (matrix[pivot, column], matrix[step, column]);
            }

            for (int row = step + 1; row < size; row++)
            {
                Complex factor = matrix[row, step] / matrix[step, step];
                rightSide[row] -= factor * rightSide[step];
                for (int column = step + 1; column < size; column++)
                {
                    matrix[row, column] -= factor * matrix[step, column];
                }
            }
        }

        for (int row = size - 1; row >= 0; row--)
        {
            for (int column = row + 1; column < size; column++)
            {
                rightSide[row] -= matrix[row, column] * rightSide[column];
            }

            rightSide[row] /= matrix[row, row];
        }

        return Array.TrueForAll(rightSide, Complex.IsFinite);
    }

    private static bool TryFactor(Complex[,] matrix, Complex[] rightSide)
    {
        // The transpose is copied, since the two layouts then run the same way.
        using var arena = new MatrixArena();
        int size = rightSide.Length;
        ComplexMatrix<double> transposed = arena.Complex<double>(size, size), solution = arena.Complex<double>(size, 1);
        for (int row = 0; row < size; row++)
        {
            solution[row, 0] = rightSide[row];
            for (int column = 0; column < size; column++)
            {
                transposed[column, row] = matrix[row, column];
            }
        }

        try
        {
            new LuFactors<double>(transposed, arena: arena).SolveTransposed(solution);
        }
        catch (SingularMatrixException)
        {
            return false;
        }

        for (int row = 0; row < size; row++)
        {
            rightSide[row] = solution[row, 0];
        }

        return Array.TrueForAll(rightSide, Complex.IsFinite);
    }
}
