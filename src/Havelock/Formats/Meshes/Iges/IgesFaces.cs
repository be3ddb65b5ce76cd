using Havelock.Geometry;

namespace Havelock.Formats;

/// <summary>
/// Reads the faces of an IGES file: whole surfaces, trimmed and bounded ones, and the faces of solids.
/// </summary>
internal sealed class IgesFaces
{
    private readonly IgesCurves curves;
    private readonly IgesSurfaces surfaces;
    private readonly PartBudget budget;

    public IgesFaces(PartBudget budget)
    {
        this.budget = budget;
        curves = new IgesCurves(budget);
        surfaces = new IgesSurfaces(curves);
    }

    /// <summary>The surface that a face is cut from, or null if the entity is no such face.</summary>
    public static IgesEntity? BaseOf(IgesEntity entity) => entity.Type switch
    {
        IgesType.TrimmedSurface or IgesType.Face => entity.Link(1),
        IgesType.BoundedSurface => entity.Link(2),
        _ => null,
    };

    /// <summary>The face, placed by its own matrix.</summary>
    public TrimmedSurface Read(IgesEntity entity)
    {
        if (BaseOf(entity) is not { } whole)
        {
            return new TrimmedSurface(surfaces.Read(entity), PlaneOutline(entity), entity.Fault);
        }

        bool hasNaturalOutline = entity.Type == IgesType.TrimmedSurface
            && (entity.Number(2) == 0 || entity.OptionalLink(4) is null);
        IEnumerable<IgesEntity> boundaries = entity.Type switch
        {
            IgesType.TrimmedSurface =>
                Enumerable.Range(4, entity.Count(3) + 1).Skip(hasNaturalOutline ? 1 : 0).Select(entity.Link),
            IgesType.Face => Enumerable.Range(4, entity.Count(2)).Select(entity.Link),
            _ => entity.Links(3),
        };
        List<TrimLoop> outline = hasNaturalOutline ? PlaneOutline(whole) : [];
        List<TrimLoop> loops = [.. outline, .. boundaries.Select(boundary => Loop(boundary, whole))];
        return new TrimmedSurface(surfaces.Read(whole), loops, entity.Fault)
        {
            HasNaturalOutline = (hasNaturalOutline && outline.Count == 0) || loops.Count == 0,
            IsOriented = entity.Type != IgesType.TrimmedSurface,
        }.Moved(entity.Placement);
    }

    /// <summary>A bounded plane with holes, which are planes too.</summary>
    public TrimmedSurface HoledPlane(IgesEntity outer, IEnumerable<IgesEntity> holes) =>
        Read(outer) with { Loops = [.. holes.Prepend(outer).SelectMany(PlaneOutline)] };

    private List<TrimLoop> PlaneOutline(IgesEntity surface) =>
        surface.Type == IgesType.BoundedPlane && surface.OptionalLink(5) is { } outline
            ? [new TrimLoop([], [.. curves.Parts(outline).Select(curve => curve.Moved(surface.Placement))])]
            : [];

    private TrimLoop Loop(IgesEntity boundary, IgesEntity surface)
    {
        List<Stretch> stretches = boundary.Type switch
        {
            IgesType.CurveOnSurface =>
                [new Stretch(boundary.OptionalLink(4), false, boundary.OptionalLink(3) is { } curve ? [curve] : [])],
            IgesType.Boundary => OfBoundary(boundary),
            IgesType.Loop => OfLoop(boundary),
            _ => throw boundary.Misplaced("the boundary of a face"),
        };

        // Only a spline has parameters that all programs agree on. A plane of type 108 has none.
        bool hasParameters = stretches.TrueForAll(stretch => stretch.InParameters.Count > 0 || stretch.InSpace is null)
            && stretches.Exists(stretch => stretch.InParameters.Count > 0);
        bool needsSpace = !hasParameters || surface.Type != IgesType.NurbsSurface;
        Placement placement = boundary.Placement;
        List<ParametricCurve> inSpace = needsSpace
            ? [.. stretches.SelectMany(InSpace).Select(curve => curve.Moved(placement))]
            : [];
        bool usesParameters = hasParameters && (surface.Type != IgesType.BoundedPlane || inSpace.Count == 0);
        var loop = new TrimLoop(
            usesParameters
                ? [.. stretches.SelectMany(stretch => stretch.InParameters).SelectMany(curve => curves.Parts(curve))]
                : [],
            inSpace);

        // The loop of a solid may be a single vertex, such as the tip of a cone.
        return loop.InParameters.Count + inSpace.Count > 0 || boundary.Type == IgesType.Loop
            ? loop
            : throw boundary.Fault("this boundary has no curves. Trim the face again.");
    }

    private IEnumerable<ParametricCurve> InSpace(Stretch stretch) => stretch.InSpace is null ? []
        : stretch.IsReversed ? curves.Parts(stretch.InSpace).AsEnumerable().Reverse().Select(curve => curve.Reversed())
        : curves.Parts(stretch.InSpace);

    // For each curve: its pointer, its sense, and a list of curves in the parameters.
    private List<Stretch> OfBoundary(IgesEntity boundary)
    {
        List<Stretch> stretches = [];
        for (int index = 5; stretches.Count < boundary.Count(4); index += 3 + boundary.Count(index + 2))
        {
            budget.Visit(0, boundary.Fault);
            stretches.Add(
                new Stretch(
                    boundary.OptionalLink(index), boundary.Number(index + 1) == 2, [.. boundary.Links(index + 2)]));
        }

        return stretches;
    }

    // For each edge: whether it is a vertex, its list and its place there, its sense, and a list of flagged curves.
    private List<Stretch> OfLoop(IgesEntity loop)
    {
        const int perEdge = 5;
        List<Stretch> stretches = [];
        for (int index = 2; stretches.Count < loop.Count(1); index += perEdge + (2 * loop.Count(index + 4)))
        {
            budget.Visit(0, loop.Fault);
            IgesEntity? curve = null;
            if (loop.Number(index) == 0)
            {
                IgesEntity edges = loop.Link(index + 1).Of(IgesType.EdgeList);
                double place = loop.Number(index + 2) - 1;
                curve = MeshCollector.IsIndex(place, edges.Count(1))
                    ? edges.Link(2 + (perEdge * (int)place))
                    : throw loop.Fault("it names an edge that its list does not have. Export the file again.");
            }

            int first = index + perEdge + 1;
            stretches.Add(new Stretch(
                curve,
                loop.Number(index + 3) == 0,
                [.. Enumerable.Range(0, loop.Count(index + 4)).Select(each => loop.Link(first + (2 * each)))]));
        }

        return stretches;
    }

    /// <summary>
    /// A stretch of a boundary: a curve in space, which the boundary may run against, and the same in parameters.
    /// </summary>
    private sealed record Stretch(IgesEntity? InSpace, bool IsReversed, List<IgesEntity> InParameters);
}
