using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>A point, and one image of a panel that lies near the point's image in the surface.</summary>
internal readonly record struct NearSurfacePair(int Point, int Panel, int Image, SurfaceLogarithm Logarithm)
{
    /// <summary>Every such pair, point after point.</summary>
    public static NearSurfacePair[] Find(PanelPart part, Vector3D[] points, Workers workers)
    {
        const int PointsAtOnce = 128;
        List<Reach> shallow = [];
        double deepest = 0;
        for (int j = 0; j < part.Size; j++)
        {
            double reach = SurfaceLogarithm.Reach * part.Panels[j].Diameter;
            if (reach + part.Centroids[j].Z is > 0 and var above)
            {
                shallow.Add(new Reach(j, part.Centroids[j], reach * reach));
                deepest = Math.Max(deepest, above);
            }
        }

        Reach[] candidates = [.. shallow];
        var found = new List<NearSurfacePair>[(points.Length + PointsAtOnce - 1) / PointsAtOnce];
        workers.For(found.Length, task =>
        {
            found[task] = [];
            for (int i = task * PointsAtOnce; i < Math.Min(points.Length, (task + 1) * PointsAtOnce); i++)
            {
                for (int image = 0; -points[i].Z < deepest && image < part.Order; image++)
                {
                    AddPairs(part.Panels, candidates, i, image, part.Symmetry.ReflectPoint(points[i], image), found[task]);
                }
            }
        });

        List<NearSurfacePair> all = [];
        Array.ForEach(found, all.AddRange);
        return [.. all];
    }

    [MethodImpl(Simd.Kernel)]
    private static void AddPairs(
        Panel[] panels, Reach[] candidates, int index, int image, Vector3D point, List<NearSurfacePair> found)
    {
        Vector3D above = point with { Z = -point.Z };
        foreach (ref Reach candidate in candidates.AsSpan())
        {
            if ((candidate.Centroid - above).LengthSquared < candidate.Squared)
            {
                found.Add(
                    new NearSurfacePair(index, candidate.Panel, image, SurfaceLogarithm.Of(panels[candidate.Panel], point)));
            }
        }
    }

    private readonly record struct Reach(int Panel, Vector3D Centroid, double Squared);
}
