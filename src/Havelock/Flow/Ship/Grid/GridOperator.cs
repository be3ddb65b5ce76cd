using System.Numerics;
using System.Runtime.InteropServices;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// A difference operator on a <see cref="ShipGrid"/> that reaches two cells each way along the rows and the columns.
/// It is kept by diagonals, so that it runs over neighbouring cells in one vector.
/// </summary>
internal sealed class GridOperator
{
    public const int DiagonalCount = 9;

    private const int MaxSteps = 2;

    private GridOperator(int rows, double[][] diagonals)
    {
        Shifts = [0, -2, -1, 1, 2, -2 * rows, -rows, rows, 2 * rows];
        Diagonals = diagonals;
    }

    /// <summary>From a cell's number to that of the cell that each diagonal weighs. The first is the cell itself.</summary>
    public int[] Shifts { get; }

    /// <summary>For each shift, the weight at every cell. It is zero where the shift leaves the grid.</summary>
    public double[][] Diagonals { get; }

    /// <summary>∂/∂x at constant s, through the columns from some steps astern to some steps ahead.</summary>
    public static GridOperator AlongStream(ShipGrid grid, int astern, int ahead) =>
        Derivative(grid, grid.ColumnCentres, grid.Rows, astern, ahead);

    /// <summary>∂/∂s at constant x, through the rows from some steps inward to some steps outward.</summary>
    public static GridOperator AcrossStream(ShipGrid grid, int inward, int outward) =>
        Derivative(grid, grid.RowCentres, 1, inward, outward);

    /// <summary>The sum of some operators, each times a factor that varies from cell to cell.</summary>
    public static GridOperator Sum(ShipGrid grid, params ReadOnlySpan<(double[] Factors, GridOperator Operator)> terms)
    {
        GridOperator sum = Zero(grid);
        foreach ((double[] factors, GridOperator term) in terms)
        {
            for (int diagonal = 0; diagonal < DiagonalCount; diagonal++)
            {
                double[] total = sum.Diagonals[diagonal], weights = term.Diagonals[diagonal];
                for (int cell = 0; cell < total.Length; cell++)
                {
                    total[cell] += factors[cell] * weights[cell];
                }
            }
        }

        return sum;
    }

    /// <summary>Applies the operator to a field on both sides, or on the port side alone.</summary>
    public double[] Apply(ReadOnlySpan<double> field)
    {
        var result = new double[field.Length];
        AddTo(result, field, 1);
        return result;
    }

    /// <inheritdoc cref="Apply(ReadOnlySpan{double})"/>
    public Complex[] Apply(ReadOnlySpan<Complex> field)
    {
        var result = new Complex[field.Length];
        Span<double> sums = MemoryMarshal.Cast<Complex, double>(result.AsSpan());
        ReadOnlySpan<double> parts = MemoryMarshal.Cast<Complex, double>(field);
        AddTo(sums, parts, 2);
        AddTo(sums[1..], parts[1..], 2);
        return result;
    }

    private static GridOperator Zero(ShipGrid grid) =>
        new(grid.Rows, [.. Enumerable.Range(0, DiagonalCount).Select(_ => new double[grid.Count])]);

    // At the grid's edge the missing nodes are dropped, but three are always kept.
    private static GridOperator Derivative(ShipGrid grid, double[] nodes, int stride, int before, int after)
    {
        GridOperator derivative = Zero(grid);
        for (int node = 0; node < nodes.Length; node++)
        {
            int first = Math.Clamp(node - before, 0, nodes.Length - 1 - MaxSteps);
            int last = Math.Clamp(node + after, MaxSteps, nodes.Length - 1);
            for (int other = first; other <= last; other++)
            {
                double weight = Interpolation.LagrangeSlope(nodes.AsSpan(first..(last + 1)), other - first, nodes[node]);
                double[] diagonal = derivative.Diagonals[Array.IndexOf(derivative.Shifts, (other - node) * stride)];
                for (int line = node * stride; line < grid.Count; line += nodes.Length * stride)
                {
                    diagonal.AsSpan(line, stride).Fill(weight);
                }
            }
        }

        return derivative;
    }

    // The cells' values lie a stride apart, so that the real and the imaginary parts of a field can be taken in turn.
    private void AddTo(Span<double> sums, ReadOnlySpan<double> field, int stride)
    {
        int cells = (field.Length + stride - 1) / stride;
        for (int diagonal = 0; diagonal < DiagonalCount; diagonal++)
        {
            double[] weights = Diagonals[diagonal];
            int shift = Shifts[diagonal], end = Math.Min(cells, cells - shift);
            for (int cell = Math.Max(0, -shift); cell < end; cell++)
            {
                sums[cell * stride] += weights[cell] * field[(cell + shift) * stride];
            }
        }
    }
}
