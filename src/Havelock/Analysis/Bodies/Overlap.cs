using System.Collections.Immutable;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>Refuses bodies that lie partly inside each other, for which a solver would give plausible nonsense.</summary>
internal static class Overlap
{
    private const int MaxSamples = 400;

    public static void RequireNone(ImmutableArray<PlacedBody> bodies)
    {
        foreach (PlacedBody first in bodies)
        {
            foreach (PlacedBody second in bodies.Where(other => !ReferenceEquals(other, first)))
            {
                if (PointInside(first.Result.Mesh, second.Result.Mesh) is { } point)
                {
                    throw new InputException(
                        $"The bodies '{first.Result.Name}' and '{second.Result.Name}' overlap near {point} m. Move one of them " +
                        $"with translate.");
                }
            }
        }
    }

    private static Vector3D? PointInside(Mesh mesh, Mesh other)
    {
        Bounds box = other.Bounds;

        // A little way into the body, so that hulls which merely touch pass and hulls which coincide do not.
        List<Vector3D> near =
            [.. mesh.Faces.Select(mesh.PanelOf).Select(panel => panel.Centroid - (0.05 * Math.Sqrt(panel.Area) * panel.Normal))
            .Where(point => Vector3D.Max(point, box.Lowest) == point && Vector3D.Min(point, box.Highest) == point)];
        int stride = 1 + (near.Count / MaxSamples);
        return near.Where((point, index) => index % stride == 0 && Winding(other, point) > 0.75).Cast<Vector3D?>()
            .FirstOrDefault();
    }

    /// <summary>1 inside the hull and 0 outside: its solid angle, and that of its image in z = 0, over 4π.</summary>
    private static double Winding(Mesh mesh, Vector3D point)
    {
        // Van Oosterom and Strackee (1983), equation 8.
        static double SolidAngle(Vector3D a, Vector3D b, Vector3D c) => 2 * Math.Atan2(
            a.Dot(b.Cross(c)),
            (a.Length * b.Length * c.Length) + (a.Dot(b) * c.Length) + (a.Dot(c) * b.Length) + (b.Dot(c) * a.Length));

        double SeenFrom(Vector3D eye) => mesh.Faces.Sum(face =>
            SolidAngle(mesh.Vertices[face.A] - eye, mesh.Vertices[face.B] - eye, mesh.Vertices[face.C] - eye)
            + SolidAngle(mesh.Vertices[face.A] - eye, mesh.Vertices[face.C] - eye, mesh.Vertices[face.D] - eye));

        return (SeenFrom(point) + SeenFrom(point with { Z = -point.Z })) / (4 * Math.PI);
    }
}
