namespace Havelock.Geometry;

/// <summary>A point in the plane of a surface's two parameters. Axis 0 is u, and axis 1 is v.</summary>
internal readonly record struct Uv(double U, double V)
{
    public double Length => Math.Sqrt((U * U) + (V * V));

    public double this[int axis] => axis == 0 ? U : V;

    public static Uv operator +(Uv left, Uv right) => new(left.U + right.U, left.V + right.V);

    public static Uv operator -(Uv left, Uv right) => new(left.U - right.U, left.V - right.V);

    public static Uv operator *(double factor, Uv point) => new(factor * point.U, factor * point.V);

    /// <summary>The point with one value along an axis, and another across it.</summary>
    public static Uv Of(int axis, double along, double across = 0) =>
        axis == 0 ? new Uv(along, across) : new Uv(across, along);

    public static Uv Between(Uv from, Uv to, double fraction) => fraction == 1 ? to : from + (fraction * (to - from));

    public double Cross(Uv other) => (U * other.V) - (V * other.U);

    public double Dot(Uv other) => (U * other.U) + (V * other.V);
}
