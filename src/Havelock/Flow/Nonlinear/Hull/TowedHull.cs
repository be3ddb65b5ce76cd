using Havelock.Geometry;

namespace Havelock.Flow;

/// <summary>
/// The port half of a monohull, or the port hull of a catamaran, with its freeboard. Lengths are in those of its
/// waterline at rest, whose middle is the origin.
/// </summary>
internal sealed class TowedHull
{
    // The waterplane's area and its first and second moments about x = 0.
    private readonly double waterplane, firstMoment, secondMoment;

    public TowedHull(Mesh mesh, TowingSetup setup)
    {
        Centerplane = setup.HullOffset / setup.Length;
        Pieces = PortPieces(mesh.Transformed(point => (point - setup.Origin) / setup.Length));
        PanelCount = Pieces[^1].Panel + 1;
        Bounds extent = Pieces[0].Shape.Bounds;
        foreach (PanelPiece piece in Pieces)
        {
            extent = extent.Union(piece.Shape.Bounds);
        }

        Top = extent.Highest.Z;
        Outer = new BreadthTable(Pieces, extent, Centerplane, 1);
        Inner = IsCatamaran ? new BreadthTable(Pieces, extent, Centerplane, -1) : Outer;
        for (int station = 0; station < BreadthTable.Stations; station++)
        {
            Breadth = Math.Max(Breadth, 2 * HalfBreadth(Outer.StationX(station), 0));
        }

        foreach ((Triangle shape, _) in PanelPiece.Clip(Pieces, point => point.Z))
        {
            double x = shape.Centroid.X, plan = -shape.TwiceArea.Z;
            WettedArea += 2 * shape.Area;
            waterplane += plan;
            firstMoment += plan * x;
            secondMoment += plan * x * x;
        }
    }

    /// <summary>From stern to bow, so that neighbours in a list are neighbours on the hull.</summary>
    public PanelPiece[] Pieces { get; }

    public int PanelCount { get; }

    /// <summary>The y of this hull's middle: 0 for a monohull.</summary>
    public double Centerplane { get; }

    public bool IsCatamaran => Centerplane > 0;

    /// <summary>The height at which the panels end.</summary>
    public double Top { get; }

    /// <summary>Of one hull's waterline.</summary>
    public double Breadth { get; }

    /// <summary>Of the whole ship, at rest.</summary>
    public double WettedArea { get; }

    public BreadthTable Outer { get; }

    /// <summary>The side that faces a catamaran's other hull. A monohull's is the same as its outer side.</summary>
    public BreadthTable Inner { get; }

    /// <summary>The mean of the two sides.</summary>
    public double HalfBreadth(double x, double z) => (Outer.At(x, z) + Inner.At(x, z)) / 2;

    /// <summary>The change of pose in which the waterplane at rest would balance a lift and a bow-up moment.</summary>
    public HullPose Response(double lift, double moment, double gravity)
    {
        double determinant = gravity * ((waterplane * secondMoment) - (firstMoment * firstMoment));
        return new HullPose(
            ((secondMoment * lift) - (firstMoment * moment)) / determinant,
            ((waterplane * moment) - (firstMoment * lift)) / determinant);
    }

    private static PanelPiece[] PortPieces(Mesh mesh)
    {
        List<PanelPiece> pieces = [];
        Face[] faces = [.. mesh.Faces];
        Array.Sort(Array.ConvertAll(faces, face => mesh.PanelOf(face).Centroid.X), faces);
        for (int panel = 0; panel < faces.Length; panel++)
        {
            foreach (Face half in Triangulation.Of(faces[panel], mesh.Vertices.AsSpan()))
            {
                var shape = new Triangle(mesh.Vertices[half.A], mesh.Vertices[half.B], mesh.Vertices[half.C]);
                pieces.Add(new PanelPiece(shape, panel));
            }
        }

        PanelPiece[] port = WithoutSheets(PanelPiece.Clip([.. pieces], point => -point.Y));
        for (int index = 0, previous = -1, number = -1; index < port.Length; index++)
        {
            number += port[index].Panel == previous ? 0 : 1;
            previous = port[index].Panel;
            port[index] = port[index] with { Panel = number };
        }

        return port;
    }

    /// <summary>
    /// Panelling may flatten a knife edge into triangles that lie back to back. They displace nothing, and their
    /// equations would be singular.
    /// </summary>
    private static PanelPiece[] WithoutSheets(PanelPiece[] pieces)
    {
        var counts = new Dictionary<long, int>(pieces.Length);
        long[] places = Array.ConvertAll(pieces, piece => PanelPiece.PlaceOf(piece.Shape.Centroid));
        foreach (long place in places)
        {
            counts[place] = counts.GetValueOrDefault(place) + 1;
        }

        return [.. pieces.Where((_, index) => counts[places[index]] == 1)];
    }
}
