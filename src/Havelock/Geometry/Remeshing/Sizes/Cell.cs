using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>The panel wanted at a place: a rectangle with one side along a unit direction.</summary>
internal readonly record struct Cell(Vector3D Direction, double Along, double Across)
{
    /// <summary>Gives the squared length of a vector, counted in cells.</summary>
    public SymmetricMatrix Metric => (1 / (Across * Across) * SymmetricMatrix.Identity)
        + (((1 / (Along * Along)) - (1 / (Across * Across))) * SymmetricMatrix.Outer(Direction));

    public double Shorter => Math.Min(Along, Across);

    /// <summary>The length of a vector, counted in cells.</summary>
    public double Count(Vector3D vector) =>
        vector.Length / SizeAt(Math.Pow(vector.Dot(Direction), 2) / Math.Max(vector.LengthSquared, double.Epsilon));

    /// <summary>The size in a direction, given the square of its cosine with the cell's own.</summary>
    public double SizeAt(double squaredCosine) =>
        1 / Math.Sqrt((squaredCosine / (Along * Along)) + ((1 - squaredCosine) / (Across * Across)));

    /// <summary>Of the four directions of a cross laid on a plane, the one nearest to a heading.</summary>
    public static Vector3D NearestArm(Vector3D arm, Vector3D normal, Vector3D heading)
    {
        Vector3D second = Triangle.UnitOrZero(normal.Cross(arm)), first = second.Cross(normal);
        double along = first.Dot(heading), across = second.Dot(heading);
        return Math.Abs(along) >= Math.Abs(across) ? (along < 0 ? -first : first) : (across < 0 ? -second : second);
    }
}
