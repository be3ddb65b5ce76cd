using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A vertex of a <see cref="WorkingMesh"/>.</summary>
internal sealed class Node(Vector3D position)
{
    private int[] creases = [];

    public Vector3D Position { get; set; } = position;

    /// <summary>The facets that meet here. A removed node has none.</summary>
    public List<int> Fan { get; private init; } = new(8);

    /// <summary>The neighbours along edges that must stay edges: sharp ones, and the borders of the surface.</summary>
    public ReadOnlySpan<int> Creases => creases;

    /// <summary>Where a crease turns sharply, or must keep a vertex for another reason.</summary>
    public bool IsPinned { get; set; }

    public bool IsOnCrease => creases.Length > 0;

    /// <summary>Where creases end, meet or turn.</summary>
    public bool IsCorner => IsPinned || creases.Length is not (0 or 2);

    public Cell Cell { get; set; }

    public void SetCrease(int neighbor, bool isCrease)
    {
        if (isCrease != Creases.Contains(neighbor))
        {
            creases = isCrease ? [.. creases, neighbor] : Array.FindAll(creases, other => other != neighbor);
        }
    }

    public Node Copy() => new(Position) { Fan = [.. Fan], creases = creases, IsPinned = IsPinned, Cell = Cell };
}
