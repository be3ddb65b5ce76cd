using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The few points of a group through which it meets the other groups at one frequency (docs/theory.md, "Farms"). Any field
/// from outside follows on the whole group from its values there, and sources there give any field that it sends out.
/// </summary>
internal sealed class Skeleton
{
    /// <summary>What is left out of a source's field at the probes, as a share of the strongest such field.</summary>
    private const double Tolerance = 3e-5;

    /// <summary>Of that: the ridge that keeps the fitted sources from cancelling each other.</summary>
    private const double Ridge = 0.03;

    // From each point of the skeleton (a column) to each probe.
    private readonly ComplexMatrix<double> toProbes;
    private readonly double cutoff;

    /// <param name="probes">Those of the group's outline.</param>
    /// <param name="candidates">Every point at which a field from outside is wanted, and any others near them.</param>
    public Skeleton(PointSources probes, Vector3D[] candidates)
    {
        // With the imaginary parts below the real ones the interpolation is real, and so serves a field and its conjugate.
        using var arena = new MatrixArena();
        Matrix<double> stacked = arena.Real<double>(2 * probes.Count, candidates.Length);
        var fields = new ComplexMatrix<double>(stacked.RowRange(0, probes.Count), stacked.RowRange(probes.Count, probes.Count));
        probes.Fill(candidates, fields);
        double[] squares =
            [.. candidates.Select((_, column) => Dense.Dot<double>(stacked.Column(column), stacked.Column(column)))];
        cutoff = Tolerance * Math.Sqrt(squares.Max());
        List<double[]> products = [];
        void InnerProducts(int pivot, Span<double> values)
        {
            for (int column = 0; column < values.Length; column++)
            {
                values[column] = Dense.Dot<double>(stacked.Column(pivot), stacked.Column(column));
            }

            products.Add(values.ToArray());
        }

        int[] chosen = PivotedQr.Pivots(squares, InnerProducts, cutoff, Math.Min(stacked.Rows + 1, stacked.Columns))!;
        Points = Array.ConvertAll(chosen, index => candidates[index]);
        Interpolation = Interpolating(chosen, products, candidates.Length);
        toProbes = new ComplexMatrix<double>(probes.Count, chosen.Length);
        for (int point = 0; point < chosen.Length; point++)
        {
            fields.ColumnRange(chosen[point], 1).CopyTo(toProbes.ColumnRange(point, 1));
        }
    }

    public Vector3D[] Points { get; }

    /// <summary>A column for each point: the field at each candidate that is 1 at that point and 0 at the others.</summary>
    public Matrix<double> Interpolation { get; }

    /// <summary>The strengths at the points that give some fields at the probes, by least squares.</summary>
    public ComplexMatrix<double> SourcesOf(ComplexMatrix<double> fields)
    {
        var conjugate = new ComplexMatrix<double>(toProbes.Real, new Matrix<double>(toProbes.Rows, toProbes.Columns));
        ComplexMatrix<double> normal = new(Points.Length, Points.Length), sources = new(Points.Length, fields.Columns);
        for (int point = 0; point < Points.Length; point++)
        {
            Dense.AddScaled<double>(-1, toProbes.Imaginary.Column(point), conjugate.Imaginary.Column(point));
            normal[point, point] = Ridge * cutoff * Ridge * cutoff;
        }

        Dense.MultiplyAdd(1, conjugate, toProbes, normal, default, Transpose.Left);
        Dense.MultiplyAdd(1, conjugate, fields, sources, default, Transpose.Left);
        new LuFactors<double>(normal).Solve(sources);
        return sources;
    }

    /// <summary>Solves the normal equations, given each chosen candidate's inner products with all.</summary>
    private static Matrix<double> Interpolating(int[] chosen, List<double[]> products, int candidates)
    {
        Matrix<double> normal = new(chosen.Length, chosen.Length), weights = new(chosen.Length, candidates);
        for (int row = 0; row < chosen.Length; row++)
        {
            new Matrix<double>(products[row], candidates, 1).TransposeTo(weights.RowRange(row, 1));
            for (int column = 0; column < chosen.Length; column++)
            {
                normal[row, column] = products[row][chosen[column]];
            }
        }

        new LuFactors<double>(normal).Solve(weights);
        var columns = new Matrix<double>(candidates, chosen.Length);
        weights.TransposeTo(columns);
        return columns;
    }
}
