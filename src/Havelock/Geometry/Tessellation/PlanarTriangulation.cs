using System.Numerics;

namespace Havelock.Geometry;

/// <summary>The Delaunay triangulation of points in a plane, by insertion and flips (Lawson 1977).</summary>
/// <remarks>
/// Points are rounded to whole numbers, so every test is exact. A half-edge 3t + k leaves corner k of triangle t, and
/// triangles run anticlockwise.
/// </remarks>
internal sealed partial class PlanarTriangulation
{
    // With the frame, coordinates differ by under 2³⁰, so the test for a circle stays within 128 bits.
    private const long Resolution = 1 << 28;

    private readonly (long X, long Y)[] points;
    private readonly int[] origins, twins, leaving;

    // For each point, the first that was inserted at its place.
    private readonly int[] merged;
    private readonly Stack<int> suspects = new();
    private int halfEdges;

    public PlanarTriangulation(IReadOnlyList<Uv> given)
    {
        var min = new Uv(given.Min(point => point.U), given.Min(point => point.V));
        double extent = given.Max(point => Math.Max(point.U - min.U, point.V - min.V));

        // A power of two keeps the points of a grid on their circles.
        double scale = extent > 0 ? Math.ScaleB(Resolution, -1 - Math.ILogB(extent)) : 0;
        points =
        [
            .. given.Select(
                point => ((long)Math.Round(scale * (point.U - min.U)), (long)Math.Round(scale * (point.V - min.V)))),
            (-Resolution, -Resolution),
            (2 * Resolution, -Resolution),
            (2 * Resolution, 2 * Resolution),
            (-Resolution, 2 * Resolution),
        ];
        origins = new int[6 * points.Length];
        twins = new int[6 * points.Length];
        leaving = new int[points.Length];
        merged = new int[given.Count];
        int frame = given.Count;
        halfEdges = 6;
        Set(0, new Face(frame, frame + 1, frame + 2), -1, -1, 3);
        Set(3, new Face(frame, frame + 2, frame + 3), 2, -1, -1);

        // A thin sample goes in first, then a denser one, each in the given order: few flips, and short walks.
        int near = 0;
        foreach (int point in Enumerable.Range(0, given.Count).OrderByDescending(Round))
        {
            merged[point] = Insert(point, near);
            near = leaving[merged[point]];
        }
    }

    private static int Round(int point) =>
        BitOperations.LeadingZeroCount(unchecked((uint)(point + 1) * 0x9E3779B9)) / 2;

    private static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    private static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    private int Target(int edge) => origins[Next(edge)];

    /// <summary>Positive if c lies to the left of the line from a to b.</summary>
    private long Side(int a, int b, int c) =>
        ((points[b].X - points[a].X) * (points[c].Y - points[a].Y)) -
            ((points[b].Y - points[a].Y) * (points[c].X - points[a].X));

    private long Dot(int origin, int a, int b) => ((points[a].X - points[origin].X) * (points[b].X - points[origin].X))
        + ((points[a].Y - points[origin].Y) * (points[b].Y - points[origin].Y));

    private bool IsInCircle(int a, int b, int c, int point) =>
        Math.BigMul(Dot(point, a, a), Side(point, b, c)) + Math.BigMul(Dot(point, b, b), Side(point, c, a))
        + Math.BigMul(Dot(point, c, c), Side(point, a, b)) > 0;

    private int Insert(int point, int near)
    {
        int first = Locate(point, near), a = origins[first], b = origins[first + 1], c = origins[first + 2];
        foreach (int corner in (ReadOnlySpan<int>)[a, b, c])
        {
            if (points[corner] == points[point])
            {
                return corner;
            }
        }

        // A point on an edge leaves a triangle without area, which the first flip removes.
        int second = halfEdges;
        int third = halfEdges + 3;
        int acrossAB = twins[first];
        int acrossBC = twins[first + 1];
        int acrossCA = twins[first + 2];
        halfEdges += 6;
        Set(first, new Face(a, b, point), acrossAB, second + 2, third + 1);
        Set(second, new Face(b, c, point), acrossBC, third + 2, first + 1);
        Set(third, new Face(c, a, point), acrossCA, first + 2, second + 1);
        suspects.Push(first);
        suspects.Push(second);
        suspects.Push(third);
        while (suspects.TryPop(out int edge))
        {
            if (ShouldFlip(edge))
            {
                (int left, int right) = Flip(edge);
                suspects.Push(left + 1);
                suspects.Push(right);
            }
        }

        return point;
    }

    /// <summary>Walks to the triangle that holds a point, and returns its first half-edge.</summary>
    private int Locate(int point, int edge)
    {
        for (int passed = 0; passed < 3; edge = Next(edge))
        {
            bool isBeyond = Side(origins[edge], Target(edge), point) < 0;
            edge = isBeyond ? twins[edge] : edge;
            passed = isBeyond ? 1 : passed + 1;
        }

        return edge - (edge % 3);
    }

    private bool ShouldFlip(int edge) => twins[edge] is >= 0 and var twin
        && IsInCircle(origins[twin], Target(twin), origins[Previous(twin)], origins[Previous(edge)]);

    /// <summary>
    /// Turns the edge a–b between the triangles (a, b, c) and (b, a, d). Returns the new (c, a, d) and (d, b, c).
    /// </summary>
    private (int Left, int Right) Flip(int edge)
    {
        int twin = twins[edge], left = edge - (edge % 3), right = twin - (twin % 3);
        int a = origins[edge], b = origins[twin], c = origins[Previous(edge)], d = origins[Previous(twin)];
        int acrossBC = twins[Next(edge)];
        int acrossCA = twins[Previous(edge)];
        int acrossAD = twins[Next(twin)];
        int acrossDB = twins[Previous(twin)];
        Set(left, new Face(c, a, d), acrossCA, acrossAD, right + 2);
        Set(right, new Face(d, b, c), acrossDB, acrossBC, left + 2);
        return (left, right);
    }

    private void Set(int first, Face triangle, params ReadOnlySpan<int> across)
    {
        for (int corner = 0; corner < 3; corner++)
        {
            origins[first + corner] = triangle[corner];
            leaving[triangle[corner]] = first + corner;
            twins[first + corner] = across[corner];
            if (across[corner] >= 0)
            {
                twins[across[corner]] = first + corner;
            }
        }
    }
}
