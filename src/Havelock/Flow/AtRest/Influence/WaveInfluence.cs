using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The wave part of one frequency's equations, by the centroid rule.</summary>
/// <remarks>
/// The Green function is symmetric in its two points, so each pair is evaluated once and fills two entries in every class.
/// The unknowns are the panels' and then the lid's, which are sources where the panels are dipoles.
/// </remarks>
internal sealed unsafe class WaveInfluence
{
    private const int Tile = GreenRow.Length;

    // A run of complex values: the real parts and then the imaginary ones.
    private const int Run = 2 * Tile;

    private readonly RestGreenFunction green;
    private readonly WavePoints points;
    private readonly Vector3D[] mirrors;
    private readonly StripMatrix[] matrices;

    // Each unknown's dipole moment and source strength, scaled as the equation is.
    private readonly float[] momentX, momentY, momentZ, monopole;

    // For each class: columns of source strengths, and their potentials as one run for each tile.
    private readonly Matrix<float>[] strengths, potentials;

    /// <param name="part">The panels.</param>
    /// <param name="lid">The lid's points, perhaps none.</param>
    /// <param name="wave">The frequency.</param>
    /// <param name="velocities">For each class, columns of normal velocity on the panels.</param>
    /// <param name="matrices">For each class; overwritten.</param>
    public WaveInfluence(PanelPart part, LidPoint[] lid, Dispersion wave, Matrix<float>[] velocities, StripMatrix[] matrices)
    {
        this.matrices = matrices;
        green = new RestGreenFunction(wave, part.Range);
        int padded = matrices[0].Padded;
        var places = new Vector3D[part.Size + lid.Length];
        (momentX, momentY, momentZ, monopole) = (new float[padded], new float[padded], new float[padded], new float[padded]);
        for (int i = 0; i < part.Size; i++)
        {
            Vector3D moment = RankineInfluence.EquationScale * part.Panels[i].Area * part.Panels[i].Normal;
            (momentX[i], momentY[i], momentZ[i]) = ((float)moment.X, (float)moment.Y, (float)moment.Z);
            places[i] = part.Centroids[i] - part.Center;
        }

        for (int i = 0; i < lid.Length; i++)
        {
            monopole[part.Size + i] = (float)(RankineInfluence.EquationScale * lid[i].Area);
            places[part.Size + i] = lid[i].Position - part.Center;
        }

        points = new WavePoints(places, wave);
        (mirrors, strengths, potentials) =
            (new Vector3D[part.Order], new Matrix<float>[part.Order], new Matrix<float>[part.Order]);
        for (int index = 0; index < part.Order; index++)
        {
            mirrors[index] = part.Symmetry.ReflectDirection(new Vector3D(1, 1, 1), index);
            strengths[index] = Strengths(part, velocities[index], padded);
            potentials[index] = new Matrix<float>(2 * padded, velocities[index].Columns);
        }
    }

    /// <summary>Fills the matrices and sums the sources.</summary>
    public void Assemble(Workers workers, SimdWidth width = default)
    {
        // Within a round no two tiles share a row or a column, so each sum is taken in one order on any number of threads.
        int tiles = matrices[0].Padded / Tile;
        for (int round = 0; round < tiles; round++)
        {
            int sum = round;
            workers.For(tiles, first =>
            {
                int second = (sum + tiles - first) % tiles;
                if (first <= second)
                {
                    var kernel = new Kernel(this, first * Tile, second * Tile);
                    Simd.Run<Kernel, float>(ref kernel, width);
                }
            });
        }
    }

    /// <summary>The right-hand side that one column of velocities gives in one row.</summary>
    [MethodImpl(Simd.Inline)]
    public (float Real, float Imaginary) Source(int parity, int row, int column)
    {
        int place = (row / Tile * Run) + (row % Tile);
        return (potentials[parity][place, column], potentials[parity][place + Tile, column]);
    }

    [MethodImpl(Simd.Kernel)]
    private static Matrix<float> Strengths(PanelPart part, Matrix<float> velocities, int padded)
    {
        var scaled = new Matrix<float>(padded, velocities.Columns);
        for (int column = 0; column < velocities.Columns; column++)
        {
            for (int i = 0; i < part.Size; i++)
            {
                scaled[i, column] = (float)(RankineInfluence.EquationScale * part.Panels[i].Area * velocities[i, column]);
            }
        }

        return scaled;
    }

    /// <summary>Transposes a tile whose runs lie stride apart. In the target, rows come in groups of a strip's height.</summary>
    [SkipLocalsInit]
    [MethodImpl(Simd.Kernel)]
    private static void Transpose<TVector>(
        float* source, int stride, float* target, nint columnStep, nint groupStep, nint imaginaryStep)
        where TVector : struct, ISimd<TVector, float>
    {
        uint* offsets = stackalloc uint[Simd.MaxLanes];
        for (int lane = 0; lane < Simd.MaxLanes; lane++)
        {
            offsets[lane] = (uint)(lane * stride);
        }

        for (int i = 0; i < Tile; i += TVector.Count)
        {
            float* rows = target + (i / StripMatrix.Height * groupStep) + (i % StripMatrix.Height);
            for (int j = 0; j < Tile; j += 4)
            {
                for (int half = 0; half < 2; half++)
                {
                    float* corner = source + (i * stride) + (half * Tile) + j;
                    Gather.Four(corner, offsets, out TVector a, out TVector b, out TVector c, out TVector d);
                    float* column = rows + (j * columnStep) + (half * imaginaryStep);
                    a.Store(column);
                    b.Store(column + columnStep);
                    c.Store(column + (2 * columnStep));
                    d.Store(column + (3 * columnStep));
                }
            }
        }
    }

    /// <summary>The tile of the rows from first and the columns from second, and its twin across the diagonal.</summary>
    [MethodImpl(Simd.Kernel)]
    private void AssembleTile<TVector>(int first, int second)
        where TVector : struct, ISimd<TVector, float>
    {
        // For each class and row, three runs: this tile's dipoles, the sources, and the twin's dipoles.
        // The extra line keeps rows from competing for one set of the cache.
        const int RowStride = (3 * Run) + Simd.MaxLanes, ClassStride = (Tile * RowStride) + Simd.MaxLanes;
        int order = mirrors.Length;
        byte* room =
            (byte*)NativeMemory.Alloc((nuint)(GreenRow.Room + (((order * ClassStride) + (2 * Tile * Run)) * sizeof(float))));
        GreenRow* row = GreenRow.In(room);
        float* sources = (float*)(row + 1), turned = sources + (Tile * Run), runs = turned + (Tile * Run);
        for (int i = 0; i < Tile; i++)
        {
            float* own = runs + (i * RowStride);
            for (int image = 0; image < order; image++)
            {
                (float signX, float signY) = ((float)mirrors[image].X, (float)mirrors[image].Y);
                WavePoint point = points[first + i];
                green.Evaluate<TVector>(point with { X = signX * point.X, Y = signY * point.Y }, points, second, row);
                Project<TVector>(row, first + i, signX, signY, second, own + (image * ClassStride));
            }

            ImageSums.Combine<TVector>(own, 3 * Run, ClassStride, order);
            StoreTwin<TVector>(own + (2 * Run), ClassStride, second, first + i);
        }

        for (int parity = 0; parity < order; parity++)
        {
            float* tile = runs + (parity * ClassStride);
            new Matrix<float>(tile + Run, Run, Tile, RowStride).CopyTo(new Matrix<float>(sources, Run, Tile, Run));
            AddSources(parity, sources, second, first);
            if (first != second)
            {
                const int Height = StripMatrix.Height;
                StripMatrix matrix = matrices[parity];
                Transpose<TVector>(
                    tile, RowStride, matrix.At(first, second), 2 * Height, (nint)matrix.Padded * 2 * Height, Height);
                Transpose<TVector>(sources, Run, turned, Run, Height, Tile);
                AddSources(parity, turned, first, second);
            }
        }

        NativeMemory.Free(room);
    }

    private void AddSources(int parity, float* tile, int row, int column) => Dense.MultiplyAdd(
        1, new Matrix<float>(tile, Run, Tile, Run), strengths[parity].RowRange(column, Tile),
        potentials[parity].RowRange(2 * row, Run));

    /// <summary>Takes the derivatives along the normals at both ends of each pair.</summary>
    [MethodImpl(Simd.Kernel)]
    private void Project<TVector>(GreenRow* row, int own, float signX, float signY, int first, float* runs)
        where TVector : struct, ISimd<TVector, float>
    {
        TVector ownX = TVector.Create(-signX * momentX[own]), ownY = TVector.Create(-signY * momentY[own]);
        TVector ownZ = TVector.Create(momentZ[own]), ownMonopole = TVector.Create(monopole[own]);
        for (int j = 0; j < Tile; j += TVector.Count)
        {
            TVector x = TVector.Load(row->TowardsX + j), y = TVector.Load(row->TowardsY + j);
            TVector outward =
                TVector.MultiplyAdd(x, TVector.Load(in momentX[first + j]), y * TVector.Load(in momentY[first + j]));
            TVector upward = TVector.Load(in momentZ[first + j]), plain = TVector.Load(in monopole[first + j]);
            TVector ownOutward = TVector.MultiplyAdd(x, ownX, y * ownY);
            for (nint k = j; k < Run; k += Tile)
            {
                TVector value = TVector.Load(row->Value + k), radial = TVector.Load(row->Radial + k);
                TVector other = TVector.MultiplyAdd(TVector.Load(row->SourceRise + k), upward, value * plain);
                TVector twin = TVector.MultiplyAdd(TVector.Load(row->FieldRise + k), ownZ, value * ownMonopole);
                TVector.MultiplyAdd(radial, outward, other).Store(runs + k);
                value.Store(runs + Run + k);
                TVector.MultiplyAdd(radial, ownOutward, twin).Store(runs + (2 * Run) + k);
            }
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void StoreTwin<TVector>(float* run, nint classStride, int firstRow, int column)
        where TVector : struct, ISimd<TVector, float>
    {
        foreach (StripMatrix matrix in matrices)
        {
            for (int j = 0; j < Tile; j += TVector.Count)
            {
                float* target = matrix.At(firstRow + j, column);
                TVector.Load(run + j).Store(target);
                TVector.Load(run + Tile + j).Store(target + StripMatrix.Height);
            }

            run += classStride;
        }
    }

    private readonly struct Kernel(WaveInfluence influence, int first, int second) : ISimdKernel<float>
    {
        [MethodImpl(Simd.Inline)]
        public void Run<TVector>()
            where TVector : struct, ISimd<TVector, float> => influence.AssembleTile<TVector>(first, second);
    }
}
