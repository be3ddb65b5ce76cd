using System.Runtime.CompilerServices;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The body and the free surface answering each other, at one speed and frequency. Sinks b make the surface return the field
/// Mb, with M = Gw/4π between the skeleton's points; so the outer field obeys (I - MT)u = incident + M(the body's own sinks).
/// </summary>
/// <remarks>See docs/theory.md, "A submerged body as sinks".</remarks>
internal sealed class SurfaceResponse : IDisposable
{
    private readonly MatrixArena arena = new();
    private readonly ReducedBody body;
    private readonly Workers workers;
    private readonly ComplexMatrix<double>[] reflections;
    private readonly LuFactors<double>[] systems;

    public SurfaceResponse(ReducedBody body, MovingSurface surface, double tolerance, Workers workers)
    {
        (this.body, this.workers) = (body, workers);
        (reflections, systems) = (new ComplexMatrix<double>[body.Blocks.Length], new LuFactors<double>[body.Blocks.Length]);
        try
        {
            Factor(surface, tolerance);
        }
        catch
        {
            arena.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Replaces each column of incident fields with the whole outer field. The body's own sinks, which do not depend on that
    /// field, go with the first columns. Real columns will do where the frequency is zero or infinite.
    /// </summary>
    public void Solve(ComplexMatrix<double> ownSinks, ComplexMatrix<double> fields)
    {
        for (int index = 0; index < systems.Length; index++)
        {
            ReducedBlock block = body.Blocks[index];
            Dense.MultiplyAdd(
                1, reflections[index], block.RowsOf(ownSinks), block.RowsOf(fields).ColumnRange(0, ownSinks.Columns), workers);
            systems[index].Solve(block.RowsOf(fields), workers);
        }
    }

    /// <summary>
    /// With the stream reversed, which transposes M: replaces the body's own sinks with all its sinks, and adds the outer field.
    /// </summary>
    public void SolveReversed(ComplexMatrix<double> sinks, ComplexMatrix<double> fields)
    {
        for (int index = 0; index < systems.Length; index++)
        {
            ReducedBlock block = body.Blocks[index];
            systems[index].SolveTransposed(block.RowsOf(sinks), workers);
            Dense.MultiplyAdd(1, reflections[index], block.RowsOf(sinks), block.RowsOf(fields), workers, Transpose.Left);
        }
    }

    public void Dispose() => arena.Dispose();

    private void Factor(MovingSurface surface, double tolerance)
    {
        using var scratch = new MatrixArena();
        ComplexMatrix<double> table = body.Table.Evaluate(surface, tolerance, scratch, workers);
        ComplexMatrix<double> Square(int size) => table.IsReal
            ? arena.Real<double>(size, size)
            : arena.Complex<double>(size, size);
        for (int index = 0; index < systems.Length; index++)
        {
            ReducedBlock block = body.Blocks[index];
            ComplexMatrix<double> reflection = reflections[index] = Square(block.Rank), system = Square(block.Rank);
            Gather(table.Real, block, reflection.Real);
            Gather(table.Imaginary, block, reflection.Imaginary);
            for (int row = 0; row < block.Rank; row++)
            {
                system.Real[row, row] = 1;
            }

            Dense.MultiplyAdd<double>(-1, reflection, block.Scattering, system, workers);
            systems[index] = new LuFactors<double>(system, workers, arena: arena);
        }
    }

    // A point of a symmetric body stands for half a sink there and half, with the parity's sign, at its mirror image.
    [MethodImpl(Simd.Kernel)]
    private unsafe void Gather(Matrix<double> table, ReducedBlock block, Matrix<double> reflection)
    {
        TableGrid grid = body.Table.Grid;
        double own = block.Parity == Parity.Both ? 1 / (4 * Math.PI) : 1 / (8 * Math.PI), mirrored = block.Parity.Sign() * own;
        nint down = table.Stride, across = down * grid.CountZ, mirrorAcross = block.Parity == Parity.Both ? 0 : across;
        LatticeNode[] nodes = block.Nodes;
        fixed (double* start = table)
        {
            for (int column = 0; column < reflection.Columns; column++)
            {
                LatticeNode source = nodes[column];
                double* fromSource = start + (grid.CountX - 1 - source.I) + (source.K * down);
                Span<double> entries = reflection.Column(column);
                for (int row = 0; row < nodes.Length; row++)
                {
                    LatticeNode field = nodes[row];
                    double* line = fromSource + field.I + (field.K * down);
                    int apart = field.J - source.J, sign = apart >> 31;
                    entries[row] =
                        (own * line[((apart ^ sign) - sign) * across]) + (mirrored * line[(field.J + source.J) * mirrorAcross]);
                }
            }
        }
    }
}
