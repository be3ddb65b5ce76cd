using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Completes a body of which a file holds a half or a quarter.</summary>
internal static class Mirroring
{
    /// <summary>
    /// The mesh followed by its image in the plane where the coordinate <paramref name="axis"/> has this value.
    /// </summary>
    public static Mesh WithImage(Mesh mesh, int axis, double plane)
    {
        Vector3D Reflect(Vector3D point) => point + (2 * (plane - point[axis]) * Vector3D.Unit(axis));
        return MeshJoining.Joined(mesh, new Mesh(mesh.Vertices.Select(Reflect), mesh.Faces.Select(face => face.Reversed())));
    }
}
