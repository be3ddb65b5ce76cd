using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// A rough inverse of one class of compressed equations. The means over cells of panels are solved for together, waves and
/// all, and what varies within the cells by each leaf's own equations.
/// </summary>
internal sealed class CoarseMesh
{
    private readonly CompressedSystem system;
    private readonly LuFactors<float> factors;

    /// <param name="system">The frequency's shared part.</param>
    /// <param name="matrices">All the parts of its matrix.</param>
    /// <param name="parity">The class.</param>
    /// <param name="densities">For each place, the factor from its unknown to what the matrices multiply.</param>
    /// <param name="arena">Holds the factors.</param>
    /// <param name="workers">The threads.</param>
    public CoarseMesh(
        CompressedSystem system, List<CompressedMatrix> matrices, int parity, Complex[] densities, MatrixArena arena,
            Workers workers)
    {
        this.system = system;
        int cellSize = system.Tree.CellSize, cells = densities.Length / cellSize;
        ComplexMatrix<float> coarse = arena.Complex<float>(cells, cells);
        foreach (CompressedMatrix matrix in matrices)
        {
            for (int image = 0; image < matrix.Coarse.Length; image++)
            {
                Dense.AddScaled(Symmetry.Sign(parity, image), matrix.Coarse[image], coarse);
            }
        }

        for (int cell = 0; cell < cells; cell++)
        {
            Complex density = densities[cell * cellSize];
            for (int row = 0; density != 1 && row < cells; row++)
            {
                coarse[row, cell] *= density;
            }

            coarse[cell, cell] += 1;
        }

        try
        {
            factors = new LuFactors<float>(coarse, workers, arena: arena);
        }
        catch (SingularMatrixException)
        {
            throw RankineSystem.Singular();
        }
    }

    /// <summary>Replaces right-hand sides, with a row for each place and laid out as in <see cref="KrylovBasis"/>.</summary>
    public void Solve(Matrix<float> block, Workers workers)
    {
        var means = new Matrix<float>(factors.Size, block.Columns);
        TakeMeans(block, means);
        factors.Solve(ComplexMatrix<float>.OfHalves(means), workers);
        Matrix<float> before = new(ClusterTree.Leaf, block.Columns);
        for (int leaf = 0; leaf < system.LeafInverses.Length; leaf++)
        {
            Matrix<float> rows = block.RowRange(leaf * ClusterTree.Leaf, ClusterTree.Leaf);
            rows.CopyTo(before);
            rows.Clear();
            Dense.MultiplyAdd(1, system.LeafInverses[leaf], before, rows);
        }

        for (int column = 0; column < block.Columns; column++)
        {
            AddToCells(1, means.Column(column), block.Column(column));
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void TakeMeans(Matrix<float> block, Matrix<float> means)
    {
        int cellSize = system.Tree.CellSize;
        for (int column = 0; column < block.Columns; column++)
        {
            Span<float> values = block.Column(column), own = means.Column(column);
            for (int cell = 0; cell < own.Length; cell++)
            {
                own[cell] =
                    Dense.Dot<float>(values.Slice(cell * cellSize, cellSize), system.Tree.CellShares.AsSpan(cell * cellSize));
            }

            AddToCells(-1, own, values);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void AddToCells(float sign, ReadOnlySpan<float> ofCells, Span<float> values)
    {
        int cellSize = system.Tree.CellSize;
        for (int cell = 0; cell < ofCells.Length; cell++)
        {
            foreach (ref float value in values.Slice(cell * cellSize, cellSize))
            {
                value += sign * ofCells[cell];
            }
        }
    }
}
