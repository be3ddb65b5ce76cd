using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Splits polygons into triangles.</summary>
internal static class Triangulation
{
    /// <summary>The most corners for <see cref="OfPolygon"/>, whose cost grows as their square.</summary>
    public const int MaxCorners = 2000;

    /// <summary>A quadrilateral is split along its shorter diagonal, unless that lies outside it.</summary>
    public static Face[] Of(Face face, ReadOnlySpan<Vector3D> vertices)
    {
        if (face.IsTriangle)
        {
            return [face];
        }

        Vector3D a = vertices[face.A], b = vertices[face.B], c = vertices[face.C], d = vertices[face.D];
        bool firstIsInside = (b - a).Cross(c - a).Dot((c - a).Cross(d - a)) > 0;
        bool secondIsInside = (c - b).Cross(d - b).Dot((d - b).Cross(a - b)) > 0;
        return (firstIsInside == secondIsInside ? (c - a).LengthSquared <= (d - b).LengthSquared : firstIsInside)
            ? [new Face(face.A, face.B, face.C), new Face(face.A, face.C, face.D)]
            : [new Face(face.B, face.C, face.D), new Face(face.B, face.D, face.A)];
    }

    /// <summary>Clips ears off a polygon that is roughly flat and may be hollow, the one with the shortest cut first.</summary>
    public static List<Face> OfPolygon(ReadOnlySpan<int> corners, ReadOnlySpan<Vector3D> vertices)
    {
        List<int> left = [.. corners];
        var points = new List<Vector3D>();
        Vector3D normal = default;
        for (int place = 0; place < corners.Length; place++)
        {
            points.Add(vertices[corners[place]]);
            normal += (points[place] - points[0]).Cross(vertices[corners[(place + 1) % corners.Length]] - points[0]);
        }

        List<(bool IsFaulty, double Cut)> ranks = [.. points.Select((_, place) => RankOfEar(points, place, normal))];
        var triangles = new List<Face>();
        while (left.Count >= 3)
        {
            int ear = ranks.IndexOf(ranks.Min());
            triangles.Add(new Face(left[(ear + left.Count - 1) % left.Count], left[ear], left[(ear + 1) % left.Count]));
            left.RemoveAt(ear);
            points.RemoveAt(ear);
            ranks.RemoveAt(ear);
            foreach (int neighbour in (ReadOnlySpan<int>)[(ear + left.Count - 1) % left.Count, ear % left.Count])
            {
                ranks[neighbour] = RankOfEar(points, neighbour, normal);
            }
        }

        return triangles;
    }

    /// <summary>
    /// An ear is faulty if it is hollow or flat, or holds another corner. Such ears are clipped only as a last resort.
    /// </summary>
    private static (bool IsFaulty, double Cut) RankOfEar(List<Vector3D> points, int place, Vector3D normal)
    {
        const double flatSine = 1e-9;
        Vector3D a = points[(place + points.Count - 1) % points.Count], b = points[place], c = points[(place + 1) % points.Count];
        double Side(Vector3D from, Vector3D to, Vector3D point) => (to - from).Cross(point - from).Dot(normal);
        bool Holds(Vector3D point) =>
            Side(a, b, point) >= 0 && Side(b, c, point) >= 0 && Side(c, a, point) >= 0 && point != a && point != b && point != c;
        double cut = (c - a).LengthSquared;
        return (Side(a, b, c) <= flatSine * cut * normal.Length || points.Exists(Holds), cut);
    }
}
