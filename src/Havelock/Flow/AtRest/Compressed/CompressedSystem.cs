using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The part of a large body's equations that does not depend on frequency, compressed.</summary>
/// <remarks>See docs/theory.md, "Large bodies".</remarks>
internal sealed class CompressedSystem : IDisposable
{
    /// <summary>Up to this N²/s, for N panels and s images, dense matrices are as fast, and take 1.2 GB.</summary>
    private const double MaxDenseWork = 1e8;

    private readonly Lazy<CompressedMatrix> lidPart;

    // For each class, where its velocities begin among the columns of the strengths.
    private readonly int[] firstColumns;

    public CompressedSystem(PanelPart part, ClusterTree tree, VelocitySet velocities, int imageSign, Workers workers)
    {
        Tree = tree;
        Velocities = velocities;
        firstColumns =
            [.. Enumerable.Range(0, part.Order + 1).Select(parity => velocities.InClass[..parity].Sum(own => own.Length))];
        Strengths = new Matrix<float>(tree.Unknowns.Length, firstColumns[^1]);
        for (int parity = 0; parity < part.Order; parity++)
        {
            for (int column = 0; column < velocities.InClass[parity].Length; column++)
            {
                for (int panel = 0; panel < part.Size; panel++)
                {
                    Strengths[tree.Places[panel], firstColumns[parity] + column] = velocities.Strengths[parity][panel, column];
                }
            }
        }

        var entries = new RankineEntries(part, tree, imageSign);
        HullPart = new CompressedMatrix(entries, Pairs(withLid: false), Strengths, workers);
        lidPart = new(() => new CompressedMatrix(entries, Pairs(withLid: true)[1..], Strengths, workers));
        LeafInverses = new Matrix<float>[tree.Hull.Count / ClusterTree.Leaf];
        Cluster[] leaves = [.. Leaves(tree.Hull)];
        workers.For(leaves.Length, index => LeafInverses[index] = Inverse(entries, leaves[index]));
    }

    public ClusterTree Tree { get; }

    public VelocitySet Velocities { get; }

    /// <summary>The velocities of every class side by side, with a row for each place.</summary>
    public Matrix<float> Strengths { get; }

    /// <summary>Between the panels.</summary>
    public CompressedMatrix HullPart { get; }

    /// <summary>The lid's rows and columns. It is made when first needed.</summary>
    public CompressedMatrix LidPart => lidPart.Value;

    /// <summary>Of the equations within each leaf of the hull.</summary>
    public Matrix<float>[] LeafInverses { get; }

    /// <summary>Whether compression is faster for so many panels in a part that has so many images.</summary>
    public static bool IsFaster(int panels, int order) => (double)panels * panels * order > MaxDenseWork;

    /// <summary>The ranks are not known beforehand. The bytes for each unknown were fitted to barges and buoys.</summary>
    public static MemoryNeed EstimateMemory(PanelPart part, int lidPoints, int modes, Dispersion wave)
    {
        const double RankineBytes = 1200, WaveBytes = 900, BytesPerPanel = 3000, Flows = 50, WavesToDouble = 8;
        int size = part.Size + lidPoints;
        double blocks = size * Math.Log2(size / (double)ClusterTree.Leaf) * Math.Sqrt(Math.Sqrt(part.Order));
        double coarse = part.Order * Math.Pow((double)size / ClusterTree.CellSizeFor(size), 2) * sizeof(float);
        double rankine = (RankineBytes * blocks) + (2 * coarse) + (part.Order * size * (BytesPerPanel + (64.0 * modes)));
        double waves = wave.HasWaves ? wave.Wavenumber * part.Range.Farthest / (2 * Math.PI) : 0;
        double vectors = BlockGmres.BytesFor(size, CompressedEquations.MaxVectors) + (part.Order * Flows * 48.0 * size);
        return new MemoryNeed(
            rankine, (WaveBytes * blocks * (1 + (waves / WavesToDouble))) + (4 * coarse) + vectors, OnePointAThread: false);
    }

    /// <summary>The hull with itself first, and then any pairs with the lid.</summary>
    public List<Block> Pairs(bool withLid)
    {
        Cluster[] roots = withLid ? [Tree.Hull, Tree.Lid!] : [Tree.Hull];
        return [.. roots.SelectMany(rows => roots.Select(columns => new Block(rows, columns, 0)))];
    }

    /// <summary>Adds what a matrix has summed of one class's first few velocities to right-hand sides, place by place.</summary>
    public void AddSources(CompressedMatrix matrix, int parity, ComplexMatrix<float> sides)
    {
        for (int image = 0; image < matrix.Potentials.Length; image++)
        {
            ComplexMatrix<float> own = matrix.Potentials[image].ColumnRange(firstColumns[parity], sides.Columns);
            Dense.AddScaled(Symmetry.Sign(parity, image), own, sides);
        }
    }

    public void Dispose()
    {
        HullPart.Dispose();
        if (lidPart.IsValueCreated)
        {
            lidPart.Value.Dispose();
        }
    }

    private static IEnumerable<Cluster> Leaves(Cluster cluster) =>
        cluster.Halves is [] ? [cluster] : cluster.Halves.SelectMany(Leaves);

    private static Matrix<float> Inverse(RankineEntries entries, Cluster leaf)
    {
        Matrix<float> matrix = new(leaf.Count, leaf.Count), inverse = new(leaf.Count, leaf.Count), unused = new(leaf.Count, 1);
        BlockReader reader = entries.Read(new Block(leaf, leaf, 0), 1);
        for (int column = 0; column < leaf.Count; column++)
        {
            reader.Columns(column, matrix.ColumnRange(column, 1), unused);
            inverse[column, column] = 1;
        }

        RankineSystem.Factor(matrix, default).Solve(inverse);
        return inverse;
    }
}
