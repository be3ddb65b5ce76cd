using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>What a hull's raw faces tell of its form, whichever way they point and however often they repeat.</summary>
internal sealed class HullForm
{
    // Of the size across the plane: how far a point's image may be from the surface. And the share of the area that may miss.
    private const double MirrorGap = 0.01, UnmatchedShare = 0.01;

    // Faces whose images are sought, and upright lines of sight along each side.
    private const int MaxSamples = 2000, Sights = 24;

    // Of the height. A flat bottom that was drawn on z = 0 may come out just under it.
    private const double BaselineMargin = 0.01;

    // A face is flat if it slopes by less than 8 degrees.
    private const double LevelCosine = 0.99;

    private readonly Triangle[] triangles;
    private readonly Lazy<ReferenceSurface> surface;
    private readonly double area;

    public HullForm(Mesh mesh)
    {
        triangles = [.. mesh.Faces.SelectMany(face => Triangulation.Of(face, mesh.Vertices.AsSpan()))
            .Select(face => new Triangle(mesh.Vertices[face.A], mesh.Vertices[face.B], mesh.Vertices[face.C]))];
        (Bounds, area) = (MeshRepair.UsedBounds(mesh), triangles.Sum(triangle => triangle.Area));
        surface = new(() => new ReferenceSurface(triangles));
    }

    public Bounds Bounds { get; }

    /// <summary>The share of the area that lies well below z = 0, roughly.</summary>
    public double WetShare => triangles.Sum(triangle => triangle.Area * WetPart(triangle.Bounds)) / area;

    /// <summary>How far the middle of the area lies forward of mid-length, as a share of the length.</summary>
    public double ForwardShift =>
        triangles.Sum(triangle => triangle.Area * (triangle.Centroid.X - Bounds.Center.X)) / (area * Bounds.Size.X);

    /// <summary>How much of the hull looks level from above and from below, as shares of its length times its breadth.</summary>
    public (double Top, double Bottom) FlatShares()
    {
        var tree = new BoxTree([.. triangles.Select(triangle => triangle.Bounds)]);
        List<int> near = [];
        int top = 0, bottom = 0;
        for (int sight = 0; sight < Sights * Sights; sight++)
        {
            var foot = new Vector3D(
                Bounds.Lowest.X + (Bounds.Size.X * ((sight / Sights) + 0.5) / Sights),
                Bounds.Lowest.Y + (Bounds.Size.Y * ((sight % Sights) + 0.43) / Sights),
                Bounds.Lowest.Z - Bounds.Size.Z);
            Vector3D head = foot with { Z = Bounds.Highest.Z + Bounds.Size.Z };
            tree.Overlapping(new Bounds(foot, head), near);
            Triangle[] met = [.. near.Select(index => triangles[index]).Where(triangle => triangle.IsPiercedBy(foot, head, 0))
                .OrderBy(triangle => (triangle.A - foot).Dot(triangle.Normal) / triangle.Normal.Z)];
            top += met is [.., var highest] && Math.Abs(highest.Normal.Z) > LevelCosine ? 1 : 0;
            bottom += met is [var lowest, ..] && Math.Abs(lowest.Normal.Z) > LevelCosine ? 1 : 0;
        }

        return ((double)top / (Sights * Sights), (double)bottom / (Sights * Sights));
    }

    /// <summary>Whether the hull is its own image across the middle of this axis.</summary>
    public bool IsSymmetric(int axis)
    {
        bool HasImage(Vector3D point) => surface.Value.Nearest(
            point + (2 * (Bounds.Center[axis] - point[axis]) * Vector3D.Unit(axis)),
            facing: default, MirrorGap * Bounds.Size[axis], minCosine: -1) is not null;
        int stride = 1 + (triangles.Length / MaxSamples);
        Triangle[] samples = [.. triangles.Where((_, index) => index % stride == 0)];
        return samples.Where(sample => !HasImage(sample.Centroid)).Sum(sample => sample.Area)
            <= UnmatchedShare * samples.Sum(sample => sample.Area);
    }

    private double WetPart(Bounds box)
    {
        double level = -BaselineMargin * Bounds.Size.Z;
        return box.Lowest.Z >= level ? 0 : box.Highest.Z <= level ? 1 : (level - box.Lowest.Z) / box.Size.Z;
    }
}
