using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// Where a wetted mesh meets the calm surface. It may be several loops, as round a catamaran, a semi-submersible's
/// columns or a moonpool, and its edges need not meet exactly. A submerged body has no edges.
/// </summary>
internal sealed class HullWaterline
{
    // Of the mesh's size: less is rounding.
    private const double Tolerance = 1e-9;

    // Of the waterline's longer side. A narrower crack does not cut a loop in two.
    private const double MaxCrack = 1e-3;

    public HullWaterline(Mesh mesh)
        : this(EdgesOf(mesh))
    {
    }

    private HullWaterline(ImmutableArray<WaterlineEdge> edges)
    {
        Edges = edges;
        Extent = Bounds.Of([.. edges.Select(edge => edge.Start), .. edges.Select(edge => edge.End)]);
        foreach ((Vector3D start, Vector3D end) in edges)
        {
            Perimeter += (end - start).Length;
            Area -= (start - Extent.Center).Cross(end - Extent.Center).Z / 2;
        }
    }

    /// <summary>In the order of the mesh's faces.</summary>
    public ImmutableArray<WaterlineEdge> Edges { get; }

    public Bounds Extent { get; }

    /// <summary>Inside the hull, in m². The loop round a moonpool has a negative one.</summary>
    public double Area { get; }

    public double Perimeter { get; }

    /// <summary>Each closed line on its own, with its edges in no order.</summary>
    public List<HullWaterline> Loops()
    {
        double crack = MaxCrack * Math.Max(Extent.Size.X, Extent.Size.Y);
        var loops = new DisjointSets(Edges.Length);
        for (int edge = 0; edge < Edges.Length; edge++)
        {
            for (int next = 0; next < Edges.Length; next++)
            {
                if ((Edges[next].Start - Edges[edge].End).LengthSquared < crack * crack)
                {
                    loops.Join(edge, next);
                }
            }
        }

        return [.. Enumerable.Range(0, Edges.Length).GroupBy(loops.Root)
            .Select(loop => new HullWaterline([.. loop.Select(edge => Edges[edge])]))];
    }

    /// <summary>By the angle through which the waterline winds about the point, which small cracks hardly change.</summary>
    [MethodImpl(Simd.Kernel)]
    public bool Contains(Vector3D point)
    {
        if (point.X < Extent.Lowest.X || point.X > Extent.Highest.X || point.Y < Extent.Lowest.Y || point.Y > Extent.Highest.Y)
        {
            return false;
        }

        double angle = 0;
        foreach ((Vector3D start, Vector3D end) in Edges)
        {
            angle += Math.Atan2((start - point).Cross(end - point).Z, (start - point).Dot(end - point));
        }

        return Math.Abs(angle) > Math.PI;
    }

    /// <summary>Where the waterline crosses a line of the surface, rising: in pairs, into the hull and out of it.</summary>
    /// <param name="axis">0 for a line of constant x, whose crossings are given by their y; 1 for the reverse.</param>
    /// <param name="level">The constant.</param>
    /// <param name="withEnds">Whether an edge that only ends on the line counts too, which spoils the pairs.</param>
    public List<double> Crossings(int axis, double level, bool withEnds = false)
    {
        List<double> crossings = [];
        foreach ((Vector3D start, Vector3D end) in Edges)
        {
            double share = (level - start[axis]) / (end[axis] - start[axis]);
            bool crosses = withEnds ? share is > -Tolerance and < 1 + Tolerance : start[axis] <= level != end[axis] <= level;
            if (crosses)
            {
                crossings.Add(start[1 - axis] + (share * (end[1 - axis] - start[1 - axis])));
            }
        }

        crossings.Sort();
        return crossings;
    }

    private static ImmutableArray<WaterlineEdge> EdgesOf(Mesh mesh)
    {
        double tolerance = Tolerance * mesh.Bounds.Diagonal;
        List<WaterlineEdge> edges = [];
        foreach (Face face in mesh.Faces)
        {
            for (int corner = 0; corner < face.CornerCount; corner++)
            {
                Vector3D start = mesh.Vertices[face[corner]];
                Vector3D end = mesh.Vertices[face[(corner + 1) % face.CornerCount]];
                if (start.Z >= -tolerance && end.Z >= -tolerance && (end - start).Length > tolerance)
                {
                    edges.Add(new WaterlineEdge(start with { Z = 0 }, end with { Z = 0 }));
                }
            }
        }

        return [.. edges];
    }
}

/// <summary>A panel's edge in z = 0, with the water on its left as seen from above.</summary>
internal sealed record WaterlineEdge(Vector3D Start, Vector3D End);
