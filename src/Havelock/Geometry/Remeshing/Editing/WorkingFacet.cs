using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A triangle of a <see cref="WorkingMesh"/>, and the way that the true surface faces there.</summary>
internal readonly record struct WorkingFacet(int A, int B, int C, Vector3D Facing)
{
    public static WorkingFacet Removed => new(-1, -1, -1, default);

    public bool IsRemoved => A < 0;

    public int this[int corner] => (corner % 3) switch { 0 => A, 1 => B, _ => C };

    public bool Has(int node) => A == node || B == node || C == node;

    /// <summary>The node that follows one of its own, anticlockwise.</summary>
    public int After(int node) => node == A ? B : node == B ? C : A;

    public int Opposite(int first, int second) => A + B + C - first - second;

    public WorkingFacet Replacing(int old, int node) =>
        new(A == old ? node : A, B == old ? node : B, C == old ? node : C, Facing);
}
