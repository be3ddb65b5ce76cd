using System.Collections.Immutable;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>Attaches a panel to the nearest place on a structure's faces, with the element's own shape functions.</summary>
internal sealed class FacetSurface
{
    // By the number of nodes.
    private static readonly Dictionary<int, int[][]> Splits = new()
    {
        [3] = [[0, 1, 2]],
        [4] = [[0, 1, 2], [0, 2, 3]],
        [6] = [[0, 3, 5], [1, 4, 3], [2, 5, 4], [3, 4, 5]],
        [8] = [[0, 4, 7], [1, 5, 4], [2, 6, 5], [3, 7, 6], [4, 5, 6], [4, 6, 7]],
    };

    private readonly Piece[] pieces;
    private readonly NearestSearch search;

    public FacetSurface(ImmutableArray<Vector3D> points, ImmutableArray<ElementFace> facets)
    {
        IEnumerable<Piece> PiecesOf(ElementFace facet) => Splits[facet.Nodes.Length].Select(nodes => new Piece(
            facet, nodes,
            new Triangle(points[facet.Nodes[nodes[0]]], points[facet.Nodes[nodes[1]]], points[facet.Nodes[nodes[2]]])));

        // Collapsed elements have faces without area. Should there be no others, a point still gets its distance.
        Piece[] all = [.. facets.SelectMany(PiecesOf)];
        pieces = [.. all.Where(piece => piece.Shape.Area > 0).DefaultIfEmpty(all[0])];
        search = new NearestSearch([.. pieces.Select(piece => piece.Shape.Bounds)]);
    }

    public Attachment Attach(Panel panel)
    {
        Vector3D point = panel.Centroid;
        (ElementFace facet, int[] nodes, Triangle shape) =
            pieces[search.Nearest(point, 1, index => (pieces[index].Shape.Nearest(point) - point).LengthSquared)[0]];
        Vector3D nearest = shape.Nearest(point), shares = shape.Weights(nearest);
        double u = nodes.Select((node, corner) => shares[corner] * facet.PlaceOf(node).U).Sum();
        double v = nodes.Select((node, corner) => shares[corner] * facet.PlaceOf(node).V).Sum();
        return new Attachment(facet.Nodes, facet.Weights(u, v), (nearest - point).Length);
    }

    /// <summary>A flat triangle between three of a facet's nodes.</summary>
    private sealed record Piece(ElementFace ElementFace, int[] Nodes, Triangle Shape);
}
