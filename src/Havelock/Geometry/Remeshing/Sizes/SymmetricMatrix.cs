using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A symmetric 3 x 3 matrix.</summary>
internal readonly record struct SymmetricMatrix(double XX, double YY, double ZZ, double XY, double XZ, double YZ)
{
    public static SymmetricMatrix Identity => new(1, 1, 1, 0, 0, 0);

    public static SymmetricMatrix operator +(SymmetricMatrix a, SymmetricMatrix b) =>
        new(a.XX + b.XX, a.YY + b.YY, a.ZZ + b.ZZ, a.XY + b.XY, a.XZ + b.XZ, a.YZ + b.YZ);

    public static SymmetricMatrix operator *(double factor, SymmetricMatrix m) =>
        new(factor * m.XX, factor * m.YY, factor * m.ZZ, factor * m.XY, factor * m.XZ, factor * m.YZ);

    public static Vector3D operator *(SymmetricMatrix m, Vector3D v) => new(
        (m.XX * v.X) + (m.XY * v.Y) + (m.XZ * v.Z),
        (m.XY * v.X) + (m.YY * v.Y) + (m.YZ * v.Z),
        (m.XZ * v.X) + (m.YZ * v.Y) + (m.ZZ * v.Z));

    public static SymmetricMatrix Outer(Vector3D v) => new(v.X * v.X, v.Y * v.Y, v.Z * v.Z, v.X * v.Y, v.X * v.Z, v.Y * v.Z);

    /// <summary>By Cramer's rule.</summary>
    public Vector3D Solve(Vector3D right)
    {
        Vector3D a = new(XX, XY, XZ), b = new(XY, YY, YZ), c = new(XZ, YZ, ZZ);
        return ((right.X * b.Cross(c)) + (right.Y * c.Cross(a)) + (right.Z * a.Cross(b))) / a.Dot(b.Cross(c));
    }

    /// <summary>The eigenvector with the greater eigenvalue in the plane of two orthonormal vectors, and both values.</summary>
    public (Vector3D Direction, double Greater, double Lesser) Principal(Vector3D first, Vector3D second)
    {
        double a = first.Dot(this * first), b = first.Dot(this * second), c = second.Dot(this * second);
        (double sin, double cos) = Math.SinCos(Math.Atan2(2 * b, a - c) / 2);
        double spread = double.Hypot((a - c) / 2, b);
        return ((cos * first) + (sin * second), ((a + c) / 2) + spread, ((a + c) / 2) - spread);
    }
}
