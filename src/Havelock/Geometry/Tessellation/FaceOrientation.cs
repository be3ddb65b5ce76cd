using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// Turns the faces of a CAD model to point outward. The sense of a surface's parameters says nothing of that.
/// </summary>
internal static class FaceOrientation
{
    /// <param name="faces">The triangles of each face.</param>
    /// <param name="vertices">Their vertices.</param>
    /// <param name="edgeVertices">How many of the first vertices lie on edges, and so may be shared.</param>
    public static IEnumerable<Face> Outward(List<Face>[] faces, List<Vector3D> vertices, int edgeVertices)
    {
        List<(int Face, bool IsOpposed)>[] neighbours = Neighbours(faces, edgeVertices);
        var isTurned = new bool?[faces.Length];
        for (int first = 0; first < faces.Length; first++)
        {
            if (isTurned[first] is not null)
            {
                continue;
            }

            isTurned[first] = false;
            List<int> shell = [first];
            for (int place = 0; place < shell.Count; place++)
            {
                foreach ((int other, bool isOpposed) in neighbours[shell[place]].Where(
                    each => isTurned[each.Face] is null))
                {
                    isTurned[other] = isTurned[shell[place]] != isOpposed;
                    shell.Add(other);
                }
            }

            if (IsInsideOut([.. shell.SelectMany(Turned)], vertices))
            {
                shell.ForEach(face => isTurned[face] = !isTurned[face]);
            }
        }

        return Enumerable.Range(0, faces.Length).SelectMany(Turned);

        IEnumerable<Face> Turned(int face) =>
            isTurned[face] == true ? faces[face].Select(each => each.Reversed()) : faces[face];
    }

    // Two faces agree if they run along their common side in opposite senses. A side of three faces or more says
    // nothing.
    private static List<(int Face, bool IsOpposed)>[] Neighbours(List<Face>[] faces, int edgeVertices)
    {
        var uses = new Dictionary<(int, int), (int Count, int First, int Last, bool IsRising, bool IsOpposed)>();
        foreach ((int face, List<Face> triangles) in faces.Index())
        {
            foreach (Face triangle in triangles)
            {
                for (int corner = 0; corner < 3; corner++)
                {
                    int from = triangle[corner], to = triangle[(corner + 1) % 3];
                    (int Low, int High) side = (Math.Min(from, to), Math.Max(from, to));
                    if (side.High < edgeVertices)
                    {
                        uses[side] = uses.TryGetValue(side, out var use)
                            ? use with { Count = use.Count + 1, Last = face, IsOpposed = use.IsRising == from < to }
                            : (1, face, face, from < to, false);
                    }
                }
            }
        }

        List<(int, bool)>[] neighbours = [.. faces.Select(_ => new List<(int, bool)>())];
        foreach (var use in uses.Values.Where(use => use.Count == 2 && use.First != use.Last))
        {
            neighbours[use.First].Add((use.Last, use.IsOpposed));
            neighbours[use.Last].Add((use.First, use.IsOpposed));
        }

        return neighbours;
    }

    // The volume about the middle of the shell, which has the right sign for a half hull or an open one too.
    private static bool IsInsideOut(List<Face> triangles, List<Vector3D> vertices)
    {
        Vector3D center = Bounds.Of([.. triangles.Select(triangle => vertices[triangle.A])]).Center;
        return triangles.Sum(
            each => (vertices[each.A] - center).Cross(vertices[each.B] - center).Dot(vertices[each.C] - center)) < 0;
    }
}
