using System.Runtime.CompilerServices;

namespace Havelock.Numerics;

/// <summary>
/// GMRES (Saad and Schultz 1986) for one real right-hand side, preconditioned on the right and never restarted.
/// </summary>
internal static class Gmres
{
    /// <summary>
    /// Improves a solution in place. False, with the solution as it was, if the products do not suffice.
    /// </summary>
    /// <param name="matrix">A square matrix.</param>
    /// <param name="rightSide">The right-hand side.</param>
    /// <param name="solution">The first guess.</param>
    /// <param name="precondition">Gives roughly the matrix's inverse times a vector, as a new array.</param>
    /// <param name="reduction">The residual at which to stop, over the first guess's.</param>
    /// <param name="maxProducts">The most iterations.</param>
    public static bool TryImprove(
        Matrix<float> matrix, float[] rightSide, float[] solution, Func<float[], float[]> precondition,
        double reduction,
        int maxProducts)
    {
        float[] residual = Product(matrix, solution);
        Dense.AddScaled<float>(-1, rightSide, residual);
        double size = Normalize(residual);
        List<float[]> basis = [residual], directions = [];

        // The Hessenberg matrix by columns, made triangular by plane rotations, and the residual turned likewise.
        List<double[]> triangle = [];
        double[] cosines = new double[maxProducts], sines = new double[maxProducts];
        double[] turned = new double[maxProducts + 1];
        turned[0] = 1;
        for (int step = 0; step < maxProducts && size > 0; step++)
        {
            directions.Add(precondition(basis[step]));
            double[] column = Extend(basis, Product(matrix, directions[step]));
            for (int row = 0; row < step; row++)
            {
                Rotate(column, row, cosines[row], sines[row]);
            }

            double length = double.Hypot(column[step], column[step + 1]);
            cosines[step] = column[step] / length;
            sines[step] = column[step + 1] / length;
            Rotate(column, step, cosines[step], sines[step]);
            Rotate(turned, step, cosines[step], sines[step]);
            triangle.Add(column);
            if (Math.Abs(turned[step + 1]) < reduction)
            {
                for (int last = step; last >= 0; last--)
                {
                    double weight = turned[last] / triangle[last][last];
                    Dense.AddScaled<double>(-weight, triangle[last].AsSpan(0, last), turned);
                    Dense.AddScaled<float>((float)(-size * weight), directions[last], solution);
                }

                return true;
            }
        }

        return size == 0;
    }

    private static float[] Product(Matrix<float> matrix, float[] vector)
    {
        var kernel = new VectorProductKernel(matrix, vector, new float[matrix.Rows]);
        Simd.Run<VectorProductKernel, float>(ref kernel);
        return kernel.Product;
    }

    /// <summary>Adds what is new in a vector to an orthonormal basis, and gives the vector's coordinates.</summary>
    private static double[] Extend(List<float[]> basis, float[] vector)
    {
        var coordinates = new double[basis.Count + 1];
        for (int index = 0; index < basis.Count; index++)
        {
            float share = Dense.Dot<float>(vector, basis[index]);
            Dense.AddScaled<float>(-share, basis[index], vector);
            coordinates[index] = share;
        }

        coordinates[^1] = Normalize(vector);
        basis.Add(vector);
        return coordinates;
    }

    private static double Normalize(float[] vector)
    {
        float length = MathF.Sqrt(Dense.Dot<float>(vector, vector));
        for (int index = 0; length > 0 && index < vector.Length; index++)
        {
            vector[index] /= length;
        }

        return length;
    }

    private static void Rotate(double[] vector, int row, double cosine, double sine)
    {
        double upper = vector[row], lower = vector[row + 1];
        vector[row] = (cosine * upper) + (sine * lower);
        vector[row + 1] = (cosine * lower) - (sine * upper);
    }

    // Its speed is that of the memory, which serves several whole columns side by side faster than one.
    private readonly record struct VectorProductKernel(Matrix<float> Matrix, float[] Vector, float[] Product)
        : ISimdKernel<float>
    {
        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            const int Together = 8;
            nint stride = Matrix.Stride, rows = Product.Length;
            fixed (float* entries = Matrix, factors = Vector, sums = Product)
            {
                for (int first = 0; first < Vector.Length; first += Together)
                {
                    int end = Math.Min(first + Together, Vector.Length);
                    nint row = 0;
                    for (; row <= rows - TVector.Count; row += TVector.Count)
                    {
                        TVector sum = TVector.Load(sums + row);
                        float* entry = entries + row + (first * stride);
                        for (nint column = first; column < end; column++, entry += stride)
                        {
                            sum = TVector.MultiplyAdd(TVector.Load(entry), TVector.Create(factors[column]), sum);
                        }

                        sum.Store(sums + row);
                    }

                    for (; row < rows; row++)
                    {
                        for (nint column = first; column < end; column++)
                        {
                            sums[row] += entries[row + (column * stride)] * factors[column];
                        }
                    }
                }
            }
        }
    }
}
