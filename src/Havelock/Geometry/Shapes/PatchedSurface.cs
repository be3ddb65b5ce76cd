using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A map from the unit square onto part of a surface. First × second direction points into the water.</summary>
internal sealed record Patch(Spacing First, Spacing Second, Func<double, double, Vector3D> At)
{
    /// <summary>The point at fractions of the divisions.</summary>
    public Vector3D Node(double first, double second) => At(First.At(first), Second.At(second));
}

/// <summary>A placed surface made of patches, which gives structured quadrilateral meshes of any count.</summary>
/// <param name="patches">The patches.</param>
/// <param name="water">Points within rounding of its surface or bed are put there exactly.</param>
/// <param name="isPinned">Points that stay on the true surface, such as the tips that fix the body's length.</param>
internal sealed class PatchedSurface(IReadOnlyList<Patch> patches, WaterColumn water, Func<Vector3D, bool>? isPinned = null)
{
    /// <summary>Of the body's size: what is nearer than this to the surface or the bed lies in it.</summary>
    public const double RelativeTolerance = 1e-7;

    // Enough for a remeshed copy, or a floating position, not to feel the facets.
    private const int ReferencePanels = 20_000;

    // Leaving 1 % of the panels unused is as bad as straying 7 % from the best ratio of length to width.
    private const double AspectPenalty = 0.15;

    private readonly double size =
        Bounds.Of([.. patches.SelectMany(patch => new[] { patch.At(0, 0), patch.At(0.5, 0.5), patch.At(1, 1) })]).Diagonal;

    public Mesh Reference() => Mesh(ReferencePanels);

    /// <summary>At most the given count if the patches allow it, with each panel then cut into refinement² of them.</summary>
    public Mesh Mesh(int panels, int refinement = 1)
    {
        Dictionary<Spacing, int> counts = Divide(panels);
        MeshBuilder builder = NewBuilder();
        List<Vector3D> means = [];
        GaussRule rule = GaussRule.Of(2);
        foreach (Patch patch in patches)
        {
            int rows = refinement * counts[patch.First], columns = refinement * counts[patch.Second];
            foreach ((int i, int j) in AddGrid(builder, patch, rows, columns))
            {
                Vector3D Sample(int u, int v) => patch.Node((i + rule.Nodes[u]) / rows, (j + rule.Nodes[v]) / columns);
                means.Add(0.25 * (Sample(0, 0) + Sample(0, 1) + Sample(1, 0) + Sample(1, 1)));
            }
        }

        Mesh mesh = builder.ToMesh();
        double[] sags =
            [.. mesh.Faces.Select(mesh.PanelOf).Select((panel, index) => (means[index] - panel.Centroid).Dot(panel.Normal))];
        AxisLocks[] locks =
            [.. mesh.Vertices.Select(vertex => isPinned?.Invoke(vertex) == true ? AxisLocks.All : AxisLocks.None)];
        return VolumeRestoration.Apply(mesh, sags, locks, water);
    }

    /// <summary>The pieces of that mesh's panels. They follow its grading.</summary>
    public PanelPieces Pieces(int panels, int refinement = 1)
    {
        const int Side = PanelPieces.Side;
        Dictionary<Spacing, int> counts = Divide(panels);
        MeshBuilder builder = NewBuilder();
        List<Vector3D> points = [];
        foreach (Patch patch in patches)
        {
            int rows = refinement * counts[patch.First], columns = refinement * counts[patch.Second];
            Vector3D[][] nodes = Nodes(patch, Side * rows, Side * columns);
            foreach ((int i, int j) in AddGrid(builder, patch, rows, columns))
            {
                for (int row = Side * i; row <= Side * (i + 1); row++)
                {
                    points.AddRange(nodes[row].AsSpan(Side * j, Side + 1));
                }
            }
        }

        return new PanelPieces([.. points]);
    }

    private MeshBuilder NewBuilder() => new(1e-3 * RelativeTolerance * size);

    private Vector3D[][] Nodes(Patch patch, int rows, int columns)
    {
        var nodes = new Vector3D[rows + 1][];
        for (int i = 0; i <= rows; i++)
        {
            nodes[i] = new Vector3D[columns + 1];
            for (int j = 0; j <= columns; j++)
            {
                Vector3D point = patch.Node((double)i / rows, (double)j / columns);
                nodes[i][j] = point with { Z = water.Snap(point.Z, 2 * RelativeTolerance * size) };
            }
        }

        return nodes;
    }

    /// <returns>The cells of the grid that became faces.</returns>
    private List<Cell> AddGrid(MeshBuilder builder, Patch patch, int rows, int columns)
    {
        int[][] nodes = Array.ConvertAll(Nodes(patch, rows, columns), row => Array.ConvertAll(row, builder.Vertex));
        List<Cell> cells = [];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                if (builder.Add(nodes[i][j], nodes[i + 1][j], nodes[i + 1][j + 1], nodes[i][j + 1]))
                {
                    cells.Add(new Cell(i, j));
                }
            }
        }

        return cells;
    }

    private Dictionary<Spacing, int> Divide(int panels)
    {
        double natural = Math.Sqrt(panels / patches.Sum(patch => patch.First.Share * patch.Second.Share));
        (double Score, double Along, double Round) best = (double.NegativeInfinity, 0, 0);
        for (int trial = -16; trial <= 16; trial++)
        {
            double round = natural * Math.Exp(trial / 64.0), low = 0, high = 4 * natural;
            for (int step = 0; step < 30; step++)
            {
                double middle = (low + high) / 2;
                (low, high) = Total(middle, round) <= panels ? (middle, high) : (low, middle);
            }

            double used = Total(low, round) / panels, aspect = Math.Abs(Math.Log(Math.Max(low, 1e-3 * natural) / round));
            double score = used <= 1 ? used - (AspectPenalty * aspect) : -used;
            best = score > best.Score ? (score, low, round) : best;
        }

        return patches.SelectMany(patch => new[] { patch.First, patch.Second }).Distinct()
            .ToDictionary(spacing => spacing, spacing => Count(spacing, best.Along, best.Round));
    }

    private double Total(double along, double round) =>
        patches.Sum(patch => (double)Count(patch.First, along, round) * Count(patch.Second, along, round));

    private static int Count(Spacing spacing, double along, double round) =>
        spacing.Step * Math.Max(1, (int)Math.Round(spacing.Share * (spacing.IsGirth ? round : along) / spacing.Step));

    private sealed record Cell(int Row, int Column);
}
