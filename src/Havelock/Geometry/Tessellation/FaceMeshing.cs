using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Fills one face with triangles, between the vertices of its edges and the nodes of its grid.</summary>
/// <param name="grid">The face's grid.</param>
/// <param name="vertices">Those of the whole model, to which this face's inner ones are added.</param>
internal sealed class FaceMeshing(ParameterGrid grid, List<Vector3D> vertices)
{
    // A node nearer than this to the boundary, in cells, would make a sliver.
    private const double Clearance = 0.35;

    private readonly List<Uv> points = [];
    private readonly List<int> vertexOfPoint = [];
    private readonly List<(int From, int To)> sides = [];
    private readonly Dictionary<(int, int), int> middleOfChord = [];

    // The first points, which are those of the boundary, unless the face is flat and needs no chord split.
    private int chordEnds;

    /// <summary>Adds the vertices along one edge, with their grid coordinates.</summary>
    public void AddEdge(IEnumerable<(Uv At, int Vertex)> edge)
    {
        int first = points.Count;
        foreach ((Uv at, int vertex) in edge)
        {
            if (AddPoint(at, vertex) is var point && point > first)
            {
                sides.Add((point - 1, point));
            }
        }
    }

    /// <summary>Anticlockwise about the surface's normal. Null if the boundary is too tangled to fill.</summary>
    /// <param name="flatness">A chord that leaves the surface by no more than this lies in it.</param>
    public List<Face>? Triangles(double flatness)
    {
        chordEnds = points.Count;
        AddNodes();
        var planar = new PlanarTriangulation(points);
        if (!planar.TryBound(sides))
        {
            return null;
        }

        foreach ((int, int) side in planar.Sides)
        {
            middleOfChord[side] = -1;
        }

        List<Face> inside = planar.Inside(), triangles = [];
        chordEnds = IsFlat(inside, flatness) ? 0 : chordEnds;
        inside.ForEach(triangle => AddTriangle(triangle, flatness, triangles));
        return triangles;
    }

    private int AddPoint(Uv at, int vertex)
    {
        points.Add(at);
        vertexOfPoint.Add(vertex);
        return points.Count - 1;
    }

    private void AddNodes()
    {
        var tooNear = new HashSet<(int, int)>();
        foreach ((int from, int to) in sides)
        {
            Vector3D start = new(points[from].U, points[from].V, 0), end = new(points[to].U, points[to].V, 0);
            Bounds box = BoxTree.Padded(Bounds.Of([start, end]), Clearance);
            for (int i = (int)Math.Ceiling(box.Lowest.X); i <= box.Highest.X; i++)
            {
                for (int j = (int)Math.Ceiling(box.Lowest.Y); j <= box.Highest.Y; j++)
                {
                    if (TrimEdge.NearestOnChord(start, end, new Vector3D(i, j, 0)).Distance < Clearance)
                    {
                        tooNear.Add((i, j));
                    }
                }
            }
        }

        for (int j = 1; j < grid.Cells(1); j++)
        {
            for (int i = 1; i < grid.Cells(0); i++)
            {
                if (!tooNear.Contains((i, j)))
                {
                    AddPoint(new Uv(i, j), vertex: -1);
                }
            }
        }
    }

    private bool IsFlat(List<Face> triangles, double flatness)
    {
        Vector3D origin = vertices[vertexOfPoint[0]], normal = default;
        foreach (Face triangle in triangles)
        {
            Vector3D a = vertices[VertexOf(triangle.A)];
            Vector3D b = vertices[VertexOf(triangle.B)];
            Vector3D c = vertices[VertexOf(triangle.C)];
            normal += (b - a).Cross(c - a);
        }

        bool IsInPlane(Vector3D point) => Math.Abs(normal.Dot(point - origin)) < flatness * normal.Length;
        return triangles.TrueForAll(triangle => IsInPlane(vertices[VertexOf(triangle.A)])
            && IsInPlane(grid.PointAt(1.0 / 3 * (points[triangle.A] + points[triangle.B] + points[triangle.C]))));
    }

    private void AddTriangle(Face triangle, double flatness, List<Face> triangles)
    {
        for (int corner = 0; corner < 3; corner++)
        {
            int from = triangle[corner], to = triangle[(corner + 1) % 3], opposite = triangle[(corner + 2) % 3];
            if (MiddleOf(from, to, flatness) is >= 0 and var middle)
            {
                AddTriangle(new Face(from, middle, opposite), flatness, triangles);
                AddTriangle(new Face(middle, to, opposite), flatness, triangles);
                return;
            }
        }

        // A triangle with a side in a pole has no area.
        int a = VertexOf(triangle.A), b = VertexOf(triangle.B), c = VertexOf(triangle.C);
        if (a != b && b != c && c != a)
        {
            triangles.Add(new Face(a, b, c));
        }
    }

    // A chord across a curved face from boundary to boundary is split. At a sharp bow the face on the other side would
    // have the same chord, and the two would make a sheet without thickness.
    private int MiddleOf(int from, int to, double flatness)
    {
        if (from >= chordEnds || to >= chordEnds)
        {
            return -1;
        }

        (int, int) chord = (Math.Min(from, to), Math.Max(from, to));
        if (!middleOfChord.TryGetValue(chord, out int middle))
        {
            Uv at = 0.5 * (points[from] + points[to]);
            bool isCurved = TrimEdge.NearestOnChord(
                grid.PointAt(points[from]), grid.PointAt(points[to]), grid.PointAt(at)).Distance > flatness;
            middleOfChord[chord] = middle = isCurved ? AddPoint(at, vertex: -1) : -1;
        }

        return middle;
    }

    private int VertexOf(int point)
    {
        if (vertexOfPoint[point] < 0)
        {
            vertexOfPoint[point] = vertices.Count;
            vertices.Add(grid.PointAt(points[point]));
        }

        return vertexOfPoint[point];
    }
}
