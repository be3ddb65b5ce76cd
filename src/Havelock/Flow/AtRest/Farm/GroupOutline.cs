using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>Some bodies of a farm that are solved together, and the clear water round them.</summary>
/// <param name="Bodies">Their indices, rising.</param>
/// <param name="Box">Holds them, and is not thin in plan.</param>
/// <param name="Gap">The least distance in plan to another group's box.</param>
/// <param name="Others">Holds all the other groups.</param>
internal sealed record GroupOutline(int[] Bodies, Bounds Box, double Gap, Bounds Others)
{
    /// <summary>Of a group's size: the least thickness of the space in which its skeleton may lie.</summary>
    public const double MinThickness = 0.05;

    /// <summary>
    /// Bodies nearer than this share of the larger one's size would need too large a skeleton, and are one group.
    /// </summary>
    private const double MinGap = 0.15;

    /// <summary>The spacing of probes, over their distance from the box.</summary>
    private const double ProbeSpacing = 0.4;

    /// <summary>A ring has this many probes more than the two that each angular order of the waves needs.</summary>
    private const int SpareProbes = 16;

    /// <summary>The gaps from the box to the second ring of probes.</summary>
    private const double SecondRing = 3;

    private const int MinLevels = 3;

    public static GroupOutline[] Of(WettedSurface surface)
    {
        Bounds[] bodies = [.. surface.Meshes.Select(mesh => mesh.Bounds)];
        var sets = new DisjointSets(bodies.Length);
        while (true)
        {
            int[][] groups = [.. Enumerable.Range(0, bodies.Length).GroupBy(sets.Root, (_, members) => members.ToArray())];
            Bounds[] boxes = Array.ConvertAll(groups, group => Thickened(Union(bodies, group)));
            double[] gaps = [.. groups.Select(_ => double.PositiveInfinity)];
            bool isSettled = true;
            for (int first = 0; first < groups.Length; first++)
            {
                for (int second = 0; second < groups.Length; second++)
                {
                    double gap = first == second ? double.PositiveInfinity : GapInPlan(boxes[first], boxes[second]);
                    gaps[first] = Math.Min(gaps[first], gap);
                    if (gap < MinGap * boxes[first].Diagonal)
                    {
                        sets.Join(groups[first][0], groups[second][0]);
                        isSettled = false;
                    }
                }
            }

            if (isSettled)
            {
                Bounds Others(int own) => Union(boxes, [.. Enumerable.Range(0, boxes.Length).Where(other => other != own)]);
                return [.. groups.Select((group, index) => new GroupOutline(group, boxes[index], gaps[index], Others(index)))];
            }
        }
    }

    public int PanelsIn(WettedSurface surface) => Bodies.Sum(body => surface.Meshes[body].Faces.Length);

    /// <summary>About how many points its skeleton will have at most. The constants were fitted to buoys and barges.</summary>
    public double ExpectedPoints(double wavenumber) => 15 + (20 * Box.Diagonal / Gap) + (wavenumber * Box.Diagonal);

    /// <summary>
    /// Points on rings round the box, which stand for all the other groups: what those do here is a sum of sources at the
    /// probes, and what this group does there follows from what it does at the probes.
    /// </summary>
    /// <param name="wavenumber">That of the shortest waves to be told apart.</param>
    /// <param name="depth">Of the water.</param>
    public Vector3D[] Probes(double wavenumber, double depth)
    {
        double farthest = (Box.Union(Others).Size with { Z = 0 }).Length;
        double[] distances = [Gap, Math.Min(SecondRing * Gap, farthest), farthest];
        List<Vector3D> probes = [];
        foreach (double distance in distances.Distinct())
        {
            double perimeter = (2 * (Box.Size.X + Box.Size.Y)) + (2 * Math.PI * distance);
            int count = (int)Math.Max(perimeter / (ProbeSpacing * distance), (wavenumber * Box.Diagonal) + SpareProbes);
            foreach ((int index, double level) in Levels(distance, depth).Index())
            {
                // Every other level is turned by half a step, which tells more directions apart.
                double turn = index % 2 / 2.0;
                probes.AddRange(
                    Enumerable.Range(0, count).Select(step => OnRing(distance, (step + turn) / count * perimeter, level)));
            }
        }

        return [.. probes];
    }

    private static Bounds Union(Bounds[] boxes, int[] indices) =>
        indices.Aggregate(boxes[indices.FirstOrDefault()], (all, index) => all.Union(boxes[index]));

    private static Bounds Thickened(Bounds box)
    {
        double least = MinThickness * box.Diagonal;
        Vector3D half = Vector3D.Max(box.Size, new Vector3D(least, least, least)) / 2;
        Vector3D highest = box.Center + half;
        return new Bounds(box.Center - half, highest with { Z = Math.Min(0, highest.Z) });
    }

    private static double GapInPlan(Bounds first, Bounds second) =>
        (Vector3D.Max(default, Vector3D.Max(first.Lowest - second.Highest, second.Lowest - first.Highest)) with { Z = 0 }).Length;

    /// <summary>Heights through those of the other groups, closest beside this one.</summary>
    private List<double> Levels(double distance, double depth)
    {
        double lowest = Math.Max(Others.Lowest.Z, -depth), maxStep = (Others.Highest.Z - lowest) / (MinLevels - 1);
        List<double> levels = [];
        for (double level = Others.Highest.Z; level > lowest + (1e-3 * maxStep);)
        {
            levels.Add(level);
            double beyond = Math.Max(0, Math.Max(level - Box.Highest.Z, Box.Lowest.Z - level));
            level -= Math.Min(maxStep, ProbeSpacing * double.Hypot(distance, beyond));
        }

        levels.Add(lowest);
        return levels;
    }

    /// <summary>A point some way along the line that keeps a distance from the box in plan.</summary>
    private Vector3D OnRing(double distance, double along, double level)
    {
        for (int side = 0; ; side++)
        {
            (double sin, double cos) = double.SinCosPi(side / 2.0);
            Vector3D outward = new(cos, sin, 0), onward = new(-sin, cos, 0);
            double length = Math.Abs(Box.Size.Dot(onward)), arc = Math.PI / 2 * distance;
            if (along <= length + arc)
            {
                (double turned, double kept) = Math.SinCos(Math.Max(0, along - length) / distance);
                Vector3D foot =
                    (Math.Abs(Box.Size.Dot(outward)) / 2 * outward) + ((Math.Min(along, length) - (length / 2)) * onward);
                return (Box.Center + foot + (distance * ((kept * outward) + (turned * onward)))) with { Z = level };
            }

            along -= length + arc;
        }
    }
}
