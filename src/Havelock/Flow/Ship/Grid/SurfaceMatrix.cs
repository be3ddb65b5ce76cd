using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>Assembles I + (Λ + ∇·W) Λ F/g, by applying both surface conditions to each column f of F.</summary>
/// <remarks>
/// With the real operator R = μ + W·∇ and d = ∇·W, g times the product is (R + d) Rf - ω²f + iω(2Rf + df),
/// so two real stencils do the work of two complex ones.
/// </remarks>
internal sealed class SurfaceMatrix<T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int ColumnsPerTask = 128;

    private readonly SurfaceConditions conditions;
    private readonly ShipInfluence influence;
    private readonly int[] ranks, unknowns, shifts;

    // The run of cells that the unknowns' stencils touch. Scratch columns have a margin, so stencils may overhang it.
    private readonly int first, count, margin;

    // R's diagonals and then d, each over the run.
    private readonly Matrix<T> weights;

    /// <param name="conditions">The speed, the frequency and the beach.</param>
    /// <param name="influence">F.</param>
    /// <param name="ranks">Each unknown's place in <see cref="ShipInfluence.CellsByDistance"/>.</param>
    public SurfaceMatrix(SurfaceConditions conditions, ShipInfluence influence, int[] ranks)
    {
        (this.conditions, this.influence, this.ranks) = (conditions, influence, ranks);
        unknowns = Array.ConvertAll(ranks, rank => influence.CellsByDistance[rank]);
        GridOperator convection = conditions.Stream.Convection;
        shifts = convection.Shifts;
        margin = Simd.Padded(shifts.Max());
        first = Math.Max(0, unknowns.Min() - (2 * margin));
        count = Math.Min(influence.CellCount, unknowns.Max() + 1 + (2 * margin)) - first;
        weights = new Matrix<T>(Simd.Padded(count), GridOperator.DiagonalCount + 1);
        for (int row = 0; row < count; row++)
        {
            for (int diagonal = 0; diagonal < GridOperator.DiagonalCount; diagonal++)
            {
                double damping = diagonal == 0 ? conditions.Damping[first + row] : 0;
                weights[row, diagonal] =
                    T.CreateTruncating(damping + (conditions.Speed * convection.Diagonals[diagonal][first + row]));
            }

            weights[row, GridOperator.DiagonalCount] =
                T.CreateTruncating(conditions.Speed * conditions.Stream.Divergence[first + row]);
        }
    }

    /// <summary>At ω = 0 the matrix may be real.</summary>
    public void Fill(ComplexMatrix<T> matrix, Workers workers) => workers.For((unknowns.Length / ColumnsPerTask) + 1, task =>
    {
        using var arena = new MatrixArena();
        Matrix<T> scratch = arena.Real<T>(weights.Rows + (2 * margin), 4).RowRange(margin, weights.Rows);
        for (int column = task * ColumnsPerTask; column < Math.Min(unknowns.Length, (task + 1) * ColumnsPerTask); column++)
        {
            Round(influence.OnCellsOf(ranks[column]).Slice(first, count), scratch.Column(0));
            var kernel = new Kernel(this, scratch);
            Simd.Run<Kernel, T>(ref kernel);
            Gather(scratch.Column(2), matrix.Real.Column(column));
            Gather(scratch.Column(3), matrix.IsReal ? default : matrix.Imaginary.Column(column));
            matrix.Real[column, column] += T.One;
        }
    });

    [MethodImpl(Simd.Kernel)]
    private static void Round(ReadOnlySpan<double> from, Span<T> to)
    {
        int index = 0;
        for (; typeof(T) == typeof(float) && index <= from.Length - Vector<T>.Count; index += Vector<T>.Count)
        {
            Vector<double> low = new(from[index..]), high = new(from[(index + Vector<double>.Count)..]);
            Vector.Narrow(low, high).As<float, T>().CopyTo(to[index..]);
        }

        for (; index < from.Length; index++)
        {
            to[index] = T.CreateTruncating(from[index]);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void Gather(ReadOnlySpan<T> run, Span<T> column)
    {
        (int[] cells, int start) = (unknowns, first);
        for (int row = 0; row < column.Length; row++)
        {
            column[row] = run[cells[row] - start];
        }
    }

    // The scratch columns are f, Rf, and the real and imaginary parts of the product.
    private readonly struct Kernel(SurfaceMatrix<T> owner, Matrix<T> scratch) : ISimdKernel<T>
    {
        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, T>
        {
            double omega = owner.conditions.Omega, gravity = owner.conditions.Gravity;
            TVector overGravity = TVector.Create(T.CreateTruncating(1 / gravity));
            TVector omegaSquared = TVector.Create(T.CreateTruncating(omega * omega));
            TVector omegaOverGravity = TVector.Create(T.CreateTruncating(omega / gravity));
            nint stride = owner.weights.Stride, reach = owner.shifts[^2], rows = scratch.Rows;
            fixed (T* weights = owner.weights, potential = scratch)
            {
                T* rate = potential + scratch.Stride, real = rate + scratch.Stride, imaginary = real + scratch.Stride;
                for (nint row = 0; row < rows; row += TVector.Count)
                {
                    Stencil<TVector>(weights + row, stride, potential + row, reach).Store(rate + row);
                }

                for (nint row = 0; row < rows; row += TVector.Count)
                {
                    TVector f = TVector.Load(potential + row), r = TVector.Load(rate + row);
                    TVector divergence = TVector.Load(weights + row + (GridOperator.DiagonalCount * stride));
                    TVector twice =
                        TVector.MultiplyAdd(divergence, r, Stencil<TVector>(weights + row, stride, rate + row, reach));
                    (overGravity * (twice - (omegaSquared * f))).Store(real + row);
                    (omegaOverGravity * TVector.MultiplyAdd(divergence, f, r + r)).Store(imaginary + row);
                }
            }
        }

        // In the order of GridOperator.Shifts.
        [MethodImpl(Simd.Inline)]
        private static unsafe TVector Stencil<TVector>(T* weight, nint stride, T* field, nint column)
            where TVector : struct, ISimd<TVector, T>
        {
            TVector across = TVector.Load(weight) * TVector.Load(field);
            across = TVector.MultiplyAdd(TVector.Load(weight + stride), TVector.Load(field - 2), across);
            across = TVector.MultiplyAdd(TVector.Load(weight + (2 * stride)), TVector.Load(field - 1), across);
            across = TVector.MultiplyAdd(TVector.Load(weight + (3 * stride)), TVector.Load(field + 1), across);
            across = TVector.MultiplyAdd(TVector.Load(weight + (4 * stride)), TVector.Load(field + 2), across);
            TVector along = TVector.Load(weight + (5 * stride)) * TVector.Load(field - (2 * column));
            along = TVector.MultiplyAdd(TVector.Load(weight + (6 * stride)), TVector.Load(field - column), along);
            along = TVector.MultiplyAdd(TVector.Load(weight + (7 * stride)), TVector.Load(field + column), along);
            return across + TVector.MultiplyAdd(TVector.Load(weight + (8 * stride)), TVector.Load(field + (2 * column)), along);
        }
    }
}
