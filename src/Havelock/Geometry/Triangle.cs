using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Three points, anticlockwise seen from the water.</summary>
internal readonly record struct Triangle(Vector3D A, Vector3D B, Vector3D C)
{
    /// <summary>Along the normal, and as long as twice the area.</summary>
    public Vector3D TwiceArea => (B - A).Cross(C - A);

    public double Area => TwiceArea.Length / 2;

    /// <summary>Zero if the triangle has no area.</summary>
    public Vector3D Normal => UnitOrZero(TwiceArea);

    public Vector3D Centroid => (A + B + C) / 3;

    public double LongestSquared => Math.Max((B - A).LengthSquared, Math.Max((C - B).LengthSquared, (A - C).LengthSquared));

    /// <summary>The height over the longest edge.</summary>
    public double Width => TwiceArea.Length / Math.Sqrt(LongestSquared);

    public Bounds Bounds => new(Vector3D.Min(A, Vector3D.Min(B, C)), Vector3D.Max(A, Vector3D.Max(B, C)));

    public static Vector3D UnitOrZero(Vector3D vector) => vector.Length is var length and > 0 ? vector / length : default;

    /// <summary>How far along a segment, from 0 to 1, its nearest point lies.</summary>
    public static double NearestFraction(Vector3D from, Vector3D to, Vector3D point) =>
        (to - from).LengthSquared is var squared and > 0 ? Math.Clamp((point - from).Dot(to - from) / squared, 0, 1) : 0;

    public static Vector3D NearestOnSegment(Vector3D from, Vector3D to, Vector3D point) =>
        from + (NearestFraction(from, to, point) * (to - from));

    /// <summary>The two triangles to either side of the middle of the longest edge.</summary>
    public (Triangle First, Triangle Second) Halves()
    {
        Triangle turned = (B - A).LengthSquared == LongestSquared ? this
            : (C - B).LengthSquared == LongestSquared ? new Triangle(B, C, A)
            : new Triangle(C, A, B);
        Vector3D middle = 0.5 * (turned.A + turned.B);
        return (turned with { A = middle }, turned with { B = middle });
    }

    /// <summary>The shares of A, B and C in the foot of a point on the triangle's plane.</summary>
    public Vector3D Weights(Vector3D point)
    {
        Vector3D area = TwiceArea, scaled = area / area.LengthSquared;
        double b = (point - A).Cross(C - A).Dot(scaled), c = (B - A).Cross(point - A).Dot(scaled);
        return new Vector3D(1 - b - c, b, c);
    }

    public Vector3D At(Vector3D weights) => A + (weights.Y * (B - A)) + (weights.Z * (C - A));

    public Vector3D Nearest(Vector3D point)
    {
        Vector3D weights = Weights(point);
        if (weights.X >= 0 && weights.Y >= 0 && weights.Z >= 0)
        {
            return At(weights);
        }

        Vector3D Nearer(Vector3D first, Vector3D second) =>
            (first - point).LengthSquared <= (second - point).LengthSquared ? first : second;
        return Nearer(NearestOnSegment(A, B, point), Nearer(NearestOnSegment(B, C, point), NearestOnSegment(C, A, point)));
    }

    /// <summary>Whether a segment passes clean through, by more than a margin, rather than touching.</summary>
    public bool IsPiercedBy(Vector3D from, Vector3D to, double margin)
    {
        Vector3D normal = Normal;
        double start = (from - A).Dot(normal), end = (to - A).Dot(normal);
        if (Math.Min(start, end) >= -margin || Math.Max(start, end) <= margin)
        {
            return false;
        }

        Vector3D weights = Weights(from + (start / (start - end) * (to - from)));
        return weights.X > 0 && weights.Y > 0 && weights.Z > 0;
    }
}
