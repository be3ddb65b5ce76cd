using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// A smooth field of crosses for the panels' edges to follow: along creases, and along the principal directions where
/// the surface is strongly curved. It is relaxed by matching nearest arms, as by Jakob and others (2015).
/// </summary>
internal static class DirectionField
{
    private const int Sweeps = 40;

    /// <returns>One arm of the cross at each node.</returns>
    public static Vector3D[] Of(WorkingMesh mesh, List<int>[] neighbors, Vector3D[] normals, Curvatures curvatures, double size)
    {
        var arms = new Vector3D[mesh.Nodes.Count];
        List<int> order = Spread(mesh, neighbors, normals, arms);
        Vector3D[] pulls = new Vector3D[arms.Length];
        foreach (int node in order)
        {
            var (direction, greater, lesser) = curvatures.Smoothed[node].Principal(arms[node], normals[node].Cross(arms[node]));
            pulls[node] = Math.Min(2, 2 * size * Math.Abs(Math.Abs(greater) - Math.Abs(lesser))) * direction;
        }

        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (int node in order)
            {
                Vector3D sum = pulls[node].Length * Cell.NearestArm(pulls[node], normals[node], arms[node]);
                foreach (int neighbor in neighbors[node])
                {
                    sum += mesh.Nodes[neighbor].IsCorner ? default : Cell.NearestArm(arms[neighbor], normals[node], arms[node]);
                }

                arms[node] = sum.Length > 0 ? sum.Normalized() : arms[node];
            }
        }

        return arms;
    }

    /// <summary>Gives each node the direction of the nearest crease, and returns the free nodes, nearest first.</summary>
    private static List<int> Spread(WorkingMesh mesh, List<int>[] neighbors, Vector3D[] normals, Vector3D[] arms)
    {
        List<int> order = [];
        var front = new Queue<int>();
        foreach (int node in mesh.LiveNodes.Where(node => mesh.Nodes[node].IsOnCrease))
        {
            ReadOnlySpan<int> ends = mesh.Nodes[node].Creases;
            Vector3D back = mesh.Nodes[node].IsCorner ? default : Triangle.UnitOrZero(mesh[node] - mesh[ends[1]]);
            arms[node] = Tangent(Triangle.UnitOrZero(mesh[ends[0]] - mesh[node]) + back, default);
            if (!mesh.Nodes[node].IsCorner)
            {
                front.Enqueue(node);
            }
        }

        void Reach(int node, Vector3D arm)
        {
            if (arms[node] == default)
            {
                arms[node] = Tangent(arm, normals[node]);
                order.Add(node);
                front.Enqueue(node);
            }
        }

        foreach (int start in mesh.LiveNodes.Prepend(-1))
        {
            if (start >= 0)
            {
                Reach(start, Vector3D.UnitX);
            }

            while (front.TryDequeue(out int node))
            {
                neighbors[node].ForEach(neighbor => Reach(neighbor, arms[node]));
            }
        }

        return order;
    }

    private static Vector3D Tangent(Vector3D vector, Vector3D normal) => new[] { vector, Vector3D.UnitX, Vector3D.UnitY }
        .Select(candidate => candidate - (candidate.Dot(normal) * normal)).First(tangent => tangent.Length > 1e-3).Normalized();
}
