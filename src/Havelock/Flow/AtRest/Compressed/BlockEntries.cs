using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The equations of one cluster's nodes, and one image of another cluster's unknowns.</summary>
internal sealed record Block(Cluster Rows, Cluster Columns, int Image);

/// <summary>One part of the Green function, for a <see cref="CompressedMatrix"/>.</summary>
internal abstract class BlockEntries(PanelPart part, ClusterTree tree)
{
    /// <summary>A block is of low rank if its gap is this share of its larger cluster's size.</summary>
    private const double MinGap = 0.5;

    public PanelPart Part => part;

    public ClusterTree Tree => tree;

    public abstract bool IsReal { get; }

    /// <summary>The factor that makes a far block's sources about as large as its dipoles; null if it is not far.</summary>
    public double? SourceScale(Block block)
    {
        Bounds rows = block.Rows.Box, own = block.Columns.Box;
        Bounds columns = Bounds.Of([Singularity(own.Lowest, block.Image), Singularity(own.Highest, block.Image)]);
        double gap = Vector3D.Max(default, Vector3D.Max(rows.Lowest - columns.Highest, columns.Lowest - rows.Highest)).Length;
        double size = Math.Max(rows.Diagonal, columns.Diagonal);
        return gap > Math.Max(MinGap * size, LeastGap(block.Columns)) ? (1 / gap) + Wavenumber : null;
    }

    /// <summary>
    /// A block with twice its columns: those of the matrix, and then the panels' sources times a scale. Its rows may be asked
    /// for only if it is far.
    /// </summary>
    public abstract BlockReader Read(Block block, float sourceScale);

    protected virtual double Wavenumber => 0;

    /// <summary>Where an image of a source makes this part of the function most nearly singular.</summary>
    protected abstract Vector3D Singularity(Vector3D source, int image);

    protected abstract double LeastGap(Cluster columns);
}

/// <summary>The entries of one <see cref="Block"/>.</summary>
internal abstract class BlockReader(Block block, bool isReal) : IRowsAndColumns
{
    private readonly ComplexMatrix<float> unused =
        new(new Matrix<float>(block.Rows.Count, 1), isReal ? default : new Matrix<float>(block.Rows.Count, 1));

    protected Block Block => block;

    public abstract void Row(int row, ComplexMatrix<float> values);

    public void Column(int column, ComplexMatrix<float> values)
    {
        bool isSource = column >= block.Columns.Count;
        Columns(column % block.Columns.Count, isSource ? unused : values, isSource ? values : unused);
    }

    /// <summary>Overwrites one unknown's column of the matrix, and that of its panel's source.</summary>
    public abstract void Columns(int column, ComplexMatrix<float> values, ComplexMatrix<float> sources);
}
