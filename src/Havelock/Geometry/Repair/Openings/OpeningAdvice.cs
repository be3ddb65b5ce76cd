using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Works out why a mesh has a large opening, and what its owner should do about it.</summary>
internal static class OpeningAdvice
{
    // The share of an opening's length that lies in a plane if that plane is where the body was cut.
    private const double ShareInPlane = 0.3;

    /// <summary>
    /// Whether an open end of a hull of this size is more likely its transom than a plane of symmetry.
    /// </summary>
    public static bool MayHaveTransom(double length, double breadth) => length > 1.5 * breadth;

    /// <summary>Whether the opening is an end of a long hull, which was drawn without its transom.</summary>
    public static bool IsTransom(Hole hole, Shell shell)
    {
        const double endShare = 0.15, lengthwiseCosine = 0.7;
        Bounds hull = shell.Bounds;
        double fromEnd = Math.Min(hole.Bounds.Highest.X - hull.Lowest.X, hull.Highest.X - hole.Bounds.Lowest.X);
        return MayHaveTransom(hull.Size.X, hull.Size.Y) && fromEnd < endShare * hull.Size.X
            && Math.Abs(hole.AreaVector.X) > lengthwiseCosine * hole.FanAreas.Sum(part => part.Length);
    }

    public static bool IsInCenterPlane(Hole hole, Shell shell) =>
        CutPlane(hole, shell, axis: 1) is { } plane && Math.Abs(plane) <= HalfHullRepair.PlaneTolerance(shell.Bounds);

    /// <summary>For a body not yet placed: whether the opening could be a deck, a hatch or a footing.</summary>
    public static bool MayStayDry(Hole hole, Shell shell)
    {
        const double upwardCosine = 0.9;
        double lowest = hole.Bounds.Lowest.Z, keel = shell.Bounds.Lowest.Z;
        bool isHigh = lowest > shell.Bounds.Center.Z || (keel < 0 && lowest > 0) || hole.AreaVector.Normalized().Z > upwardCosine;
        bool isFooting = hole.Bounds.Highest.Z <= keel + shell.Tolerances.LooseLevel && shell.Top < shell.Bounds.Size.Z
            && IsOpenAtTop(shell);
        return (isHigh || isFooting) && !IsInCenterPlane(hole, shell);
    }

    public static InputException Refusal(Hole hole, double area, Shell shell)
    {
        string place = Wording.Place(hole.Bounds),
            size = $"{Wording.Number(area)} m² ({Wording.Percent(area / shell.Area)} of the mesh's area)";
        double tolerance = HalfHullRepair.PlaneTolerance(shell.Bounds);
        (char Name, double Plane)[] cuts =
            [.. Enumerable.Range(0, 2).Select(axis => (Name: "xy"[axis], Plane: CutPlane(hole, shell, axis)))
            .Where(cut => cut.Plane is not null).Select(cut => (cut.Name, cut.Plane.GetValueOrDefault()))];
        string mirror = $"mirror = \"{string.Concat(cuts.Select(cut => cut.Name))}\" (--mirror on the command line)";
        if (cuts.Length > 0 && Array.TrueForAll(cuts, cut => Math.Abs(cut.Plane) <= tolerance))
        {
            return new InputException(
                $"The mesh is {(cuts.Length == 1 ? "half" : "a quarter of")} a body with no symmetry flag: it is open along "
                + $"{string.Join(" and ", cuts.Select(cut => $"{cut.Name} = 0"))}, at {place}. To add its mirror image, set "
                + $"{mirror}, or set the flag in the file "
                + $"({string.Join(" and ", cuts.Select(cut => cut.Name == 'x' ? "ISX = 1" : "ISY = 1"))} in GDF).");
        }

        bool isLevel = hole.Bounds.Size.Z <= shell.Tolerances.LooseLevel;
        string advice = cuts.Length > 0
            ? $"If the mesh is half a body, set {mirror}. If the hole is the deck of a hull that lies on its side, rotate the "
                + $"hull."
            : isLevel && hole.Bounds.Highest.Z >= shell.Bounds.Highest.Z - tolerance
            ? $"If that rim is the waterline or the deck edge, the body lies too deep: raise it by "
                + $"{Wording.Number(-hole.Center.Z)} m or more with translate."
            : isLevel && hole.Bounds.Lowest.Z <= shell.Bounds.Lowest.Z + tolerance
            ? $"If the body stands on the sea bed, set the water's depth to {Wording.Number(-hole.Center.Z)}. If it is upside "
                + $"down, set rotate = [180, 0, 0]."
            : "If the hull has no deck, it lies too deep or is not upright.";
        return new InputException($"The mesh has a hole of {size} at {place}, too large to close automatically. {advice} "
            + "Otherwise close it in the program that made the mesh.");
    }

    /// <summary>A column that is meshed only where it is wet has neither lid nor bottom.</summary>
    private static bool IsOpenAtTop(Shell shell) =>
        Enumerable.Range(0, shell.EdgeCount).Any(edge => shell.NextAround(edge) == edge && shell.IsRim(edge));

    /// <summary>The side of the body's box, across this axis, that the opening runs along.</summary>
    private static double? CutPlane(Hole hole, Shell shell, int axis)
    {
        double tolerance = HalfHullRepair.PlaneTolerance(shell.Bounds);
        foreach (double plane in (ReadOnlySpan<double>)[shell.Bounds.Lowest[axis], shell.Bounds.Highest[axis]])
        {
            // The side of a missing bottom lies in the plane too, but has no height.
            Vector3D[] inPlane = [.. hole.Points.Where(point => Math.Abs(point[axis] - plane) <= tolerance)];
            double length = inPlane.Zip(inPlane.Skip(1).Concat(inPlane.Take(1)), (from, to) => (to - from).Length).Sum();
            if (length >= ShareInPlane * hole.Perimeter && Math.Abs(hole.AreaVector.Normalized()[axis]) > ShareInPlane / 10
                && shell.Bounds.Size[axis] > tolerance && Bounds.Of(inPlane).Size.Z > tolerance)
            {
                return plane;
            }
        }

        return null;
    }
}
