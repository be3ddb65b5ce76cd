using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>A point source or a triangle, for a unit density.</summary>
/// <param name="Center">Its middle.</param>
/// <param name="Strength">Its area over 4π: the potential far away is minus this over the distance.</param>
/// <param name="Triangle">Its place in <see cref="SourceSet.Triangles"/>; -1 for a point.</param>
internal readonly record struct SourceElement(Vector3 Center, float Strength, int Triangle);

/// <summary>Some elements in a row of the list, which beyond their reach count as one point source.</summary>
internal readonly record struct SourceCluster(Vector3 Center, float Strength, float Reach, int First, int End);

/// <summary>
/// The sources of every unknown density, in single precision. Each also has an image in y = 0, which the kernels add.
/// </summary>
internal sealed class SourceSet
{
    // In a lattice's longer sides. One point there is within 0.6 % of it, and the error falls as the square.
    private const double LatticeReach = 4;

    private readonly List<SourceElement> elements = [];
    private readonly List<SourceCluster> clusters = [];
    private readonly List<SourceTriangle> triangles = [];
    private readonly List<int> starts = [0];
    private double? depth;

    public int Unknowns => starts.Count - 1;

    public ReadOnlySpan<SourceTriangle> Triangles
    {
        [MethodImpl(Simd.Accessor)]
        get => CollectionsMarshal.AsSpan(triangles);
    }

    /// <summary>
    /// Empties the set but keeps its memory, of which each step would otherwise take several megabytes.
    /// </summary>
    /// <param name="bedDepth">Of a bed in which every source is to have one more image; null for none.</param>
    public void Reset(double? bedDepth)
    {
        depth = bedDepth;
        elements.Clear();
        clusters.Clear();
        triangles.Clear();
        starts.RemoveRange(1, Unknowns);
    }

    public static Vector3 ToSingle(Vector3D point) => new((float)point.X, (float)point.Y, (float)point.Z);

    [MethodImpl(Simd.Accessor)]
    public ReadOnlySpan<SourceCluster> ClustersOf(int unknown) =>
        CollectionsMarshal.AsSpan(clusters)[starts[unknown]..starts[unknown + 1]];

    [MethodImpl(Simd.Accessor)]
    public ReadOnlySpan<SourceElement> ElementsOf(in SourceCluster cluster) =>
        CollectionsMarshal.AsSpan(elements)[cluster.First..cluster.End];

    /// <summary>Adds an unknown: a panel, and its twin in the water's level, which makes a lid of that level.</summary>
    public void AddPanel(ReadOnlySpan<PanelPiece> pieces, Func<Vector3D, double> level)
    {
        Span<Triangle> shapes = stackalloc Triangle[pieces.Length], twins = stackalloc Triangle[pieces.Length];
        for (int index = 0; index < pieces.Length; index++)
        {
            Triangle shape = shapes[index] = pieces[index].Shape;
            twins[index] = new Triangle(
                Reflected(shape.A, level(shape.A)), Reflected(shape.B, level(shape.B)),
                Reflected(shape.C, level(shape.C)));
        }

        AddTriangles(shapes, pieces);
        AddTriangles(twins, pieces);
        if (-depth is { } bed)
        {
            for (int index = 0; index < pieces.Length; index++)
            {
                shapes[index] = Reflected(shapes[index], bed);
                twins[index] = Reflected(twins[index], bed);
            }

            AddTriangles(shapes, pieces);
            AddTriangles(twins, pieces);
        }

        starts.Add(clusters.Count);
    }

    /// <summary>
    /// Adds an unknown: an even lattice of points on a parallelogram, which together stand for an area.
    /// </summary>
    public void AddLattice(
        Vector3D center, (Vector3D Side, int Points) along, (Vector3D Side, int Points) across, double area)
    {
        AddPoints(center, along, across, area);
        if (-depth is { } bed)
        {
            AddPoints(
                Reflected(center, bed), along with { Side = Reflected(along.Side, 0) },
                across with { Side = Reflected(across.Side, 0) }, area);
        }

        starts.Add(clusters.Count);
    }

    private static Vector3D Reflected(Vector3D point, double level) => point with { Z = (2 * level) - point.Z };

    private static Triangle Reflected(Triangle shape, double level) =>
        new(Reflected(shape.A, level), Reflected(shape.B, level), Reflected(shape.C, level));

    private static float StrengthOf(double area) => (float)(area / (4 * Math.PI));

    // A twin in a sloping level has another area than its original, but must have the same strength.
    private void AddTriangles(ReadOnlySpan<Triangle> shapes, ReadOnlySpan<PanelPiece> originals)
    {
        int first = elements.Count;
        Vector3D moment = default;
        double total = 0;
        for (int index = 0; index < shapes.Length; index++)
        {
            double area = originals[index].Shape.Area;
            total += area;
            moment += area * shapes[index].Centroid;
            elements.Add(new SourceElement(ToSingle(shapes[index].Centroid), StrengthOf(area), triangles.Count));
            triangles.Add(new SourceTriangle(shapes[index]));
        }

        Vector3D center = moment / total;
        double reach = 0;
        foreach (Triangle shape in shapes)
        {
            reach = Math.Max(reach, (shape.Centroid - center).Length + SourceTriangle.ReachOf(shape));
        }

        clusters.Add(new SourceCluster(ToSingle(center), StrengthOf(total), (float)reach, first, elements.Count));
    }

    private void AddPoints(
        Vector3D center, (Vector3D Side, int Points) along, (Vector3D Side, int Points) across, double area)
    {
        int first = elements.Count;
        float each = StrengthOf(area / (along.Points * across.Points));
        for (int i = 0; i < along.Points; i++)
        {
            Vector3D line = center + ((((i + 0.5) / along.Points) - 0.5) * along.Side);
            for (int j = 0; j < across.Points; j++)
            {
                Vector3D point = line + ((((j + 0.5) / across.Points) - 0.5) * across.Side);
                elements.Add(new SourceElement(ToSingle(point), each, -1));
            }
        }

        double reach = LatticeReach * Math.Max(along.Side.Length, across.Side.Length);
        clusters.Add(new SourceCluster(ToSingle(center), StrengthOf(area), (float)reach, first, elements.Count));
    }
}
