using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Lays the pieces of remeshed panels on the surface that they were made from.</summary>
internal sealed class PieceProjection
{
    private const int Side = PanelPieces.Side;

    /// <summary>Of the body's size: points nearer than this are one.</summary>
    private const double WeldTolerance = 1e-10;

    /// <summary>Normals with a larger cosine than this see the same side of any crease.</summary>
    private const double SameSide = 0.8;

    /// <summary>A point looks for the surface within this share of its panel's width.</summary>
    private const double Reach = 0.5;

    /// <summary>Holds a point back along a crease. The further sweeps make up what that loses across it.</summary>
    private const double Restraint = 0.01;
    private const int CreaseSweeps = 3;

    /// <summary>A piece that faces its panel's way with less than this share of its flat area is folded or crushed.</summary>
    private const double MinAreaShare = 0.4;

    /// <summary>The panels have the body's volume. Pieces that miss it by more than this share have lost their way.</summary>
    private const double VolumeTolerance = 2e-3;

    private readonly PanelPieces flat;
    private readonly ReferenceSurface surface;
    private readonly WaterColumn water;

    // Each point of the grids is one of the distinct vertices, and each of those has a shift.
    private readonly int[] vertexOf;
    private readonly List<Vector3D> vertices;
    private readonly Vector3D[] shifts;

    private PieceProjection(Mesh panels, ReferenceSurface surface, WaterColumn water)
    {
        flat = PanelPieces.OfFacets(panels);
        this.surface = surface;
        this.water = water;
        var grid = new PointGrid(flat.Points.Length, WeldTolerance * panels.Bounds.Diagonal, panels.Bounds.Center);
        vertexOf = [.. flat.Points.Select(grid.FindOrAdd)];
        vertices = grid.Points;
        shifts = new Vector3D[vertices.Count];
    }

    /// <summary>The pieces stay flat wherever the surface has details that the panels do not follow.</summary>
    public static PanelPieces Of(Mesh panels, ReferenceSurface surface, WaterColumn water)
    {
        var projection = new PieceProjection(panels, surface, water);
        projection.ProjectEdges();
        projection.ProjectInteriors();
        PanelPieces curved = projection.WithoutFolds();
        double volume = Volume(projection.flat, panels.Bounds.Center);
        return Math.Abs(Volume(curved, panels.Bounds.Center) - volume) <= VolumeTolerance * volume ? curved : projection.flat;
    }

    /// <summary>From horizontal fluxes, which need no waterplane or base, and extrapolated as the solver's sums are.</summary>
    private static double Volume(PanelPieces pieces, Vector3D center)
    {
        double Flux(Panel panel) => panel.Area * panel.Normal.Dot((panel.Centroid - center) with { Z = 0 }) / 2;
        double sum = 0;
        for (int panel = 0; panel < pieces.PanelCount; panel++)
        {
            sum -= Flux(pieces.Whole(panel));
            for (int piece = 0; piece < PanelPieces.Count; piece++)
            {
                sum += PanelPieces.Count * Flux(pieces.Piece(panel, piece));
            }
        }

        return sum / (PanelPieces.Count - 1);
    }

    private static bool IsOnEdge(int point) => point / (Side + 1) % Side == 0 || point % (Side + 1) % Side == 0;

    private void ProjectEdges()
    {
        var facings = new List<Vector3D>?[vertices.Count];
        var reaches = new double[vertices.Count];
        for (int panel = 0; panel < flat.PanelCount; panel++)
        {
            Panel whole = flat.Whole(panel);
            for (int point = 0; point < PanelPieces.PointsPerPanel; point++)
            {
                if (IsOnEdge(point))
                {
                    int vertex = vertexOf[(panel * PanelPieces.PointsPerPanel) + point];
                    reaches[vertex] = Math.Max(reaches[vertex], Reach * Math.Sqrt(whole.Area));
                    List<Vector3D> known = facings[vertex] ??= [];
                    if (!known.Exists(facing => facing.Dot(whole.Normal) > SameSide))
                    {
                        known.Add(whole.Normal);
                    }
                }
            }
        }

        for (int vertex = 0; vertex < vertices.Count; vertex++)
        {
            if (facings[vertex] is { } sides)
            {
                Project(vertex, sides, reaches[vertex]);
            }
        }
    }

    /// <summary>Inner points first follow the edges, as in a Coons patch.</summary>
    private void ProjectInteriors()
    {
        for (int panel = 0; panel < flat.PanelCount; panel++)
        {
            Vector3D Shift(int row, int column) => shifts[vertexOf[PanelPieces.IndexOf(panel, row, column)]];
            Vector3D AlongRow(int row, int column) => (((Side - column) * Shift(row, 0)) + (column * Shift(row, Side))) / Side;
            Panel whole = flat.Whole(panel);
            for (int row = 1; row < Side; row++)
            {
                for (int column = 1; column < Side; column++)
                {
                    Vector3D first = Shift(0, column) - AlongRow(0, column);
                    Vector3D last = Shift(Side, column) - AlongRow(Side, column);
                    int vertex = vertexOf[PanelPieces.IndexOf(panel, row, column)];
                    shifts[vertex] = AlongRow(row, column) + ((((Side - row) * first) + (row * last)) / Side);
                    Project(vertex, [whole.Normal], Reach * Math.Sqrt(whole.Area));
                }
            }
        }
    }

    /// <summary>Moves a vertex to the surface on each of its sides, so to the crease if there are two.</summary>
    private void Project(int vertex, List<Vector3D> facings, double reach)
    {
        Vector3D start = vertices[vertex];
        bool keepsHeight = start.Z == water.Surface || start.Z == water.Bed;
        bool isFree = facings.Count == 1 && !keepsHeight;
        for (int sweep = 0; sweep < (isFree ? 1 : CreaseSweeps); sweep++)
        {
            Vector3D point = start + shifts[vertex], gaps = default;
            SymmetricMatrix normals = Restraint * SymmetricMatrix.Identity;
            foreach (Vector3D facing in facings)
            {
                if (surface.Nearest(point, facing, reach, SameSide) is { } foot)
                {
                    Vector3D free = keepsHeight ? foot.Normal with { Z = 0 } : foot.Normal;
                    normals += SymmetricMatrix.Outer(free);
                    gaps += (foot.Point - point).Dot(foot.Normal) * free;
                }
            }

            shifts[vertex] += isFree ? gaps : normals.Solve(gaps);
        }

        double height = start.Z + shifts[vertex].Z;
        if (shifts[vertex].Length > reach || (!keepsHeight && (height >= water.Surface || height <= water.Bed)))
        {
            shifts[vertex] = default;
        }
    }

    private PanelPieces WithoutFolds()
    {
        while (true)
        {
            var curved = new PanelPieces([.. vertexOf.Select(vertex => vertices[vertex] + shifts[vertex])]);
            bool isChanged = false;
            foreach (int panel in Enumerable.Range(0, flat.PanelCount).Where(panel => IsFolded(curved, panel)))
            {
                foreach (int vertex in vertexOf.AsSpan(panel * PanelPieces.PointsPerPanel, PanelPieces.PointsPerPanel))
                {
                    isChanged |= shifts[vertex] != default;
                    shifts[vertex] = default;
                }
            }

            if (!isChanged)
            {
                return curved;
            }
        }
    }

    private bool IsFolded(PanelPieces curved, int panel) => Enumerable.Range(0, PanelPieces.Count).Any(piece =>
    {
        Panel before = flat.Piece(panel, piece), after = curved.Piece(panel, piece);
        return after.Area * after.Normal.Dot(before.Normal) < MinAreaShare * Math.Max(before.Area, after.Area);
    });
}
