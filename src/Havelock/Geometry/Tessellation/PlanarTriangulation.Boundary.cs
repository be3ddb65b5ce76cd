using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// Forces the sides of a boundary into the triangulation by flips (Sloan 1993), and finds what they enclose.
/// </summary>
internal sealed partial class PlanarTriangulation
{
    // For each side, by its ends in rising order, whether it was given an odd number of times.
    private readonly Dictionary<(int, int), bool> sides = [];

    /// <summary>The edges that the boundary lies along, each by its points in rising order.</summary>
    public IEnumerable<(int, int)> Sides => sides.Keys;

    /// <summary>
    /// Fills a flat polygon with holes, whose points are numbered through all its loops. Null if they are tangled.
    /// </summary>
    public static List<Face>? OfLoops(Vector3D[][] loops)
    {
        Vector3D origin = loops[0][0];
        Vector3D normal = loops[0].Zip(loops[0].Skip(1), (from, to) => (from - origin).Cross(to - origin))
            .Aggregate((sum, each) => sum + each);
        Placement frame =
            AffineMaps.Frame(origin, normal, loops[0].MaxBy(point => (point - origin).LengthSquared) - origin);
        if (!frame.AxisX.IsFinite)
        {
            return [];
        }

        List<Uv> flat = [];
        List<(int, int)> boundary = [];
        foreach (Vector3D[] loop in loops)
        {
            int first = flat.Count;
            boundary.AddRange(loop.Select((_, place) => (first + place, first + ((place + 1) % loop.Length))));
            flat.AddRange(loop.Select(point => frame.Undo(point)).Select(point => new Uv(point.X, point.Y)));
        }

        var triangulation = new PlanarTriangulation(flat);
        return triangulation.TryBound(boundary) ? triangulation.Inside() : null;
    }

    /// <summary>
    /// Adds sides that form closed loops. One that would cross another, as they may where a face thins to nothing, goes
    /// round that one's nearer end. False if that does not untangle them.
    /// </summary>
    public bool TryBound(List<(int From, int To)> boundary)
    {
        const int maxDetoursPerSide = 20;
        long allowed = points.Length + ((long)maxDetoursPerSide * boundary.Count);
        var pending = new Stack<(int From, int To)>(boundary.Select(side => (merged[side.From], merged[side.To])));
        var crossed = new Queue<(int, int)>();
        while (pending.TryPop(out (int From, int To) side) && allowed-- > 0)
        {
            if (side.From == side.To)
            {
                continue;
            }

            if (Obstacle(side.From, side.To, crossed) is { } via)
            {
                pending.Push((via, side.To));
                pending.Push((side.From, via));
            }
            else
            {
                sides[Key(side.From, side.To)] = !sides.GetValueOrDefault(Key(side.From, side.To));
                FlipAway(side.From, side.To, crossed);
            }
        }

        return allowed >= 0;
    }

    /// <summary>The triangles that lie within an odd number of loops.</summary>
    public List<Face> Inside()
    {
        var isSeen = new bool[halfEdges / 3];
        var pending = new Stack<(int Triangle, bool IsInside)>([(leaving[^1] / 3, false)]);
        var isOnSide = new bool[points.Length];
        foreach ((int low, _) in sides.Keys)
        {
            isOnSide[low] = true;
        }

        List<Face> inside = [];
        isSeen[leaving[^1] / 3] = true;
        while (pending.TryPop(out (int Triangle, bool IsInside) here))
        {
            int first = 3 * here.Triangle;
            if (here.IsInside)
            {
                inside.Add(new Face(origins[first], origins[first + 1], origins[first + 2]));
            }

            for (int edge = first; edge < first + 3; edge++)
            {
                if (twins[edge] >= 0 && !isSeen[twins[edge] / 3])
                {
                    (int Low, int High) key = Key(origins[edge], Target(edge));
                    isSeen[twins[edge] / 3] = true;
                    pending.Push(
                        (twins[edge] / 3, here.IsInside != (isOnSide[key.Low] && sides.GetValueOrDefault(key))));
                }
            }
        }

        return inside;
    }

    private static (int Low, int High) Key(int a, int b) => (Math.Min(a, b), Math.Max(a, b));

    /// <summary>Lists the edges that a side crosses, or returns a point that it must pass through instead.</summary>
    private int? Obstacle(int from, int to, Queue<(int, int)> crossed)
    {
        crossed.Clear();
        int edge = leaving[from];
        for (; ; edge = twins[Previous(edge)])
        {
            long side = Side(from, to, Target(edge));
            if (side == 0 && Dot(from, to, Target(edge)) > 0)
            {
                return Target(edge) == to ? null : Target(edge);
            }

            if (side < 0 && Side(from, to, origins[Previous(edge)]) > 0)
            {
                break;
            }
        }

        // Each edge runs from the right of the side to its left.
        for (edge = Next(edge); ;)
        {
            int right = origins[edge], left = Target(edge), beyond = origins[Previous(twins[edge])];
            if (sides.ContainsKey(Key(right, left)))
            {
                return -Side(from, to, right) < Side(from, to, left) ? right : left;
            }

            crossed.Enqueue((right, left));
            long side = Side(from, to, beyond);
            if (side == 0)
            {
                return beyond == to ? null : beyond;
            }

            edge = side > 0 ? Next(twins[edge]) : Previous(twins[edge]);
        }
    }

    private void FlipAway(int from, int to, Queue<(int, int)> crossed)
    {
        var made = new Stack<(int, int)>();
        while (crossed.TryDequeue(out (int A, int B) ends))
        {
            int edge = Find(ends.A, ends.B), c = origins[Previous(edge)], d = origins[Previous(twins[edge])];
            if (!Separates(c, d, ends.A, ends.B))
            {
                crossed.Enqueue(ends);
                continue;
            }

            Flip(edge);
            if (Separates(from, to, c, d))
            {
                crossed.Enqueue((c, d));
            }
            else
            {
                made.Push((c, d));
            }
        }

        RestoreDelaunay(made);
    }

    private void RestoreDelaunay(Stack<(int, int)> suspect)
    {
        while (suspect.TryPop(out (int A, int B) ends))
        {
            if (!sides.ContainsKey(Key(ends.A, ends.B)) && Find(ends.A, ends.B) is >= 0 and var edge
                && ShouldFlip(edge))
            {
                int c = origins[Previous(edge)], d = origins[Previous(twins[edge])];
                Flip(edge);
                foreach ((int, int) outer in (ReadOnlySpan<(int,
                    int)>)[(ends.A, c), (ends.B, c), (ends.A, d), (ends.B, d)])
                {
                    suspect.Push(outer);
                }
            }
        }
    }

    private bool Separates(int from, int to, int first, int second) =>
        Math.Sign(Side(from, to, first)) * Math.Sign(Side(from, to, second)) < 0;

    /// <summary>
    /// A half-edge between two points, either way, or -1. The frame's points come last, and cannot be circled.
    /// </summary>
    private int Find(int a, int b)
    {
        (int from, int to) = Key(a, b);
        int edge = leaving[from];
        while (from < merged.Length && Target(edge) != to)
        {
            edge = twins[Previous(edge)];
            if (edge == leaving[from])
            {
                return -1;
            }
        }

        return from < merged.Length ? edge : -1;
    }
}
