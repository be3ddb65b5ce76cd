namespace Havelock.Geometry;

/// <summary>A face of a CAD model: the part of a surface that lies within some loops.</summary>
/// <param name="Surface">The whole surface.</param>
/// <param name="Loops">Its outline and its holes.</param>
/// <param name="Fault">Adds the face's place in its file to a message.</param>
internal sealed record TrimmedSurface(
    ParametricSurface Surface, IReadOnlyList<TrimLoop> Loops, Func<string, InputException> Fault)
{
    /// <summary>The outline is that of the whole surface, and all the loops are holes.</summary>
    public bool HasNaturalOutline { get; init; } = Loops.Count == 0;

    /// <summary>The loops have the face on their left, seen from the side of the surface's normal.</summary>
    public bool IsOriented { get; init; }

    public TrimmedSurface Moved(Placement placement) => placement == Placement.Identity ? this : this with
    {
        Surface = Surface.Moved(placement),
        Loops =
            [
                .. Loops.Select(
                    loop => loop with { InSpace = [.. loop.InSpace.Select(curve => curve.Moved(placement))] }),
            ],
    };
}

/// <summary>A closed chain of curves on a surface, given in its parameters, in space, or both ways.</summary>
internal sealed record TrimLoop(IReadOnlyList<ParametricCurve> InParameters, IReadOnlyList<ParametricCurve> InSpace);
