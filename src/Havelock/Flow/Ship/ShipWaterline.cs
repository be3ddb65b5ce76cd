using Havelock.Geometry;
using Havelock.Numerics;
using Havelock.Theory;

namespace Havelock.Flow;

/// <summary>A ship's waterline as its free-surface grid sees it, and whether that grid can be laid round it.</summary>
internal sealed class ShipWaterline
{
    private const int Samples = 50;

    // A notched transom or a gap in the mesh may spoil a few of the sampled sections.
    private const int MaxOddSamples = 4;

    // The grid takes all its scales from the waterline, and its rows must run roughly with the stream.
    private const double MinLengthOverBreadth = 2, MinShareOfLength = 0.7, MinShareOfBreadth = 0.5, MaxSkew = 0.05;

    public ShipWaterline(WettedSurface surface)
    {
        Outline = new HullWaterline(surface.Meshes[0]);
        CentreAft = surface.PortStarboard.PlaneY ?? MiddleOfSection(SampleAt(0));
        CentreFore = surface.PortStarboard.PlaneY ?? MiddleOfSection(SampleAt(Samples - 1));
    }

    public HullWaterline Outline { get; }

    public double Aft => Outline.Extent.Lowest.X;

    public double Fore => Outline.Extent.Highest.X;

    public double Length => Fore - Aft;

    public double Breadth => Outline.Extent.Size.Y;

    /// <summary>Amidships, on the line that parts port from starboard.</summary>
    public Vector3D Middle => new((Aft + Fore) / 2, (CentreAft + CentreFore) / 2, 0);

    /// <summary>The angle between that line and x, in radians.</summary>
    public double Skew => Math.Abs(CentreFore - CentreAft) / Length;

    private double CentreAft { get; }

    private double CentreFore { get; }

    /// <summary>Why the grid does not suit this surface, or null if it does.</summary>
    public string? WhyUnfit(Bounds body)
    {
        if (Outline.Edges.IsEmpty || Length == 0)
        {
            return "it has no waterline";
        }

        if (Outline.Loops().Count is > 1 and int loops)
        {
            return Text.Invariant($"it has {loops} separate waterlines");
        }

        if (Enumerable.Range(0, Samples).Count(sample => Crossings(SampleAt(sample)).Count != 2) > MaxOddSamples)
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
        foreach ((Vector3D start, _) in Outline.Edges)
        {
            widest = Math.Max(widest, (side * (start.Y - centre)) - Math.Abs(x - start.X));
        }

        return widest;
    }

    /// <summary>The waterline as the short-wave formulas take it, with moments about <see cref="Middle"/>.</summary>
    public Waterline AsWall() => new(Outline.Edges.Select(edge => new WaterlineSegment(
        (0.5 * (edge.Start + edge.End)) - Middle, Vector3D.UnitZ.Cross(edge.End - edge.Start), (edge.End - edge.Start).Length)));

    // Not quite at the middles of equal intervals, where a regular mesh has its vertices.
    private double SampleAt(int sample) => Aft + (Length * (sample + 0.4987) / Samples);

    private double MiddleOfSection(double x)
    {
        double[] crossings = [.. Crossings(x).DefaultIfEmpty()];
        return (crossings.Min() + crossings.Max()) / 2;
    }

    private List<double> Crossings(double x) => Outline.Crossings(axis: 0, x, withEnds: true);
}
