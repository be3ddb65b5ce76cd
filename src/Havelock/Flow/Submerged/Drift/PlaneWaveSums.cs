using System.Runtime.CompilerServices;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Kochin's function H = Σ b Z(z) exp(iαx + iβy) of sinks on the skeleton, with Z the <see cref="DepthProfile"/>.
/// </summary>
/// <remarks>
/// H is held in a column as its cosine part C on every wave and then its sine part S, with H(±β) = C ± iS. Phases count
/// from the lattice's origin. The waves must be a whole number of the outer rule's pieces.
/// </remarks>
internal sealed record PlaneWaveSums(ReducedBody Body, double[] Alphas, double[] Betas, double[] Wavenumbers)
{
    private int Count => Alphas.Length;

    /// <summary>H of each column of sinks. Flipping treats each block's sinks as having the other parity.</summary>
    public ComplexMatrix<double> Kochin(ComplexMatrix<double> sinks, bool flipped = false, SimdWidth width = default)
    {
        const int Chunk = 4 * OuterRule.PieceSize;
        var kochin = new ComplexMatrix<double>(2 * Count, sinks.Columns);
        using var arena = new MatrixArena();
        ComplexMatrix<double> space = arena.Complex<double>(Chunk, Math.Max(Body.Blocks[0].Rank, Body.Blocks[^1].Rank));
        foreach (ReducedBlock block in Body.Blocks)
        {
            for (int part = 0; part < 2; part++)
            {
                bool isSine = part == 1;
                bool isPresent = block.Parity == Parity.Both || isSine == (block.Parity == Parity.Odd != flipped);
                for (int first = 0; isPresent && first < Count; first += Chunk)
                {
                    int count = Math.Min(Chunk, Count - first);
                    ComplexMatrix<double> waves = space.Block(0, 0, count, block.Rank);
                    var kernel = new Kernel(this, first, block.Nodes, isSine, waves);
                    Simd.Run<Kernel, double>(ref kernel, width);
                    Dense.MultiplyAdd(1, waves, block.RowsOf(sinks), kochin.RowRange((part * Count) + first, count));
                }
            }
        }

        return kochin;
    }

    // Fills Z(z) exp(iαx) times cos βy or sin βy, for some waves (rows) at some nodes, from powers of the lattice's steps.
    private readonly unsafe struct Kernel(
        PlaneWaveSums waves, int first, LatticeNode[] nodes, bool isSine, ComplexMatrix<double> values)
        : ISimdKernel<double>
    {
        [MethodImpl(Simd.Kernel)]
        public void Run<TVector>()
            where TVector : struct, ISimd<TVector, double>
        {
            BodyLattice lattice = waves.Body.Lattice;
            (int lastI, int lastJ, int lastK) = lattice.Last;
            int lanes = TVector.Count;
            using var arena = new MatrixArena();
            fixed (double* along = arena.Real<double>(lanes * ((2 * (lastI + lastJ)) + lastK + 5), 1), real = values.Real,
                imaginary = values.Imaginary)
            {
                double* across = along + (2 * lanes * (lastI + 1)), down = across + (2 * lanes * (lastJ + 1));
                for (int row = 0; row < values.Rows; row += lanes)
                {
                    Turn(TVector.Load(in waves.Alphas[first + row]) * TVector.Create(lattice.Step.X), lastI, along);
                    Turn(TVector.Load(in waves.Betas[first + row]) * TVector.Create(lattice.Step.Y), lastJ, across);
                    TVector k = TVector.Load(in waves.Wavenumbers[first + row]);
                    for (int level = 0; level <= lastK; level++)
                    {
                        double z = lattice.Origin.Z - (level * lattice.Step.Z);
                        DepthProfile.At(waves.Body.Water, k, z).Store(down + (level * lanes));
                    }

                    double* factors = across + (isSine ? lanes : 0);
                    nint offset = row, stride = values.Real.Stride;
                    foreach (LatticeNode node in nodes)
                    {
                        TVector size = TVector.Load(down + (node.K * lanes)) * TVector.Load(factors + (2 * node.J * lanes));
                        (size * TVector.Load(along + (2 * node.I * lanes))).Store(real + offset);
                        (size * TVector.Load(along + (((2 * node.I) + 1) * lanes))).Store(imaginary + offset);
                        offset += stride;
                    }
                }
            }
        }

        // Writes the cosine and sine of each multiple of an angle.
        [MethodImpl(Simd.Kernel)]
        private static void Turn<TVector>(TVector angle, int last, double* values)
            where TVector : struct, ISimd<TVector, double>
        {
            (TVector turnSin, TVector turnCos) = TVector.SinCos(angle);
            TVector cos = TVector.Create(1), sin = default;
            for (int multiple = 0; multiple <= last; multiple++, values += 2 * TVector.Count)
            {
                cos.Store(values);
                sin.Store(values + TVector.Count);
                TVector next = (cos * turnCos) - (sin * turnSin);
                sin = (sin * turnCos) + (cos * turnSin);
                cos = next;
            }
        }
    }
}
