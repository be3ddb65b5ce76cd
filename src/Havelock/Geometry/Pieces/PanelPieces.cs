using System.Collections.Immutable;
using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Each panel of a mesh cut into 3 × 3 pieces, with their corners on the true surface.</summary>
/// <param name="Points">
/// A grid of 4 × 4 for each panel, row after row. Along a column × along a row points into the water. One side of a
/// triangle's grid is a single point.
/// </param>
internal sealed record PanelPieces(ImmutableArray<Vector3D> Points)
{
    /// <summary>The pieces along a side of a panel, the pieces in it, and the number of the middle one.</summary>
    public const int Side = 3, Count = Side * Side, Middle = Count / 2;

    public const int PointsPerPanel = (Side + 1) * (Side + 1);

    public int PanelCount => Points.Length / PointsPerPanel;

    /// <summary>The pieces of a mesh whose facets are the shape.</summary>
    public static PanelPieces OfFacets(Mesh mesh)
    {
        ImmutableArray<Vector3D>.Builder points = ImmutableArray.CreateBuilder<Vector3D>(mesh.Faces.Length * PointsPerPanel);
        foreach (Face face in mesh.Faces)
        {
            Face turned = face.IsTriangle ? FromShortestSide(mesh, face) : face;
            for (int row = 0; row <= Side; row++)
            {
                Vector3D first = Between(mesh.Vertices[turned.A], mesh.Vertices[turned.B], row);
                Vector3D last = Between(mesh.Vertices[turned.D], mesh.Vertices[turned.C], row);
                for (int column = 0; column <= Side; column++)
                {
                    points.Add(Between(first, last, column));
                }
            }
        }

        return new PanelPieces(points.MoveToImmutable());
    }

    /// <summary>Those of several bodies, one after another.</summary>
    public static PanelPieces Join(IEnumerable<PanelPieces> bodies) => new([.. bodies.SelectMany(body => body.Points)]);

    /// <summary>Those of some of the panels.</summary>
    public PanelPieces Of(IEnumerable<int> panels) =>
        new([.. panels.SelectMany(panel => Points.Slice(panel * PointsPerPanel, PointsPerPanel))]);

    /// <summary>Every piece as a face, unwelded.</summary>
    public Mesh ToMesh()
    {
        var faces = new Face[PanelCount * Count];
        for (int index = 0; index < faces.Length; index++)
        {
            int corner = IndexOf(index / Count, index % Count / Side, index % Side);
            faces[index] = new Face(corner, corner + Side + 1, corner + Side + 2, corner + 1);
        }

        return new Mesh(Points, faces);
    }

    public static int IndexOf(int panel, int row, int column) => (panel * PointsPerPanel) + (row * (Side + 1)) + column;

    public Vector3D At(int panel, int row, int column) => Points[IndexOf(panel, row, column)];

    /// <summary>The flat panel between the grid's four corners.</summary>
    public Panel Whole(int panel) => Square(panel, 0, 0, Side);

    public Panel Piece(int panel, int piece) => Square(panel, piece / Side, piece % Side, 1);

    /// <summary>A point of one of the four edges, which run anticlockwise, from step 0 to <see cref="Side"/>.</summary>
    public Vector3D OnEdge(int panel, int edge, int step) => edge switch
    {
        0 => At(panel, step, 0),
        1 => At(panel, Side, step),
        2 => At(panel, Side - step, Side),
        _ => At(panel, 0, Side - step),
    };

    /// <summary>The piece at the middle of an edge.</summary>
    public Panel BesideEdge(int panel, int edge) => Piece(panel, edge switch
    {
        0 => Middle - 1,
        1 => Middle + Side,
        2 => Middle + 1,
        _ => Middle - Side,
    });

    private static Vector3D Between(Vector3D from, Vector3D to, int step) =>
        step == Side ? to : from + ((double)step / Side * (to - from));

    private static Face FromShortestSide(Mesh mesh, Face triangle)
    {
        double Length(int side) => (mesh.Vertices[triangle[(side + 1) % 3]] - mesh.Vertices[triangle[side]]).Length;
        int first = Enumerable.Range(0, 3).MinBy(Length);
        return new Face(triangle[first], triangle[(first + 1) % 3], triangle[(first + 2) % 3]);
    }

    private Panel Square(int panel, int row, int column, int size) => new(
        At(panel, row, column), At(panel, row + size, column), At(panel, row + size, column + size),
        At(panel, row, column + size));
}
