using System.Runtime.CompilerServices;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Takes a field of velocities V on the grid to a·V + D(b·V), where the difference D is kept by its diagonals.
/// </summary>
internal sealed class SurfaceOperator
{
    public const int LateralReach = 2;

    private const int Diagonals = StreamwiseDifference.Nodes + (2 * LateralReach);

    private readonly int count, margin;
    private readonly int[] shifts;

    // Each holds its parts one after another, a padded field for each.
    private readonly AlignedSingles a, b, diagonals;

    public SurfaceOperator(WaveGrid grid)
    {
        int row = grid.Stations;
        count = Simd.Padded(grid.Count);
        margin = Simd.Padded(LateralReach * row);
        shifts = [-3, -2, -1, 0, 1, 2, -2 * row, -row, row, 2 * row];
        a = new AlignedSingles(3 * count);
        b = new AlignedSingles(3 * count);
        diagonals = new AlignedSingles(Diagonals * count);
    }

    /// <summary>Room for <see cref="Apply"/> to work in, one for each thread.</summary>
    public AlignedSingles NewScratch() => new(count + (2 * margin));

    /// <param name="cell">The cell.</param>
    /// <param name="direct">Its a.</param>
    /// <param name="differenced">Its b.</param>
    /// <param name="along">The weights of D along its row, from upstream.</param>
    /// <param name="across">And across the rows, from inward, with its own in the middle.</param>
    public void SetRow(
        int cell, Vector3D direct, Vector3D differenced, ReadOnlySpan<double> along, ReadOnlySpan<double> across)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            a[(axis * count) + cell] = (float)direct[axis];
            b[(axis * count) + cell] = (float)differenced[axis];
        }

        ReadOnlySpan<double> weights =
        [
            along[0], along[1], along[2], along[3] + across[2], along[4], along[5],
            across[0], across[1], across[3], across[4],
        ];
        for (int diagonal = 0; diagonal < Diagonals; diagonal++)
        {
            diagonals[(diagonal * count) + cell] = (float)weights[diagonal];
        }
    }

    /// <summary>D of a field, at one cell.</summary>
    public double Difference(int cell, double[] field)
    {
        double sum = 0;
        for (int diagonal = 0; diagonal < Diagonals; diagonal++)
        {
            double weight = diagonals[(diagonal * count) + cell];
            sum += weight == 0 ? 0 : weight * field[cell + shifts[diagonal]];
        }

        return sum;
    }

    /// <param name="velocity">Its three padded components, one after another. They are left as zeros.</param>
    /// <param name="scratch">From <see cref="NewScratch"/>.</param>
    /// <param name="result">A padded field.</param>
    public void Apply(AlignedSingles velocity, AlignedSingles scratch, AlignedSingles result)
    {
        var kernel = new Kernel(this, velocity, scratch, result);
        Simd.Run<Kernel, float>(ref kernel);
    }

    [MethodImpl(Simd.Kernel)]
    private unsafe void Apply<TVector>(AlignedSingles velocity, AlignedSingles scratch, AlignedSingles result)
        where TVector : struct, ISimd<TVector, float>
    {
        nint length = count, row = shifts[^2];
        fixed (float* components = velocity, direct = a, differenced = b, weights = diagonals, sums = result)
        fixed (float* products = &scratch[margin])
        {
            for (nint cell = 0; cell < length; cell += TVector.Count)
            {
                float* at = components + cell;
                TVector u = TVector.Load(at), v = TVector.Load(at + length), w = TVector.Load(at + (2 * length));
                Dot(direct + cell, length, u, v, w).Store(sums + cell);
                Dot(differenced + cell, length, u, v, w).Store(products + cell);
                default(TVector).Store(at);
                default(TVector).Store(at + length);
                default(TVector).Store(at + (2 * length));
            }

            for (nint cell = 0; cell < length; cell += TVector.Count)
            {
                float* weight = weights + cell, at = products + cell;
                TVector upstream =
                    Dot(weight, length, TVector.Load(at - 3), TVector.Load(at - 2), TVector.Load(at - 1));
                weight += 3 * length;
                TVector downstream = Dot(weight, length, TVector.Load(at), TVector.Load(at + 1), TVector.Load(at + 2));
                weight += 3 * length;
                TVector lateral =
                    Dot(weight, length, TVector.Load(at - (2 * row)), TVector.Load(at - row), TVector.Load(at + row));
                lateral =
                    TVector.MultiplyAdd(TVector.Load(weight + (3 * length)), TVector.Load(at + (2 * row)), lateral);
                (TVector.Load(sums + cell) + upstream + downstream + lateral).Store(sums + cell);
            }
        }

        [MethodImpl(Simd.Inline)]
        static TVector Dot(float* parts, nint stride, TVector first, TVector second, TVector third) =>
            TVector.MultiplyAdd(TVector.Load(parts), first,
                TVector.MultiplyAdd(TVector.Load(parts + stride), second, TVector.Load(parts + (2 * stride)) * third));
    }

    private readonly struct Kernel(
        SurfaceOperator owner, AlignedSingles velocity, AlignedSingles scratch, AlignedSingles result)
            : ISimdKernel<float>
    {
        [MethodImpl(Simd.Inline)]
        public void Run<TVector>()
            where TVector : struct, ISimd<TVector, float> => owner.Apply<TVector>(velocity, scratch, result);
    }
}
