using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// How a rigid mode's normal velocity v varies across each panel, as the moments ∫(x - centroid) v dS. A wave's pressure varies
/// across the panel too, and the centroid rule misses the product of the two.
/// </summary>
/// <remarks>
/// That part of a long wave's roll moment is the panels' own share of the waterplane's inertia. It is small, but so may the
/// metacentric height be, and the hydrostatic stiffness is exact: without it a tender ship would not follow the wave's slope.
/// The part is known only where the wave passes the body undisturbed, so it fades out in waves as short as the body is wide.
/// </remarks>
internal sealed class PanelMoments
{
    private const int GaussOrder = 2;

    /// <summary>A class this much smaller than the largest is rounding.</summary>
    private const double Rounding = 1e-10;

    private readonly PartField alongX, alongY, alongZ;
    private readonly double halfWidth;

    [MethodImpl(Simd.Kernel)]
    public PanelMoments(PanelPart part, RigidMode mode)
    {
        double[][] x = part.NewField(part.Size), y = part.NewField(part.Size), z = part.NewField(part.Size);
        Vector3D[] points = new Vector3D[GaussOrder * GaussOrder];
        double[] weights = new double[points.Length];
        for (int i = 0; i < part.Size; i++)
        {
            ref Panel panel = ref part.Panels[i];
            panel.GaussPoints(GaussOrder, points, weights);
            for (int image = 0; image < part.Order; image++)
            {
                if (part.Surface.BodyOfPanel[part.IndexOf(image, i)] != mode.Body)
                {
                    continue;
                }

                Vector3D centroid = part.Symmetry.ReflectPoint(panel.Centroid, image), atCentroid = mode.Displacement(centroid);
                Vector3D normal = part.Symmetry.ReflectDirection(panel.Normal, image), moment = default;
                for (int index = 0; index < points.Length; index++)
                {
                    Vector3D point = part.Symmetry.ReflectPoint(points[index], image);
                    moment += weights[index] * (mode.Displacement(point) - atCentroid).Dot(normal) * (point - centroid);
                }

                (x[image][i], y[image][i], z[image][i]) = moment;
            }
        }

        halfWidth = part.Surface.Meshes[mode.Body].LeastWidth / 2;
        (alongX, alongY, alongZ) = (InClasses(x), InClasses(y), InClasses(z));
    }

    /// <summary>What the centroid rule misses of an undisturbed wave's force in this mode, over ρg.</summary>
    /// <param name="wave">The wave.</param>
    /// <param name="head">Its head at the centroids.</param>
    /// <param name="rise">The head's derivative along z.</param>
    public Complex MissedForce(IncidentWave wave, PartField head, PartField rise)
    {
        double k = wave.Wavenumber, share = Math.Exp(-k * halfWidth * k * halfWidth);
        Complex onward = (wave.Cos * head.Dot(alongX)) + (wave.Sin * head.Dot(alongY));
        return share * ((new Complex(0, k) * onward) - rise.Dot(alongZ));
    }

    private static PartField InClasses(double[][] images)
    {
        PanelPart.SplitIntoClasses(images);
        double[] squares = Array.ConvertAll(images, values => Dense.Dot<double>(values, values));
        var field = new PartField(images.Length);
        for (int parity = 0; parity < images.Length; parity++)
        {
            field.Real[parity] = squares[parity] > Rounding * Rounding * squares.Max() ? images[parity] : null;
        }

        return field;
    }
}
