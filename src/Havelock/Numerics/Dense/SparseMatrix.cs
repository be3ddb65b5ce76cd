using System.Runtime.CompilerServices;

namespace Havelock.Numerics;

/// <summary>A square real matrix with few entries in each row.</summary>
/// <param name="starts">Where each row begins in the other two arrays, and then their length.</param>
/// <param name="columns">Each entry's column. One may come twice in a row.</param>
/// <param name="entries">Each entry's value.</param>
internal sealed class SparseMatrix(int[] starts, int[] columns, double[] entries)
{
    public int Size => starts.Length - 1;

    /// <summary>The product, padded with zeros to the vector's length.</summary>
    [MethodImpl(Simd.Kernel)]
    public double[] Times(double[] vector)
    {
        var product = new double[vector.Length];
        for (int row = 0; row < Size; row++)
        {
            double sum = 0;
            for (int index = starts[row]; index < starts[row + 1]; index++)
            {
                sum += entries[index] * vector[columns[index]];
            }

            product[row] = sum;
        }

        return product;
    }

    /// <summary>Replaces some columns with this matrix times them.</summary>
    public void Multiply(Matrix<float> block)
    {
        using var arena = new MatrixArena();
        Matrix<float> rows = arena.Real<float>(block.Columns, Size), product = arena.Real<float>(block.Columns, Size);
        block.TransposeTo(rows);
        var kernel = new Kernel(starts, columns, entries, rows, product);
        Simd.Run<Kernel, float>(ref kernel);
        product.TransposeTo(block);
    }

    // Both matrices are transposed and padded to whole vectors.
    private readonly struct Kernel(int[] starts, int[] columns, double[] entries, Matrix<float> rows, Matrix<float> product)
        : ISimdKernel<float>
    {
        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            fixed (float* from = rows, to = product)
            {
                for (int row = 0; row < rows.Columns; row++)
                {
                    for (int first = 0; first < rows.Rows; first += TVector.Count)
                    {
                        TVector sum = default;
                        for (int index = starts[row]; index < starts[row + 1]; index++)
                        {
                            TVector values = TVector.Load(from + ((nint)columns[index] * rows.Stride) + first);
                            sum = TVector.MultiplyAdd(TVector.Create((float)entries[index]), values, sum);
                        }

                        sum.Store(to + ((nint)row * product.Stride) + first);
                    }
                }
            }
        }
    }
}
