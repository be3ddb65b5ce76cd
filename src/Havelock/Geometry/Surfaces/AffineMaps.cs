using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>The maps with which files place their parts. Unlike those of a case, they may mirror and shear.</summary>
internal static class AffineMaps
{
    public static Placement Translation(Vector3D offset) => Placement.Identity with { Origin = offset };

    /// <summary>Anticlockwise by radians, seen from the tip of an axis through the origin. No axis, no turn.</summary>
    public static Placement Rotation(Vector3D axis, double angle)
    {
        if (axis.LengthSquared == 0)
        {
            return Placement.Identity;
        }

        Vector3D unit = axis.Normalized();
        (double sine, double cosine) = Math.SinCos(angle);
        Vector3D Turned(Vector3D vector) =>
            (cosine * vector) + (sine * unit.Cross(vector)) + ((1 - cosine) * unit.Dot(vector) * unit);
        return new Placement(Turned(Vector3D.UnitX), Turned(Vector3D.UnitY), Turned(Vector3D.UnitZ), default);
    }

    /// <summary>From three rows of four numbers, each a row of the matrix and a component of the translation.</summary>
    public static Placement OfRows(ReadOnlySpan<double> rows) => new(
        new Vector3D(rows[0], rows[4], rows[8]),
        new Vector3D(rows[1], rows[5], rows[9]),
        new Vector3D(rows[2], rows[6], rows[10]),
        new Vector3D(rows[3], rows[7], rows[11]));

    /// <summary>
    /// Right-handed unit axes with z along one vector, and x towards another. Not finite if they are parallel.
    /// </summary>
    public static Placement Frame(Vector3D origin, Vector3D alongZ, Vector3D towardsX)
    {
        Vector3D z = alongZ.Normalized();
        Vector3D y = z.Cross(towardsX).Normalized();
        return new Placement(y.Cross(z), y, z, origin);
    }

    /// <summary>Negative if the map mirrors.</summary>
    public static double Determinant(this Placement map) => map.AxisX.Cross(map.AxisY).Dot(map.AxisZ);

    /// <summary>The point that the map takes to this one.</summary>
    public static Vector3D Undo(this Placement map, Vector3D point)
    {
        Vector3D offset = point - map.Origin;
        var minors = new Vector3D(
            map.AxisY.Cross(map.AxisZ).Dot(offset),
            map.AxisZ.Cross(map.AxisX).Dot(offset),
            map.AxisX.Cross(map.AxisY).Dot(offset));
        return minors / map.Determinant();
    }
}
