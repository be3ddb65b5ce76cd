using System.Collections.Immutable;
using Havelock.Geometry;
using Havelock.Numerics;
using Havelock.Theory;

namespace Havelock.Flow;

/// <summary>The panel edges that lie in z = 0, and whether a free-surface grid can be laid round them.</summary>
internal sealed class ShipWaterline
{
    private const int Samples = 50;

    // A notched transom or a gap in the mesh may spoil a few of the sampled sections.
    private const int MaxOddSamples = 4;

    // The grid takes all its scales from the waterline, and its rows must run roughly with the stream.
    private const double MinLengthOverBreadth = 2, MinShareOfLength = 0.7, MinShareOfBreadth = 0.5, MaxSkew = 0.05;

    public ShipWaterline(WettedSurface surface)
    {
        Edges = [.. surface.Meshes.SelectMany(EdgesInSurface)];
        Vector3D[] ends = [.. Edges.Select(edge => edge.Start), .. Edges.Select(edge => edge.End)];
        Bounds bounds = Bounds.Of(ends);
        (Aft, Fore, Breadth) = (bounds.Lowest.X, bounds.Highest.X, bounds.Size.Y);
        CentreAft = surface.PortStarboard.PlaneY ?? MiddleOfSection(SampleAt(0));
        CentreFore = surface.PortStarboard.PlaneY ?? MiddleOfSection(SampleAt(Samples - 1));
    }

    /// <summary>Each has the water on its left, seen from above.</summary>
    public ImmutableArray<(Vector3D Start, Vector3D End)> Edges { get; }

    public double Aft { get; }

    public double Fore { get; }

    public double Length => Fore - Aft;

    public double Breadth { get; }

    /// <summary>Amidships, on the line that parts port from starboard.</summary>
    public Vector3D Middle => new((Aft + Fore) / 2, (CentreAft + CentreFore) / 2, 0);

    /// <summary>The angle between that line and x, in radians.</summary>
    public double Skew => Math.Abs(CentreFore - CentreAft) / Length;

    private double CentreAft { get; }

    private double CentreFore { get; }

    /// <summary>Why the grid does not suit this surface, or null if it does.</summary>
    public string? WhyUnfit(Bounds body)
    {
        if (Edges.IsEmpty || Length == 0)
        {
            return "it has no waterline";
        }

        if (CountLoops() is > 1 and int loops)
        {
            return Text.Invariant($"it has {loops} separate waterlines");
        }

        if (Enumerable.Range(0, Samples).Count(sample => Crossings(SampleAt(sample)).Count() != 2) > MaxOddSamples)
        {
            return "its waterline is not one simple loop with a port and a starboard side";
        }

        if (Length < MinLengthOverBreadth * Breadth)
        {
            return Text.Invariant(
                $"its waterline is {Length / Breadth:F2} times as long as it is wide, and the least is {MinLengthOverBreadth}");
        }

        if (Length < MinShareOfLength * body.Size.X || Breadth < MinShareOfBreadth * body.Size.Y)
        {
            return Text.Invariant($"its waterline, {Length:G3} m by {Breadth:G3} m, is much smaller than the body under it");
        }

        return Skew <= MaxSkew ? null : "its waterline does not lie along the x axis";
    }

    /// <summary>
    /// How far the water's edge lies from <see cref="Middle"/> towards one side, 1 for port and -1 for starboard.
    /// Beyond the ends the two sides meet.
    /// </summary>
    public double HalfBreadth(double x, int side)
    {
        double parting = x < Middle.X ? CentreAft : CentreFore;
        return Crossings(x).DefaultIfEmpty(parting).Max(y => side * (y - Middle.Y));
    }

    /// <summary>The half-breadth with a transom or a blunt bow faired by a wedge of 45°.</summary>
    public double FairedHalfBreadth(double x, int side)
    {
        double widest = HalfBreadth(x, side), centre = Middle.Y;
        foreach ((Vector3D start, _) in Edges)
        {
            widest = Math.Max(widest, (side * (start.Y - centre)) - Math.Abs(x - start.X));
        }

        return widest;
    }

    /// <summary>The waterline as the short-wave formulas take it, with moments about <see cref="Middle"/>.</summary>
    public Waterline AsWall() => new(Edges.Select(edge => new WaterlineSegment(
        (0.5 * (edge.Start + edge.End)) - Middle, Vector3D.UnitZ.Cross(edge.End - edge.Start), (edge.End - edge.Start).Length)));

    private static IEnumerable<(Vector3D, Vector3D)> EdgesInSurface(Mesh mesh) => WaterlineEdges
        .Of(mesh, 1e-9 * mesh.Bounds.Diagonal).Select(edge => (edge.Start with { Z = 0 }, edge.End with { Z = 0 }));

    // Not quite at the middles of equal intervals, where a regular mesh has its vertices.
    private double SampleAt(int sample) => Aft + (Length * (sample + 0.4987) / Samples);

    private double MiddleOfSection(double x)
    {
        double[] crossings = [.. Crossings(x).DefaultIfEmpty()];
        return (crossings.Min() + crossings.Max()) / 2;
    }

    private IEnumerable<double> Crossings(double x)
    {
        foreach ((Vector3D start, Vector3D end) in Edges)
        {
            if (start.X != end.X && (x - start.X) / (end.X - start.X) is > -1e-9 and < 1 + 1e-9 and double share)
            {
                yield return start.Y + (share * (end.Y - start.Y));
            }
        }
    }

    // Edges are joined by nearness and not by index, so that a small crack does not cut a loop in two.
    private int CountLoops()
    {
        double gapSquared = Math.Pow(1e-3 * Length, 2);
        var reached = new bool[Edges.Length];
        var open = new Stack<int>();
        int loops = 0;
        for (int seed; (seed = Array.IndexOf(reached, false)) >= 0; loops++)
        {
            reached[seed] = true;
            for (open.Push(seed); open.TryPop(out int edge);)
            {
                for (int other = 0; other < Edges.Length; other++)
                {
                    if (!reached[other] && ((Edges[other].Start - Edges[edge].End).LengthSquared < gapSquared
                        || (Edges[other].End - Edges[edge].Start).LengthSquared < gapSquared))
                    {
                        reached[other] = true;
                        open.Push(other);
                    }
                }
            }
        }

        return loops;
    }
}
