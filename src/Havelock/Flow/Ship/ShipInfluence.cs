using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// For one parity class, the potentials on the hull and on the grid that follow from the flux through each. They come
/// from Green's theorem with the kernel (1/r + 1/r′)/4π, r′ from the image in z = 0, and depend on neither speed nor frequency.
/// </summary>
/// <remarks>
/// With v = ∂φ/∂n on the hull (h) and q = ∂φ/∂z on the surface (f), S the source and D the dipole integrals:
/// (½ - D_hh) φ_h = -S_hh v + S_hf q and φ_f = D_fh φ_h - S_fh v + S_ff q.
/// See docs/theory.md, "A ship: the double-body linearisation".
/// </remarks>
internal sealed class ShipInfluence
{
    // The cells' columns are built in blocks, nearest the hull first and only as far out as some point needs them.
    private const int BlockWidth = 96;

    private readonly ShipGrid grid;
    private readonly Symmetry symmetry;
    private readonly int symmetryClass;
    private readonly FieldPoints[] hullPoints, cellPoints;
    private readonly Matrix<double> sourceOnHull, sourceOnCells, dipoleOnCells;
    private readonly LuFactors<double> hullFactors;
    private readonly Matrix<double> fluxOnHull, fluxOnCells;
    private readonly bool[] isBuilt;
    private readonly Lock[] blockLocks;

    public ShipInfluence(WettedSurface surface, ShipGrid grid, int symmetryClass, Workers workers)
    {
        (this.grid, symmetry, this.symmetryClass) = (grid, surface.PortStarboard, symmetryClass);
        int panels = symmetry.PartSize, cells = grid.Count / symmetry.Order;
        CellsByDistance = [.. Enumerable.Range(0, cells).OrderBy(cell => grid.Distances[cell])];
        isBuilt = new bool[(cells + BlockWidth - 1) / BlockWidth];
        blockLocks = Array.ConvertAll(isBuilt, _ => new Lock());
        hullPoints = WithImage(new FieldPoints([.. symmetry.Images[0].Select(panel => surface.Panels[panel].Centroid)]));
        cellPoints = WithImage(new FieldPoints(grid.Centres.AsSpan(0, cells)));

        FieldPoints[] aboveHull = Array.ConvertAll(hullPoints, points => points.Mirrored(2, 0));
        var equations = new Matrix<double>(panels, panels);
        (sourceOnHull, sourceOnCells, dipoleOnCells) = (new(panels, panels), Unfilled(cells, panels), Unfilled(cells, panels));
        (fluxOnHull, fluxOnCells) = (Unfilled(panels, cells), Unfilled(cells, cells));
        workers.For(panels, column =>
        {
            var panel = new RankinePanel(surface.Panels[symmetry.Images[0][column]]);
            sourceOnCells.Column(column).Clear();
            dipoleOnCells.Column(column).Clear();
            AddIntegrals(panel, hullPoints, -1, sourceOnHull.Column(column), equations.Column(column));
            AddIntegrals(panel, aboveHull, -1, sourceOnHull.Column(column), equations.Column(column));
            AddIntegrals(panel, cellPoints, 2, sourceOnCells.Column(column), dipoleOnCells.Column(column));
            equations[column, column] += 0.5;
        });
        hullFactors = new LuFactors<double>(equations, workers);
    }

    /// <summary>The class's cells, nearest the hull first. Fluxes through the surface are given in this order.</summary>
    public int[] CellsByDistance { get; }

    public int PanelCount => symmetry.PartSize;

    public int CellCount => CellsByDistance.Length;

    /// <summary>The bytes held once the columns of some of the cells are built.</summary>
    public static double Bytes(double panels, double cells, double columns) =>
        sizeof(double) * (panels + cells) * ((2 * panels) + columns);

    /// <summary>The potentials under a rigid lid, for each column of normal velocities.</summary>
    public (ComplexMatrix<double> OnHull, ComplexMatrix<double> OnCells) UnderLid(
        ComplexMatrix<double> normalVelocity, Workers workers)
    {
        ComplexMatrix<double> onHull = new(PanelCount, normalVelocity.Columns), onCells = new(CellCount, normalVelocity.Columns);
        Dense.MultiplyAdd<double>(1, sourceOnHull, normalVelocity, onHull, workers);
        hullFactors.Solve(onHull, workers);
        Dense.MultiplyAdd<double>(1, dipoleOnCells, onHull, onCells, workers);
        Dense.MultiplyAdd<double>(-1, sourceOnCells, normalVelocity, onCells, workers);
        return (onHull, onCells);
    }

    /// <summary>Builds what the first of <see cref="CellsByDistance"/> need. Threads that ask at once share the work.</summary>
    public void Extend(int cells, Workers workers)
    {
        int needed = (cells + BlockWidth - 1) / BlockWidth;
        foreach (int patience in (ReadOnlySpan<int>)[0, Timeout.Infinite])
        {
            workers.For(needed, block =>
            {
                if (blockLocks[block].TryEnter(patience))
                {
                    try
                    {
                        if (!isBuilt[block])
                        {
                            BuildBlock(block * BlockWidth);
                            isBuilt[block] = true;
                        }
                    }
                    finally
                    {
                        blockLocks[block].Exit();
                    }
                }
            });
        }
    }

    /// <summary>The potential on every cell of a unit flux through one of <see cref="CellsByDistance"/>.</summary>
    public ReadOnlySpan<double> OnCellsOf(int rank) => fluxOnCells.Column(rank);

    /// <summary>Adds the potential on the cells of fluxes through the first of <see cref="CellsByDistance"/>.</summary>
    public void AddOnCells(ComplexMatrix<double> flux, ComplexMatrix<double> potential, Workers workers) =>
        Dense.MultiplyAdd<double>(1, fluxOnCells.ColumnRange(0, flux.Rows), flux, potential, workers);

    /// <summary>The same on the hull.</summary>
    public void AddOnHull(ComplexMatrix<double> flux, ComplexMatrix<double> potential, Workers workers) =>
        Dense.MultiplyAdd<double>(1, fluxOnHull.ColumnRange(0, flux.Rows), flux, potential, workers);

    private static Matrix<double> Unfilled(int rows, int columns) =>
        new(LargePages.Uninitialized<double>(checked(rows * columns)), rows, columns);

    private FieldPoints[] WithImage(FieldPoints points) =>
        symmetry.PlaneY is double plane ? [points, points.Mirrored(1, plane)] : [points];

    // Where the panel or the points lie in z = 0, the image in that plane only doubles the factor.
    private void AddIntegrals(RankinePanel panel, FieldPoints[] images, double factor, Span<double> source, Span<double> dipole)
    {
        for (int image = 0; image < images.Length; image++)
        {
            panel.Add(images[image], factor * Symmetry.Sign(symmetryClass, image) / (4 * Math.PI), source, dipole);
        }
    }

    private void BuildBlock(int first)
    {
        int count = Math.Min(BlockWidth, CellCount - first);
        Matrix<double> onHull = fluxOnHull.ColumnRange(first, count), onCells = fluxOnCells.ColumnRange(first, count);
        for (int column = 0; column < count; column++)
        {
            var panel = new RankinePanel(grid.Panels[CellsByDistance[first + column]]);
            onHull.Column(column).Clear();
            onCells.Column(column).Clear();
            AddIntegrals(panel, hullPoints, 2, onHull.Column(column), default);
            AddIntegrals(panel, cellPoints, 2, onCells.Column(column), default);
        }

        hullFactors.Solve(onHull);
        Dense.MultiplyAdd(1, dipoleOnCells, onHull, onCells);
    }
}
