using System.Numerics;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The free-surface conditions of one parity class at one speed and frequency, solved for the flux q through the cells
/// inside the beach's outer edge: (I + (Λ + ∇·W) Λ F/g) q = forcing, where F q is the potential on the cells.
/// </summary>
/// <remarks>
/// They are solved roughly in single precision, and the answer is refined in double.
/// See docs/theory.md, "A ship: the double-body linearisation".
/// </remarks>
internal sealed class SurfaceEquations
{
    // Of the residual, beside the forcing. Two steps of refinement usually reach it.
    private const double Tolerance = 1e-7;
    private const int MaxSteps = 5;

    private readonly ShipInfluence influence;
    private readonly SurfaceConditions conditions;

    // The free cells, nearest the hull first; and their ranks in that order from ahead to astern, as the matrix has them.
    private readonly int[] unknowns, downstream;

    public SurfaceEquations(ShipInfluence influence, SurfaceConditions conditions)
    {
        (this.influence, this.conditions) = (influence, conditions);
        unknowns = Array.FindAll(influence.CellsByDistance, conditions.IsFree);
        downstream = [.. Enumerable.Range(0, Size)];
        int[] keys = Array.ConvertAll(unknowns, cell => cell - (conditions.Grid.Place(cell).Column * conditions.Grid.Count));
        Array.Sort(keys, downstream);
    }

    private int Size => unknowns.Length;

    /// <summary>The bytes that a solve holds at its peak: the matrix, and half as much again for its bands' factors.</summary>
    public static double Bytes(double unknowns) => 3 * sizeof(float) * unknowns * unknowns;

    /// <summary>Takes and gives fields on the class's own panels and cells.</summary>
    public ShipDisturbance[] Solve(ShipForcing[] forcings, MatrixPool pool, Workers workers) =>
        SolveBySweeps(forcings, pool, workers) ?? SolveDirectly(forcings, workers)
        ?? throw new ArithmeticException("The equations of the free surface are too near singular to solve.");

    /// <summary>The fast way. Null if it does not converge.</summary>
    public ShipDisturbance[]? SolveBySweeps(ShipForcing[] forcings, MatrixPool pool, Workers workers)
    {
        // Pages that are never touched take no memory, so the room is made for the largest matrix.
        LastingMatrix room = pool.Borrow(LastingMatrix.CompactStride(influence.CellCount), 2 * influence.CellCount);
        using var arena = new MatrixArena();
        int[] columns = Array.ConvertAll(downstream, rank => conditions.Grid.Place(unknowns[rank]).Column);
        try
        {
            ComplexMatrix<float> matrix = Filled(room.CompactSquare(Size, isReal: conditions.Omega == 0), workers);
            return Refine(new DownstreamSweep(matrix, columns, arena, workers).Solve, forcings, workers);
        }
        catch (SingularMatrixException)
        {
            return null;
        }
        finally
        {
            pool.Return(room);
        }
    }

    /// <summary>The sure way, by the whole matrix's factors in double precision.</summary>
    public ShipDisturbance[]? SolveDirectly(ShipForcing[] forcings, Workers workers)
    {
        using var arena = new MatrixArena();
        var factors = new LuFactors<double>(Filled(arena.Complex<double>(Size, Size), workers), workers);
        return Refine((columns, _) => factors.Solve(columns, workers), forcings, workers);
    }

    private static Complex[] ColumnOf(ComplexMatrix<double> matrix, int column)
    {
        var values = new Complex[matrix.Rows];
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = matrix[row, column];
        }

        return values;
    }

    private ComplexMatrix<T> Filled<T>(ComplexMatrix<T> matrix, Workers workers)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        influence.Extend(Size, workers);
        new SurfaceMatrix<T>(conditions, influence, downstream).Fill(matrix, workers);
        return matrix;
    }

    private ShipDisturbance[]? Refine(
        Action<ComplexMatrix<double>, double> solve, ShipForcing[] forcings, Workers workers)
    {
        int count = forcings.Length;
        (ComplexMatrix<double> onHull, ComplexMatrix<double> onCells) = influence.UnderLid(NormalVelocities(forcings), workers);
        ComplexMatrix<double> flux = new(Size, count), residual = new(Size, count), step = new(Size, count);
        double[]? firstMisses = null;
        for (int steps = 0; steps <= MaxSteps; steps++)
        {
            double[] misses = [.. forcings.Select((forcing, column) => Residual(forcing, column, onCells, flux, residual))];
            firstMisses ??= misses;
            if (Enumerable.Range(0, count).All(column => misses[column] <= Tolerance * firstMisses[column]))
            {
                influence.AddOnHull(flux, onHull, workers);
                return [.. forcings.Select((forcing, column) => Collect(forcing, column, onHull, onCells, flux))];
            }

            // The last step need only gain the digits that are still missing, with a little in hand.
            solve(residual, Enumerable.Range(0, count).Where(column => misses[column] > 0)
                .Min(column => Tolerance * firstMisses[column] / (2 * misses[column])));
            for (int column = 0; column < count; column++)
            {
                for (int row = 0; row < Size; row++)
                {
                    flux[downstream[row], column] += step[downstream[row], column] = residual[row, column];
                }
            }

            influence.AddOnCells(step, onCells, workers);
        }

        return null;
    }

    private ComplexMatrix<double> NormalVelocities(ShipForcing[] forcings)
    {
        var velocities = new ComplexMatrix<double>(influence.PanelCount, forcings.Length);
        for (int column = 0; column < forcings.Length; column++)
        {
            for (int panel = 0; panel < velocities.Rows; panel++)
            {
                velocities[panel, column] = forcings[column].NormalVelocity[panel];
            }
        }

        return velocities;
    }

    // Stores what the kinematic condition misses by, in the matrix's order, and gives its norm.
    private double Residual(
        ShipForcing forcing, int column, ComplexMatrix<double> onCells, ComplexMatrix<double> flux,
        ComplexMatrix<double> residual)
    {
        Complex[] wanted = conditions.Flux(conditions.Elevation(ColumnOf(onCells, column), forcing), forcing);
        double squares = 0;
        for (int row = 0; row < Size; row++)
        {
            Complex miss = residual[row, column] = wanted[unknowns[downstream[row]]] - flux[downstream[row], column];
            squares += (miss.Real * miss.Real) + (miss.Imaginary * miss.Imaginary);
        }

        return Math.Sqrt(squares);
    }

    private ShipDisturbance Collect(
        ShipForcing forcing, int column, ComplexMatrix<double> onHull, ComplexMatrix<double> onCells, ComplexMatrix<double> flux)
    {
        Complex[] potential = ColumnOf(onCells, column), throughCells = new Complex[potential.Length];
        for (int rank = 0; rank < unknowns.Length; rank++)
        {
            throughCells[unknowns[rank]] = flux[rank, column];
        }

        return new(
            ColumnOf(onHull, column), forcing.NormalVelocity, potential, throughCells, conditions.Elevation(potential, forcing));
    }
}
