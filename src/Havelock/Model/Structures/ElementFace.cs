using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>A face of a finite element: a triangle of 3 or 6 nodes, or a quadrilateral of 4 or 8.</summary>
/// <param name="Nodes">Indices of points: the corners in turn, then the middles of the edges that follow each.</param>
internal readonly record struct ElementFace(ImmutableArray<int> Nodes)
{
    public int Corners => Nodes.Length % 3 == 0 ? 3 : 4;

    public bool IsQuadratic => Nodes.Length > 4;

    /// <summary>Where a node lies in the unit triangle or the unit square.</summary>
    public (double U, double V) PlaceOf(int node)
    {
        if (node < Corners)
        {
            return node switch { 0 => (0, 0), 1 => (1, 0), 2 when Corners == 4 => (1, 1), _ => (0, 1) };
        }

        var (start, end) = (PlaceOf(node - Corners), PlaceOf((node + 1) % Corners));
        return ((start.U + end.U) / 2, (start.V + end.V) / 2);
    }

    /// <summary>The element's shape functions at a place, one for each node.</summary>
    public double[] Weights(double u, double v)
    {
        double w = 1 - u - v;
        double[] corners = Corners == 3 ? [w, u, v] : [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v];
        if (!IsQuadratic)
        {
            return corners;
        }

        double[] middles = Corners == 3
            ? [4 * w * u, 4 * u * v, 4 * v * w]
            : [4 * u * (1 - u) * (1 - v), 4 * u * v * (1 - v), 4 * u * (1 - u) * v, 4 * (1 - u) * v * (1 - v)];
        for (int corner = 0; corner < Corners; corner++)
        {
            corners[corner] -= (middles[corner] + middles[(corner + Corners - 1) % Corners]) / 2;
        }

        return [.. corners, .. middles];
    }
}
