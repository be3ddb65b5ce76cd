using System.Runtime.InteropServices;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>Gathers what a reader finds, within the limits, and mirrors it as the file's flags ask.</summary>
internal sealed class MeshCollector(string path)
{
    private readonly List<Vector3D> vertices = [];
    private readonly List<Face> faces = [];
    private readonly Dictionary<long, int> indexOfNode = [];

    /// <summary>The plane x = 0 is one of symmetry.</summary>
    public bool MirrorX { get; set; }

    /// <summary>The plane y = 0 is one of symmetry.</summary>
    public bool MirrorY { get; set; }

    public FileStatement Stated { get; set; } = FileStatement.None;

    public int VertexCount => vertices.Count;

    public int FaceCount => faces.Count;

    public int AddVertex(Vector3D point)
    {
        if (!(point.Length <= 2 * FileLimits.Coordinate))
        {
            throw new InputException(Text.Invariant(
                $"{path}: vertex {vertices.Count + 1} is {point}, but coordinates must be finite and within "
                + $"{FileLimits.Coordinate:0e0}. The file is damaged: export it again."));
        }

        vertices.Add(point);
        return vertices.Count <= FileLimits.Vertices ? vertices.Count - 1 : throw TooMany("vertices", FileLimits.Vertices);
    }

    /// <summary>Adds a vertex that faces will name by its number.</summary>
    /// <param name="number">The file's number for it.</param>
    /// <param name="point">Where it is.</param>
    /// <param name="fault">Adds the place in the file to a message.</param>
    public void AddNode(long number, Vector3D point, Func<string, InputException> fault)
    {
        if (!indexOfNode.TryAdd(number, AddVertex(point)) && vertices[indexOfNode[number]] != point)
        {
            throw fault(Text.Invariant($"node {number} is defined twice. Give each node its own number."));
        }
    }

    /// <summary>Adds a face by the numbers of its three or four nodes.</summary>
    public void AddFace(ReadOnlySpan<long> nodes, Func<string, InputException> fault)
    {
        int IndexOf(long number) => indexOfNode.TryGetValue(number, out int index)
            ? index
            : throw fault(Text.Invariant($"a face names node {number}, which the file does not define."));
        AddFace(IndexOf(nodes[0]), IndexOf(nodes[1]), IndexOf(nodes[2]), IndexOf(nodes[^1]));
    }

    /// <summary>Reads the numbers of a face's three or four nodes.</summary>
    public void ReadFace(WordReader reader, long corners)
    {
        if (corners is not (3 or 4))
        {
            throw reader.Fault(Text.Invariant($"a panel has {corners} nodes, but needs 3 or 4."));
        }

        Span<long> nodes = stackalloc long[(int)corners];
        foreach (ref long node in nodes)
        {
            node = reader.Integer("a node number");
        }

        AddFace(nodes, reader.Fault);
    }

    /// <summary>Adds a polygon by the indices of its vertices. One with more than four is split into triangles.</summary>
    public void AddPolygon(ReadOnlySpan<int> corners)
    {
        if (corners.Length <= 4)
        {
            AddFace(corners[0], corners[1], corners[2], corners[^1]);
            return;
        }

        faces.AddRange(Triangulation.OfPolygon(corners, CollectionsMarshal.AsSpan(vertices)));
        CheckFaceCount(faces.Count);
    }

    public void AddFace(int a, int b, int c) => AddFace(a, b, c, c);

    /// <summary>Any two neighbouring corners may coincide, to make a triangle.</summary>
    public void AddFace(int a, int b, int c, int d)
    {
        bool Same(int first, int second) => vertices[first] == vertices[second];
        faces.Add(
            Same(c, d) || Same(d, a) ? new Face(a, b, c)
            : Same(a, b) ? new Face(a, c, d)
            : Same(b, c) ? new Face(a, b, d)
            : new Face(a, b, c, d));
        CheckFaceCount(faces.Count);
    }

    public void CheckFaceCount(long count)
    {
        if (count * (MirrorX ? 2 : 1) * (MirrorY ? 2 : 1) > FileLimits.Faces)
        {
            throw TooMany("faces", FileLimits.Faces);
        }
    }

    public Mesh Build()
    {
        if (faces.Count == 0)
        {
            throw new InputException($"{path} holds no triangles or quadrilaterals. Export the hull's surface as a mesh.");
        }

        CheckFaceCount(faces.Count);
        var mesh = new Mesh(vertices, faces);
        mesh = MirrorY ? Mirroring.WithImage(mesh, axis: 1, plane: 0) : mesh;
        mesh = MirrorX ? Mirroring.WithImage(mesh, axis: 0, plane: 0) : mesh;
        return new Mesh(mesh.Vertices, mesh.Faces) { Stated = Stated };
    }

    private InputException TooMany(string what, int limit) =>
        new(Text.Invariant($"{path} has more {what} than the limit of {limit}. Export it with a coarser tolerance."));
}
