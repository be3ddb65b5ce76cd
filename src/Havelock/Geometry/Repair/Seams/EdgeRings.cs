namespace Havelock.Geometry;

/// <summary>Finds the triangles' edges that join the same two points.</summary>
internal static class EdgeRings
{
    /// <summary>For each edge, the next one between the same points, in a ring.</summary>
    public static int[] Of(ReadOnlySpan<Shell.Triangle> triangles, int pointCount)
    {
        // A counting sort by the lower point leaves only a handful of edges to sort by the higher.
        var ends = new int[pointCount + 1];
        for (int edge = 0; edge < 3 * triangles.Length; edge++)
        {
            ends[Math.Min(triangles[edge / 3][edge % 3], triangles[edge / 3][(edge + 1) % 3]) + 1]++;
        }

        for (int point = 0; point < pointCount; point++)
        {
            ends[point + 1] += ends[point];
        }

        var keys = new long[3 * triangles.Length];
        for (int edge = 0; edge < keys.Length; edge++)
        {
            int from = triangles[edge / 3][edge % 3], to = triangles[edge / 3][(edge + 1) % 3];
            keys[ends[Math.Min(from, to)]++] = ((long)Math.Max(from, to) << 32) | (uint)edge;
        }

        var next = new int[keys.Length];
        for (int point = 0, start = 0; point < pointCount; start = ends[point++])
        {
            Link(keys.AsSpan(start..ends[point]), next);
        }

        return next;
    }

    private static void Link(Span<long> keys, int[] next)
    {
        keys.Sort();
        for (int place = 0, first = 0; place < keys.Length; place++)
        {
            bool isLast = place + 1 == keys.Length || keys[place + 1] >> 32 != keys[place] >> 32;
            next[(int)keys[place]] = (int)keys[isLast ? first : place + 1];
            first = isLast ? place + 1 : first;
        }
    }
}
