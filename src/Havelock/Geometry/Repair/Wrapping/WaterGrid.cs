using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// A cubic grid of nodes round some triangles, which tells the nodes that water can reach from outside.
/// </summary>
internal sealed class WaterGrid
{
    /// <summary>In spacings: no water is nearer to a triangle. Over a half, so that none steps through one.</summary>
    public const double Clearance = 0.8;

    // In spacings. Openings of about twice this are sealed if that keeps this much more of the body dry.
    private const int SealingRadius = 2;
    private const double LeakRatio = 1.2;

    // Nodes of open water on every side, even when openings are sealed.
    private const int Margin = SealingRadius + 3;

    private readonly Vector3D origin;
    private readonly int[] strides;

    // For each node: 0 beside a triangle, and otherwise the steps to such a node, counted up to one past the sealing
    // radius.
    private readonly byte[] room;
    private readonly bool[] isWater;

    /// <param name="triangles">None reaches above <paramref name="top"/>.</param>
    /// <param name="bounds">Of the triangles.</param>
    /// <param name="spacing">Between nodes.</param>
    /// <param name="top">The level of the surface, which no water passes. It may be infinite.</param>
    public WaterGrid(Triangle[] triangles, Bounds bounds, double spacing, double top)
    {
        Spacing = spacing;
        Bounds box = BoxTree.Padded(bounds, Margin * spacing);
        double highest = bounds.Highest.Z >= top ? top - (spacing / 2) : box.Highest.Z;
        Counts = [.. new[] { box.Size.X, box.Size.Y, highest - box.Lowest.Z }.Select(side =>
            2 + (int)(side / spacing))];
        strides = [1, Counts[0], Counts[0] * Counts[1]];

        // Centred, so that a symmetric body gets a symmetric skin.
        Vector3D extent = spacing * new Vector3D(Counts[0] - 1, Counts[1] - 1, Counts[2] - 1);
        origin = (box.Center - (extent / 2)) with { Z = highest - extent.Z };
        room = new byte[Counts[0] * Counts[1] * Counts[2]];
        Array.Fill(room, (byte)(SealingRadius + 1));
        Array.ForEach(triangles, Block);
        MeasureRoom();

        bool[] open = Flooded(radius: 0);
        bool[] tight = Flooded(SealingRadius);
        isWater = DryCount(tight) > LeakRatio * DryCount(open) ? tight : open;
        RemovePinches();
    }

    public double Spacing { get; }

    /// <summary>Of the nodes along x, y and z.</summary>
    public int[] Counts { get; }

    public bool IsWater(int i, int j, int k) => isWater[i + (j * strides[1]) + (k * strides[2])];

    public Vector3D At(double i, double j, double k) => origin + (Spacing * new Vector3D(i, j, k));

    private static int DryCount(bool[] water) => water.AsSpan().Count(false);

    private void Block(Triangle triangle)
    {
        // The box round a long sloping triangle holds far more nodes than lie near it.
        const double longest = 6;
        if (triangle.LongestSquared > longest * longest * Spacing * Spacing)
        {
            (Triangle first, Triangle second) = triangle.Halves();
            Block(first);
            Block(second);
            return;
        }

        double reach = Clearance * Spacing;
        Bounds box = BoxTree.Padded(triangle.Bounds, reach);
        Vector3D low = (box.Lowest - origin) / Spacing;
        Vector3D high = (box.Highest - origin) / Spacing;
        for (int k = (int)Math.Ceiling(low.Z); k <= Math.Min(high.Z, Counts[2] - 1); k++)
        {
            for (int j = (int)Math.Ceiling(low.Y); j <= high.Y; j++)
            {
                for (int i = (int)Math.Ceiling(low.X); i <= high.X; i++)
                {
                    int node = i + (j * strides[1]) + (k * strides[2]);
                    if (room[node] > 0 && (triangle.Nearest(At(i, j, k)) - At(i, j, k)).LengthSquared <= reach * reach)
                    {
                        room[node] = 0;
                    }
                }
            }
        }
    }

    /// <summary>A step off one side of the grid comes in at the other, where there is only open water.</summary>
    private void Spread(Queue<int> front, Func<int, int, bool> enters)
    {
        while (front.TryDequeue(out int node))
        {
            for (int side = 0; side < 6; side++)
            {
                int next = node + (side < 3 ? strides[side] : -strides[side - 3]);
                if ((uint)next < room.Length && enters(node, next))
                {
                    front.Enqueue(next);
                }
            }
        }
    }

    private void MeasureRoom() => Spread(
        new Queue<int>(Enumerable.Range(0, room.Length).Where(node => room[node] == 0)),
        (node, next) =>
        {
            bool isNearer = room[node] + 1 < room[next];
            room[next] = isNearer ? (byte)(room[node] + 1) : room[next];
            return isNearer;
        });

    /// <summary>Where a ball of this many spacings can be rolled from outside, and what it then covers.</summary>
    private bool[] Flooded(int radius)
    {
        var water = new bool[room.Length];
        bool Wets(int node) => !water[node] && (water[node] = true);
        Wets(0);
        Spread(new Queue<int>([0]), (_, next) => room[next] > radius && Wets(next));
        if (radius > 0)
        {
            Spread(
                new Queue<int>(Enumerable.Range(0, room.Length).Where(node => water[node])),
                (node, next) => room[next] > 0 && room[next] < room[node] && Wets(next));
        }

        return water;
    }

    /// <summary>
    /// Dries the cubes in which water or body meets itself only across an edge or a corner, so that the surface between
    /// them is a manifold (Latecki 1997, well-composed sets).
    /// </summary>
    private void RemovePinches()
    {
        int[] corners = [.. Enumerable.Range(0, 8).Select(corner =>
            ((corner & 1) * strides[0]) + (((corner >> 1) & 1) * strides[1]) + ((corner >> 2) * strides[2]))];
        bool[] isPinched = [.. Enumerable.Range(0, 256).Select(IsPinched)];
        for (bool isChanged = true; isChanged;)
        {
            isChanged = false;
            for (int node = 0; node + corners[7] < room.Length; node++)
            {
                int pattern = 0;
                for (int corner = 0; corner < 8; corner++)
                {
                    pattern |= isWater[node + corners[corner]] ? 1 << corner : 0;
                }

                if (isPinched[pattern])
                {
                    Dry(node, corners);
                    isChanged = true;
                }
            }
        }
    }

    private void Dry(int node, int[] corners) =>
        isWater[corners.Select(corner => node + corner).Where(corner => isWater[corner])
            .MinBy(corner => room[corner])] = false;

    /// <summary>For the eight corners of a cube, one to a bit.</summary>
    private static bool IsPinched(int pattern)
    {
        bool Wet(int corner) => ((pattern >> corner) & 1) == 1;
        bool IsAlone(int corner) => Enumerable.Range(0, 8).Count(other => Wet(other) == Wet(corner)) == 2;
        bool Alternates(int corner, int first, int second) => Wet(corner) == Wet(corner ^ first ^ second)
            && Wet(corner) != Wet(corner ^ first) && Wet(corner) != Wet(corner ^ second);
        return Enumerable.Range(0, 8).Any(corner => (Wet(corner) == Wet(corner ^ 7) && IsAlone(corner))
            || Alternates(corner, 1, 2) || Alternates(corner, 1, 4) || Alternates(corner, 2, 4));
    }
}
