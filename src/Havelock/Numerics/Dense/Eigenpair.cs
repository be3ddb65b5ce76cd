using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Entries = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace Havelock.Numerics;

/// <summary>An eigenvalue of a small symmetric problem, with its vector.</summary>
internal sealed record Eigenpair(double Value, double[] Vector)
{
    /// <summary>Those of a symmetric matrix, by rising value, with vectors of unit length.</summary>
    public static Eigenpair[] Of(int size, Func<int, int, double> entry)
    {
        Evd<double> solution = Symmetric(size, entry).Evd(Symmetricity.Symmetric);
        return Sorted(solution, solution.EigenVectors);
    }

    /// <summary>Those of K q = λ M q, by rising value, with vectors of unit mass. M must be positive definite.</summary>
    public static Eigenpair[] Of(int size, Func<int, int, double> stiffness, Func<int, int, double> mass)
    {
        // With M = L Lᵀ, the vectors Lᵀq are those of L⁻¹ K L⁻ᵀ.
        Entries inverse = Symmetric(size, mass).Cholesky().Factor.Inverse();
        Evd<double> solution = (inverse * Symmetric(size, stiffness)).TransposeAndMultiply(inverse).Evd(Symmetricity.Symmetric);
        return Sorted(solution, inverse.TransposeThisAndMultiply(solution.EigenVectors));
    }

    private static DenseMatrix Symmetric(int size, Func<int, int, double> entry)
    {
        var entries = new double[size * size];
        for (int row = 0; row < size; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                entries[(row * size) + column] = entries[(column * size) + row] = entry(row, column);
            }
        }

        return new DenseMatrix(size, size, entries);
    }

    private static Eigenpair[] Sorted(Evd<double> solution, Entries vectors) =>
    [
        .. vectors.ToColumnArrays().Select((vector, index) => new Eigenpair(solution.EigenValues[index].Real, vector))
            .OrderBy(pair => pair.Value),
    ];
}
