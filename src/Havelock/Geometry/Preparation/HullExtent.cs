using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// What must be known of a hull to put it at a draught, a depth or its equilibrium, found so that defects which end up
/// above the water do not matter. Nothing is reported: the preparation that follows says all there is to say.
/// </summary>
internal static class HullExtent
{
    // A hull is cut at so many equal steps of its height, from the top down, and then the last step is halved so often.
    private const int Steps = 8, Halvings = 3;

    /// <summary>
    /// How far the hull must rise to have a draught, or its centre of buoyancy a depth; 0 if neither is given.
    /// </summary>
    public static double Rise(Shape shape, PreparationOptions options, double? draught, double? submergence) =>
        draught is { } keelDepth ? -keelDepth - Keel(shape, options, keelDepth)
        : submergence is { } depth ? -depth - VolumeIntegrals.Of(Whole(shape, options)).Centroid.Z
        : 0;

    private static Mesh Whole(Shape shape, PreparationOptions options) =>
        HullPreparation.Repaired(shape, options with { CutAtSurface = false }, []).Mesh;

    /// <summary>The height of the hull's lowest point. A stray face under it does not count.</summary>
    private static double Keel(Shape shape, PreparationOptions options, double draught)
    {
        double lowest = BoundsOf(shape, options).Lowest.Z;
        if (shape is not MeshShape)
        {
            return lowest;
        }

        // If the cut fails, the preparation will too, and say why; or else it holds nothing but a stray face.
        Mesh? hull = Below(shape, options, lowest + draught)
            ?? Attempt(() => Whole(shape, options with { MayWrap = false }));
        return hull?.Bounds.Lowest.Z is { } keel && keel - lowest > 1e-9 * draught ? keel : lowest;
    }

    /// <summary>As much of the hull, from its keel up, as is sound. It may be open on top.</summary>
    public static Mesh Buoyant(Shape shape, PreparationOptions options)
    {
        if (shape is not MeshShape file)
        {
            return Whole(shape, options);
        }

        // Seen from above, the inside of an open hull is wet, and only a cut tells it from the outside.
        WholeBody? whole =
            Attempt(() => file.Mended(options, [], placed => MeshRepair.Whole(placed, [], mayWrap: false)));
        return whole is { IsSound: true }
            ? whole.Mesh
            : HighestCut(file, options) ?? whole?.Mesh ?? Whole(file, options);
    }

    private static Bounds BoundsOf(Shape shape, PreparationOptions options) => MeshRepair.UsedBounds(
        shape is MeshShape file ? file.Placed(options) : shape.Surface(options.Placement, []));

    private static Mesh? HighestCut(Shape shape, PreparationOptions options)
    {
        Bounds bounds = BoundsOf(shape, options);
        double step = bounds.Size.Z / Steps;
        for (int level = Steps; level > 0; level--)
        {
            double height = bounds.Lowest.Z + (level * step);
            if (Below(shape, options, height) is not { } hull)
            {
                continue;
            }

            for (int halving = 0; halving < Halvings && level < Steps; halving++)
            {
                step /= 2;
                if (Below(shape, options, height + step) is { } higher)
                {
                    hull = higher;
                    height += step;
                }
            }

            return hull;
        }

        return null;
    }

    /// <summary>
    /// The repaired hull up to a height, where the options place it, or null if it cannot be repaired.
    /// </summary>
    private static Mesh? Below(Shape shape, PreparationOptions options, double height)
    {
        Vector3D lift = height * Vector3D.UnitZ;
        PreparationOptions lowered = options with
        {
            Translation = options.Translation - lift,
            CutAtSurface = true,
            WaterDepth = double.PositiveInfinity,
            MayWrap = false,
        };
        return Attempt(() => HullPreparation.Repaired(shape, lowered, []).Mesh.Transformed(point => point + lift));
    }

    /// <summary>The result, or null if the hull is refused.</summary>
    public static T? Attempt<T>(Func<T> repair)
        where T : class
    {
        try
        {
            return repair();
        }
        catch (InputException)
        {
            return null;
        }
    }
}
