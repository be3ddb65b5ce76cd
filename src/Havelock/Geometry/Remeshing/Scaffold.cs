namespace Havelock.Geometry;

/// <summary>Turns any triangulation into an even one, with its creases marked and its vertices still on the surface.</summary>
internal static class Scaffold
{
    // In panel sizes: the width below which a facet is noise, or may be a wrinkle, and how far the scaffold may stray.
    private const double Noise = 0.002, Wrinkle = 0.08, Departure = 0.015;

    // In panel sizes. A narrower strip would take panels some fifty times as long as wide.
    private const double NarrowestStrip = 0.03;

    /// <summary>Thins a mesh that is far finer than the panels, changing its shape by a thousandth of a panel.</summary>
    public static void Thin(WorkingMesh mesh, double size)
    {
        SliverRemoval.RemoveNoise(mesh, Noise * size);
        FlippedFacetRemoval.Remove(mesh, Wrinkle * size);
        Creases.MarkSharperThan(mesh, degrees: 60);
        var editor = new MeshEditor(mesh, minCosine: 0.985, minShape: 1e-6);
        Simplification.Collapse(mesh, editor, length: 0.25 * size, tolerance: 0.3 * Noise * size, levels: 5);
    }

    /// <param name="part">Triangles.</param>
    /// <param name="walls">What bounds them.</param>
    /// <param name="reference">The surface.</param>
    /// <param name="size">The panel size. No edge of the result is much longer than this.</param>
    public static WorkingMesh Of(Mesh part, Walls walls, ReferenceSurface reference, double size)
    {
        var mesh = new WorkingMesh(part, walls);
        SliverRemoval.RemoveNoise(mesh, Noise * size);
        FlippedFacetRemoval.Remove(mesh, Wrinkle * size);
        Creases.Mark(mesh, size, reference);
        PinTips(mesh, size);

        var editor = new MeshEditor(mesh, minCosine: 0.6, minShape: 1e-4);
        Simplification.Collapse(mesh, editor, length: 0.4 * size, tolerance: Departure * size, levels: 4);
        editor.FlipToDelaunay(_ => Departure * size / 4);

        // Halving all long edges at once, with tidying between, keeps slivers from multiplying.
        double limit = mesh.Edges().Max(edge => (mesh[edge.A] - mesh[edge.B]).Length);
        for (int finest = 0; finest < 2; finest += limit <= 0.8 * size ? 1 : 0)
        {
            limit = Math.Max(limit / 2, 0.8 * size);
            SplitLongEdges(mesh, editor, reference, limit, size);
            editor.FlipToDelaunay(_ => Departure * size);
            Simplification.Collapse(mesh, editor, length: 0.3 * size, tolerance: Departure * size / 2, levels: 1);
        }

        // A nose far tighter than the panels, such as a fin's leading edge, has by now become a crease.
        FlippedFacetRemoval.Remove(mesh, Wrinkle * size);
        Creases.Mark(mesh, size, reference: null);
        SliverRemoval.CloseStrips(mesh, editor, _ => NarrowestStrip * size);
        editor.FlipToDelaunay(_ => Departure * size);
        Creases.Prune(mesh, size);
        editor.RefreshFacing(reference);
        return mesh;
    }

    /// <summary>A vertex at each end keeps the body's length.</summary>
    private static void PinTips(WorkingMesh mesh, double size)
    {
        Node[] nodes = [.. mesh.Nodes.Where(node => node.Fan.Count > 0 && node.IsOnCrease)];
        foreach (Node? tip in new[] { nodes.MinBy(node => node.Position.X), nodes.MaxBy(node => node.Position.X) })
        {
            bool StandsFor(Node corner) => corner.IsCorner
                && (Math.Abs(corner.Position.X - tip.Position.X) < 0.02 * size
                || (corner.Position - tip.Position).Length < 0.5 * size);
            tip?.IsPinned |= !nodes.Any(StandsFor);
        }
    }

    private static void SplitLongEdges(WorkingMesh mesh, MeshEditor editor, ReferenceSurface reference, double limit, double size)
    {
        double Length((int A, int B) edge) => (mesh[edge.A] - mesh[edge.B]).Length;
        foreach ((int a, int b) in mesh.Edges().Where(edge => Length(edge) > limit).OrderByDescending(Length))
        {
            int middle = mesh.Split(a, b, 0.5 * (mesh[a] + mesh[b]));
            if (!mesh.Nodes[middle].IsOnCrease && reference.Nearest(mesh[middle], mesh.Normal(middle), 0.2 * size) is { } foot)
            {
                editor.TryMove(middle, foot.Point);
            }
        }
    }
}
