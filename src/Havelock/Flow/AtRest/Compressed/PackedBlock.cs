using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>A block as it is kept, for products with a few complex columns at once.</summary>
/// <remarks>
/// Those columns lie across a vector: each place has <see cref="Width"/> floats, the real parts and then the imaginary ones,
/// and in an input it has as many again that hold i times them. A complex product is then a real one of twice the depth.
/// </remarks>
internal sealed unsafe class PackedBlock
{
    public const int Width = Simd.MaxLanes, ColumnsAtOnce = Width / 2, InputWidth = 2 * Width;

    /// <summary>The rows that the kernel takes at once, to which a rank is padded.</summary>
    private const int Tile = 4;

    /// <summary>The floats by which fetching a block runs ahead, since its short rows give the processor no pattern.</summary>
    private const int FetchAhead = 1024;

    // Row after row, with each entry's two parts together. A block that is kept whole has no right factor.
    private readonly float* left, right;
    private readonly int parts;

    public PackedBlock(BlockFactors factors, bool isReal, Func<int, nint> allocate)
    {
        Block = factors.Block;
        parts = isReal ? 1 : 2;
        Depth = (factors.Left.Columns + Tile - 1) / Tile * Tile;
        int floats = parts * Depth * (Block.Rows.Count + (factors.Right is null ? 0 : Block.Columns.Count));
        left = (float*)allocate(floats);
        Pack(factors.Left, left, parts * Depth, parts);
        if (factors.Right is { } across)
        {
            right = left + (parts * Depth * Block.Rows.Count);
            Pack(across, right, parts, parts * Block.Columns.Count);
        }
    }

    public Block Block { get; }

    /// <summary>The left factor's columns.</summary>
    public int Depth { get; }

    public bool IsFar => right != null;

    /// <summary>Where its reduced input begins among those of its matrix.</summary>
    public int Offset { get; set; }

    /// <summary>Writes i times an input's first <see cref="Width"/> floats after them.</summary>
    [MethodImpl(Simd.Inline)]
    public static void Turn(float* place)
    {
        for (int column = 0; column < ColumnsAtOnce; column++)
        {
            place[Width + column] = -place[ColumnsAtOnce + column];
            place[Width + ColumnsAtOnce + column] = place[column];
        }
    }

    /// <summary>Multiplies the whole input by a far block's right factor.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Reduce(float* input, float* reduced)
    {
        float* own = reduced + ((nint)Offset * InputWidth);
        new Span<float>(own, Depth * InputWidth).Clear();
        var kernel = new Kernel(
            right, Depth, Block.Columns.Count, parts, input + ((nint)Block.Columns.First * InputWidth), 1, own, InputWidth);
        Simd.Run<Kernel, float>(ref kernel);
        for (int row = 0; parts == 2 && row < Depth; row++)
        {
            Turn(own + (row * InputWidth));
        }
    }

    /// <summary>Adds the product to one leaf of the whole output, given by its first place.</summary>
    [MethodImpl(Simd.Kernel)]
    public void AddTo(int first, float sign, float* input, float* reduced, float* output)
    {
        float* rows = left + ((nint)(first - Block.Rows.First) * parts * Depth);
        float* factors = IsFar ? reduced + ((nint)Offset * InputWidth) : input + ((nint)Block.Columns.First * InputWidth);
        var kernel = new Kernel(rows, ClusterTree.Leaf, Depth, parts, factors, sign, output + ((nint)first * Width), Width);
        Simd.Run<Kernel, float>(ref kernel);
    }

    [MethodImpl(Simd.Kernel)]
    private static void Pack(ComplexMatrix<float> matrix, float* target, nint rowStep, nint columnStep)
    {
        for (int column = 0; column < matrix.Columns; column++)
        {
            Span<float> real = matrix.Real.Column(column), imaginary = matrix.IsReal ? default : matrix.Imaginary.Column(column);
            float* own = target + (column * columnStep);
            for (int row = 0; row < real.Length; row++)
            {
                own[row * rowStep] = real[row];
            }

            for (int row = 0; row < imaginary.Length; row++)
            {
                own[(row * rowStep) + 1] = imaginary[row];
            }
        }
    }

    private readonly struct Kernel(
        float* matrix, int rows, int depth, int parts, float* input, float scale, float* output, nint outputStep)
            : ISimdKernel<float>
    {
        [MethodImpl(Simd.Kernel)]
        public void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            nint length = depth * parts, step = InputWidth / parts;
            for (int row = 0; row < rows; row += Tile)
            {
                for (int lane = 0; lane < Width; lane += TVector.Count)
                {
                    // Two sums for each row, so that enough products are under way at once.
                    TVector a0 = default, a1 = default, b0 = default, b1 = default;
                    TVector c0 = default, c1 = default, d0 = default, d1 = default;
                    float* a = matrix + (row * length), b = a + length, c = b + length, d = c + length, factors = input + lane;
                    float* ahead = a + Math.Max(Tile * length, FetchAhead);
                    for (nint k = 0; k < length; k += 2, factors += 2 * step)
                    {
                        if (Sse.IsSupported)
                        {
                            Sse.Prefetch0(ahead + (Tile * k));
                        }

                        TVector even = TVector.Load(factors), odd = TVector.Load(factors + step);
                        a0 = TVector.MultiplyAdd(TVector.Create(a[k]), even, a0);
                        a1 = TVector.MultiplyAdd(TVector.Create(a[k + 1]), odd, a1);
                        b0 = TVector.MultiplyAdd(TVector.Create(b[k]), even, b0);
                        b1 = TVector.MultiplyAdd(TVector.Create(b[k + 1]), odd, b1);
                        c0 = TVector.MultiplyAdd(TVector.Create(c[k]), even, c0);
                        c1 = TVector.MultiplyAdd(TVector.Create(c[k + 1]), odd, c1);
                        d0 = TVector.MultiplyAdd(TVector.Create(d[k]), even, d0);
                        d1 = TVector.MultiplyAdd(TVector.Create(d[k + 1]), odd, d1);
                    }

                    float* sums = output + (row * outputStep) + lane;
                    Add(a0 + a1, sums);
                    Add(b0 + b1, sums + outputStep);
                    Add(c0 + c1, sums + (2 * outputStep));
                    Add(d0 + d1, sums + (3 * outputStep));
                }
            }
        }

        [MethodImpl(Simd.Inline)]
        private void Add<TVector>(TVector sum, float* target)
            where TVector : struct, ISimd<TVector, float> =>
            TVector.MultiplyAdd(sum, TVector.Create(scale), TVector.Load(target)).Store(target);
    }
}
