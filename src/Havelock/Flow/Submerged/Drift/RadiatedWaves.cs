using System.Runtime.CompilerServices;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The far field of a submerged body: Kochin's function H = Σ b exp(kz + iαx + iβy) on the waves that can radiate, and
/// Bessho's product of two such functions, ⟨P, Q⟩ = (1/4π) ∫ sign(σ) (k/|β|) conj(P) Q dα, summed over both signs of β.
/// </summary>
/// <remarks>
/// H is held in a column as its cosine part C on every wave and then its sine part S, with H(±β) = C ± iS. Phases count
/// from the lattice's origin.
/// </remarks>
internal sealed class RadiatedWaves
{
    // Shorter waves have lost exp(-Decay) of their energy. With the phase, it gives other nodes than the Green table's,
    // so that a check of one against the other tests both quadratures.
    private const double Decay = 17, MaxPhase = 31;

    private readonly ReducedBody body;

    public RadiatedWaves(ReducedBody body, MovingSurface surface)
    {
        this.body = body;
        OuterRule.Nodes nodes = new OuterRule(surface, body.Table.Grid.Reach, Decay, surface.IsSteady, MaxPhase).Radiating;
        Alphas = [.. nodes.Alphas];
        (Betas, Wavenumbers, Sigmas, Weights) = (new double[Count], new double[Count], new double[Count], new double[Count]);
        for (int node = 0; node < Count; node++)
        {
            double alpha = Alphas[node], k = Wavenumbers[node] = surface.Nu(alpha), sigma = Sigmas[node] = surface.Sigma(alpha);
            double beta = Betas[node] = Math.Sqrt(Math.Max((k - alpha) * (k + alpha), 0));
            Weights[node] = beta > 0 ? double.CopySign(nodes.Weights[node] * k / (2 * Math.PI * beta), sigma) : 0;
        }
    }

    /// <summary>In steady flow only α > 0 is kept, with doubled weights.</summary>
    public double[] Alphas { get; }

    public double[] Betas { get; }

    public double[] Wavenumbers { get; }

    /// <summary>The waves' frequencies as seen from the shore.</summary>
    public double[] Sigmas { get; }

    /// <summary>⟨P, Q⟩ is the sum of these times conj(P) Q over both parts.</summary>
    public double[] Weights { get; }

    public int Count => Alphas.Length;

    /// <summary>H of each column of sinks. Flipping treats each block's sinks as having the other parity.</summary>
    public ComplexMatrix<double> Kochin(ComplexMatrix<double> sinks, bool flipped = false, SimdWidth width = default)
    {
        const int Chunk = 4 * OuterRule.PieceSize;
        var kochin = new ComplexMatrix<double>(2 * Count, sinks.Columns);
        using var arena = new MatrixArena();
        ComplexMatrix<double> space = arena.Complex<double>(Chunk, Math.Max(body.Blocks[0].Rank, body.Blocks[^1].Rank));
        foreach (ReducedBlock block in body.Blocks)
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

    /// <summary>
    /// Re ⟨P, fQ⟩ for each column P of one matrix and each column Q of another, with a factor f that is even in β.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public Matrix<double> Products(ComplexMatrix<double> p, ComplexMatrix<double> q, double[]? factors = null)
    {
        var products = new Matrix<double>(p.Columns, q.Columns);
        var weighted = new double[2 * Count];
        for (int part = 0; Count > 0 && part < 2 * q.Columns; part++)
        {
            (Matrix<double> left, Matrix<double> right) = part % 2 == 0 ? (p.Real, q.Real) : (p.Imaginary, q.Imaginary);
            Span<double> column = right.Column(part / 2);
            for (int node = 0; node < Count; node++)
            {
                double weight = factors is null ? Weights[node] : Weights[node] * factors[node];
                (weighted[node], weighted[Count + node]) = (weight * column[node], weight * column[Count + node]);
            }

            for (int row = 0; row < p.Columns; row++)
            {
                products[row, part / 2] += Dense.Dot<double>(left.Column(row), weighted);
            }
        }

        return products;
    }

    /// <summary>Re ⟨P, fQ⟩ of two single columns.</summary>
    public double Product(ComplexMatrix<double> p, ComplexMatrix<double> q, double[]? factors = null) =>
        Products(p, q, factors)[0, 0];

    // Fills exp(kz + iαx) times cos βy or sin βy, for some waves (rows) at some nodes, from powers of the lattice's steps.
    private readonly unsafe struct Kernel(
        RadiatedWaves waves, int first, LatticeNode[] nodes, bool isSine, ComplexMatrix<double> values)
        : ISimdKernel<double>
    {
        [MethodImpl(Simd.Kernel)]
        public void Run<TVector>()
            where TVector : struct, ISimd<TVector, double>
        {
            BodyLattice lattice = waves.body.Lattice;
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
                        TVector.Exp(k * TVector.Create(z)).Store(down + (level * lanes));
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
