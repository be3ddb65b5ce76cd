using Havelock.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using RealMatrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace Havelock.Theory;

/// <summary>
/// Sources that stand for the port side of a hull y = f(x, z), on one grid. The hull and its image above the surface move as
/// one, so the image's sources have the opposite sign. Equation numbers are Landweber's (1963).
/// </summary>
internal sealed class SourceSheet
{
    private readonly Patch[] patches;
    private readonly RealMatrix potential, flow;
    private readonly Vector<double> uniformFlow;
    private readonly Lazy<LU<double>> factors;

    private SourceSheet(Patch[] patches)
    {
        this.patches = patches;
        potential = RealMatrix.Build.Dense(patches.Length, patches.Length);
        flow = RealMatrix.Build.Dense(patches.Length, patches.Length);
        uniformFlow = Vector<double>.Build.Dense(patches.Length);
        factors = new Lazy<LU<double>>(flow.LU);
    }

    /// <summary>Sources on the centre plane, whose flow is matched to the hull's at y = f (eq. 81).</summary>
    public static SourceSheet OnCenterPlane(Func<double, double, double> f, double[] xs, double[] zs)
    {
        var sheet = new SourceSheet([.. Cells(xs, zs).Select(cell =>
        {
            (double x0, double x1, double z0, double z1) = cell;
            double x = (x0 + x1) / 2, z = (z0 + z1) / 2;
            var normal = new Vector3D((f(x0, z) - f(x1, z)) / (x1 - x0), 1, (f(x, z0) - f(x, z1)) / (z1 - z0));
            return new Patch(FacetOn((_, _) => 0, cell), new Vector3D(x, f(x, z), z), normal);
        }).Where(patch => patch.Point.Y > 0)]);
        sheet.Fill([1], (i, j, side, level, gradient) =>
        {
            double outflow = -Mirrored(sheet.patches[i].Normal, side, level).Dot(gradient);
            sheet.flow[i, j] += level * outflow;
            sheet.uniformFlow[i] += outflow;
        });
        return sheet;
    }

    /// <summary>Sources on the hull (eq. 97).</summary>
    public static SourceSheet OnHull(Func<double, double, double> f, double[] xs, double[] zs)
    {
        var sheet = new SourceSheet([.. Cells(xs, zs).Select(cell => FacetOn(f, cell)).Where(facet => facet.Centroid.Y > 0)
            .Select(facet => new Patch(facet, facet.Centroid, facet.Normal))]);
        sheet.flow.SetDiagonal(Vector<double>.Build.Dense(sheet.patches.Length, 4 * Math.PI));
        sheet.Fill([1, -1], (i, j, _, level, gradient) =>
        {
            // The mean flow through facet j from facet i is, by reciprocity, the angle that j subtends there.
            // Landweber subtracts the sum of these angles, -2π, so that a facet's influence on itself drops out.
            SourcePanel from = sheet.patches[i].SourcePanel, through = sheet.patches[j].SourcePanel;
            double angle = -through.Normal.Dot(gradient);
            sheet.flow[j, i] -= level * angle * from.Area / through.Area;
            sheet.flow[i, i] += angle;
        });
        return sheet;
    }

    /// <summary>The added mass between two shapes over the density, made symmetric.</summary>
    public double AddedVolume(HullMethod method, Func<double, double> first, Func<double, double> second)
    {
        Vector<double> one = NormalVelocity(first), other = NormalVelocity(second);
        Vector<double> areas = Vector<double>.Build.Dense(patches.Length, i => patches[i].SourcePanel.Area);
        double Work(Vector<double> moved, Vector<double> felt) =>
            felt.PointwiseMultiply(areas) * (potential * Strengths(method, moved));

        // The mean of the two orders, times the two sides.
        return Work(one, other) + Work(other, one);
    }

    private static IEnumerable<(double X0, double X1, double Z0, double Z1)> Cells(double[] xs, double[] zs) =>
        xs.Zip(xs.Skip(1)).SelectMany(x => zs.Zip(zs.Skip(1), (z0, z1) => (x.First, x.Second, z0, z1)));

    private static SourcePanel FacetOn(Func<double, double, double> f, (double X0, double X1, double Z0, double Z1) cell)
    {
        Vector3D At(double x, double z) => new(x, f(x, z), z);
        return new SourcePanel(At(cell.X0, cell.Z0), At(cell.X0, cell.Z1), At(cell.X1, cell.Z1), At(cell.X1, cell.Z0));
    }

    private static Vector3D Mirrored(Vector3D vector, int side, int level) => new(vector.X, side * vector.Y, level * vector.Z);

    private void Fill(int[] sides, Action<int, int, int, int, Vector3D> addGradient)
    {
        (int Side, int Level)[] images = [.. sides.SelectMany(side => new[] { (side, 1), (side, -1) })];
        for (int j = 0; j < patches.Length; j++)
        {
            for (int i = 0; i < patches.Length; i++)
            {
                foreach ((int side, int level) in images)
                {
                    (double value, Vector3D gradient) = patches[j].SourcePanel.Influence(Mirrored(patches[i].Point, side, level));
                    potential[i, j] += level * value;
                    addGradient(i, j, side, level, gradient);
                }
            }
        }
    }

    private Vector<double> NormalVelocity(Func<double, double> shape) =>
        Vector<double>.Build.Dense(patches.Length, i => patches[i].Normal.Z * shape(patches[i].Point.X));

    private Vector<double> Strengths(HullMethod method, Vector<double> velocity) => method switch
    {
        HullMethod.CenterPlane => velocity / (2 * Math.PI),
        HullMethod.CenterPlaneScaled => velocity.PointwiseDivide(uniformFlow),
        HullMethod.CenterPlaneIterated =>
            ((2 * velocity) - (flow * velocity.PointwiseDivide(uniformFlow))).PointwiseDivide(uniformFlow),
        HullMethod.HullSurfaceLocal => velocity / (4 * Math.PI),
        _ => factors.Value.Solve(velocity),
    };

    // The normal is scaled so that, times the facet's area, it gives the hull's vector area.
    private readonly record struct Patch(SourcePanel SourcePanel, Vector3D Point, Vector3D Normal);
}
