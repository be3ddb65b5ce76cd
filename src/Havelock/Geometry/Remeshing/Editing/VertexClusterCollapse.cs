using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// The last resort against a small knot in the input that no careful edit undoes: its vertices are drawn into one. That
/// cannot open the surface, whatever the knot's topology, since every edge that goes takes its reverse with it.
/// </summary>
internal static class VertexClusterCollapse
{
    /// <summary>
    /// Merges the ends of a face's shortest edge and all within a radius of it, or null if that edge is too long.
    /// </summary>
    public static Mesh? DrawnTogether(Mesh mesh, Face face, Walls walls, double radius, double longestEdge)
    {
        (int first, int second) = Enumerable.Range(0, face.CornerCount)
            .Select(corner => (face[corner], face[(corner + 1) % face.CornerCount]))
            .MinBy(edge => (mesh.Vertices[edge.Item1] - mesh.Vertices[edge.Item2]).Length);
        if ((mesh.Vertices[first] - mesh.Vertices[second]).Length > longestEdge)
        {
            return null;
        }

        Vector3D center = 0.5 * (mesh.Vertices[first] + mesh.Vertices[second]);
        HashSet<int> knot = [first, second,
            .. Enumerable.Range(0, mesh.Vertices.Length).Where(vertex => (mesh.Vertices[vertex] - center).Length < radius)];
        double Coordinate(int axis) => knot.Order().Select(vertex => mesh.Vertices[vertex])
            .FirstOrDefault(point => ((int)walls.Holding(point) & (1 << axis)) != 0, center)[axis];
        var merged = new Vector3D(Coordinate(0), Coordinate(1), Coordinate(2));
        Vector3D At(int vertex) => knot.Contains(vertex) ? merged : mesh.Vertices[vertex];

        List<Vector3D[]> touched = [];
        var builder = new MeshBuilder(1e-6 * radius);
        foreach (Face each in mesh.Faces)
        {
            Vector3D[] corners = [At(each.A), At(each.B), At(each.C), At(each.D)];
            if (!corners.Contains(merged))
            {
                builder.Add(corners[0], corners[1], corners[2], corners[3]);
            }
            else if (corners.Aggregate(AxisLocks.All, (shared, corner) =>
                shared & walls.Shared(corner, merged)) == AxisLocks.None)
            {
                touched.Add(corners);
            }
        }

        // Two faces that have come to lie back to back enclose nothing.
        foreach (Vector3D[] corners in touched.Where(own =>
            own.Distinct().Count() > 2 && touched.Count(other => other.ToHashSet().SetEquals(own)) == 1))
        {
            builder.Add(corners[0], corners[1], corners[2], corners[3]);
        }

        return builder.ToMesh();
    }
}
