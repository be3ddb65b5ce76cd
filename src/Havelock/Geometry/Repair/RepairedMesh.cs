namespace Havelock.Geometry;

/// <summary>What the repair made of a mesh.</summary>
/// <param name="Mesh">The faces.</param>
/// <param name="IsUnited">Whether overlapping solids were made one, which leaves splinters along their junctions.</param>
internal sealed record RepairedMesh(Mesh Mesh, bool IsUnited);
