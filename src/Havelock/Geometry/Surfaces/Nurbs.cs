using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Rational B-spline curves and surfaces.</summary>
internal static class Nurbs
{
    public static ParametricCurve Curve(KnotVector knots, Vector3D[] points, double[] weights)
    {
        Vector3D At(double t)
        {
            Span<double> basis = stackalloc double[knots.Degree + 1];
            int first = knots.Basis(t, basis);
            Vector3D sum = default;
            double total = 0;
            for (int i = 0; i < basis.Length; i++)
            {
                double weight = basis[i] * weights[first + i];
                sum += weight * points[first + i];
                total += weight;
            }

            return sum / total;
        }

        return new ParametricCurve(At, knots.Breaks());
    }

    /// <summary>The control points and their weights are listed with u running fastest.</summary>
    public static ParametricSurface Surface(KnotVector knotsU, KnotVector knotsV, Vector3D[] points, double[] weights)
    {
        Vector3D At(double u, double v)
        {
            Span<double> basisU = stackalloc double[knotsU.Degree + 1], basisV = stackalloc double[knotsV.Degree + 1];
            int firstU = knotsU.Basis(u, basisU), firstV = knotsV.Basis(v, basisV);
            Vector3D sum = default;
            double total = 0;
            for (int j = 0; j < basisV.Length; j++)
            {
                int row = firstU + ((firstV + j) * knotsU.PointCount);
                for (int i = 0; i < basisU.Length; i++)
                {
                    double weight = basisU[i] * basisV[j] * weights[row + i];
                    sum += weight * points[row + i];
                    total += weight;
                }
            }

            return sum / total;
        }

        return new ParametricSurface(At, knotsU.Breaks(), knotsV.Breaks());
    }
}
