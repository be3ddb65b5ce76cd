using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>
/// Panels a floating hull up to some height above the water, which its waves and its sinkage will wet.
/// </summary>
internal sealed class FreeboardPanels(MeshedVariant meshed, ShipLayout layout)
{
    // Under the calm surface, where the case gives no count.
    private const int DefaultWettedPanels = 2400;

    // The deck is sought at these stations of the waterline. Ahead of them a bulb may lie awash with nothing above it.
    private const int DeckStations = 18;
    private const double FirstDeckStation = 0.03, LastDeckStation = 0.85;

    // The cut stays under the deck, and a lower freeboard than this share of the length counts as none.
    private const double BelowDeck = 0.97, MinFreeboard = 1e-3;

    // Of the waterline at rest: a cut that is shorter has met the deck.
    private const double MinCutLength = 0.85;

    private const int MaxAddedRows = 12;

    private readonly PlacedBody placed = meshed.Bodies[0];
    private readonly Dictionary<double, Mesh?> cuts = [];
    private double? deck;

    private PreparationOptions Options => Positioning.OptionsOf(placed.Body, meshed.Case.Water);

    /// <summary>
    /// The panels, lowered until their top is z = 0, and the height up to which they are the hull's own.
    /// </summary>
    /// <param name="height">Above the calm surface, in metres.</param>
    public (Mesh Panels, double OwnHeight) UpTo(double height)
    {
        deck ??= LowestDeck();
        double highest = Math.Min(height, BelowDeck * deck.Value);
        foreach (double own in (double[])[highest, highest / 2, highest / 4])
        {
            if (own > MinFreeboard * layout.Length && CutAt(own) is { } panels)
            {
                return (Continued(panels, height - own), own);
            }
        }

        return (Continued(placed.Result.Mesh, height), 0);
    }

    /// <summary>Adds upright sides on the waterline of some panels, and lowers the whole by their height.</summary>
    private static Mesh Continued(Mesh panels, double height)
    {
        if (height <= 0)
        {
            return panels;
        }

        var waterline = new HullWaterline(panels);
        double meanEdge = waterline.Perimeter / waterline.Edges.Length;
        int rows = Math.Min(MaxAddedRows, (int)Math.Ceiling(2 * height / meanEdge));
        List<Vector3D> vertices = [.. panels.Vertices.Select(vertex => vertex with { Z = vertex.Z - height })];
        List<Face> faces = [.. panels.Faces];
        foreach ((Vector3D start, Vector3D end) in waterline.Edges)
        {
            for (int row = 0; row <= rows; row++)
            {
                int next = vertices.Count;
                double z = height * (row - rows) / rows;
                vertices.AddRange(start with { Z = z }, end with { Z = z });
                if (row > 0)
                {
                    faces.Add(new Face(next - 1, next - 2, next, next + 1));
                }
            }
        }

        return new Mesh(vertices, faces);
    }

    /// <summary>Null if the hull cannot be mended up to that height, or is no longer the same hulls there.</summary>
    private Mesh? CutAt(double height)
    {
        if (cuts.TryGetValue(height, out Mesh? known))
        {
            return known;
        }

        double wetted = (placed.Body.Panels ?? DefaultWettedPanels) / (meshed.PanelSize * meshed.PanelSize);
        double count = wetted * (1 + (layout.Waterline.Perimeter * height / placed.Result.WettedArea));
        PreparationOptions lowered = Options with
        {
            Adjustment = Placement.Identity with { Origin = -height * Vector3D.UnitZ },
            WaterDepth = double.PositiveInfinity,
            Panels = (int)Math.Clamp(count, HullPreparation.MinPanels, HullPreparation.MaxPanels),
        };
        try
        {
            // Preparing the wetted hull has said what there is to say of the mesh.
            Mesh panels = HullPreparation.Prepare(placed.Body.Shape, lowered, []);
            return cuts[height] = panels.Bounds.Highest.Z >= 0 && IsSameShip(new ShipLayout(panels)) ? panels : null;
        }
        catch (InputException)
        {
            return cuts[height] = null;
        }
    }

    private bool IsSameShip(ShipLayout above) =>
        above.HullCount == layout.HullCount && above.Length > MinCutLength * layout.Length && above.Obstacle() is null;

    /// <summary>
    /// The least height, along the hull, that its side reaches with at least half its waterline's breadth.
    /// </summary>
    private double LowestDeck()
    {
        Mesh surface = placed.Body.Shape.Surface(Options.Placement, []);
        double lowest = double.PositiveInfinity;
        for (int station = 0; station < DeckStations; station++)
        {
            double share = double.Lerp(FirstDeckStation, LastDeckStation, station / (DeckStations - 1.0));
            double x = layout.Waterline.Extent.Lowest.X + (share * layout.Length);
            if (layout.Waterline.Crossings(0, x) is [.., var outermost])
            {
                double halfway = (layout.HullOffset + outermost - layout.Middle.Y) / 2;
                lowest = Math.Min(lowest, HighestOutside(surface, x, halfway) ?? lowest);
            }
        }

        return lowest;
    }

    // The file may hold either side of the hull, or only one end of it.
    private double? HighestOutside(Mesh surface, double x, double halfBreadth)
    {
        double? highest = null;
        ReadOnlySpan<Vector3D> vertices = surface.Vertices.AsSpan();
        foreach (Face face in surface.Faces)
        {
            for (int corner = 0; corner < 4; corner++)
            {
                ref readonly Vector3D from = ref vertices[face[corner]], to = ref vertices[face[(corner + 1) % 4]];
                if (from.X < x != to.X < x)
                {
                    Vector3D point = from + ((x - from.X) / (to.X - from.X) * (to - from));
                    bool isHigher = Math.Abs(point.Y - layout.Middle.Y) >= halfBreadth && !(highest >= point.Z);
                    highest = isHigher ? point.Z : highest;
                }
            }
        }

        return highest;
    }
}
