using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>
/// Guesses which of a file's axes is up and which runs along the hull, from its symmetry and its proportions.
/// </summary>
internal static class AxesGuess
{
    // Shares of the area without an image: of a symmetric hull, and of one that is so but for a crane or a sensor.
    private const double Symmetric = 0.03, NearlySymmetric = 0.2;

    // A hull so many times as long as it is wide has a length.
    private const double Slender = 2;

    // Of the plan: a round hull looks level over less than this.
    private const double RoundTop = 0.3;

    private const double Near = 0.01;

    private static readonly Vector3D YUp = new(90, 0, 0), YUpAlongZ = new(90, 0, 90), AlongY = new(0, 0, -90);

    /// <summary>
    /// The turn that puts z up, or down, and the length along x, with its reason; or null if none is needed.
    /// </summary>
    /// <param name="raw">In the file's axes.</param>
    /// <param name="statedUp">
    /// What the file says is up. Some programs write it regardless, so the form can overrule it.
    /// </param>
    public static (Vector3D Rotation, string Reason)? Of(Mesh raw, Vector3D? statedUp)
    {
        var form = new HullForm(raw);
        Vector3D size = form.Bounds.Size;
        double[] asymmetry = [.. Enumerable.Range(0, 3).Select(form.Asymmetry)];
        bool IsSymmetric(int axis) =>
            asymmetry[axis] <= Symmetric
                || (asymmetry[axis] <= NearlySymmetric && asymmetry[axis] <= 2 * asymmetry.Min());
        bool IsLong(int axis) => size[axis] > Slender * Math.Max(size[(axis + 1) % 3], size[(axis + 2) % 3]);
        bool IsOpenAtWaterline() => form.Bounds.Highest.Z <= Near * size.Z
            && HalfHullRepair.Needed(raw, up: 1, onlyAtOrigin: true)?.Contains('z', StringComparison.Ordinal) == true;
        bool isYStated = statedUp is { Y: > 0.5 };

        if (statedUp is { X: > 0.5 } && !IsLong(0))
        {
            return (size.Y > size.Z ? new(0, -90, -90) : new(0, -90, 0), "the file says that x is up");
        }

        // Nearly every hull is the same to port and starboard, or is half of one that is.
        string? open = HalfHullRepair.Needed(raw, up: 2, onlyAtOrigin: IsSymmetric(2) || IsSymmetric(0));
        bool isAcrossY = IsSymmetric(1) || (open is "y" or "xy" && !(isYStated && IsSymmetric(2)));
        if (isYStated && !IsLong(1) && (!isAcrossY || IsSymmetric(2) || (IsSymmetric(0) && IsLong(2))))
        {
            bool isAlongZ = IsSymmetric(0) && !IsLong(0) && (!IsSymmetric(2) || size.Z > size.X);

            // A glider's span may exceed its length, but no hull is far shorter than it is both wide and high.
            return isAlongZ && Slender * size.Z < Math.Min(size.X, size.Y)
                ? (AlongY, "the file says that y is up, but the hull is flat in z and symmetric in x")
                : (isAlongZ ? YUpAlongZ : YUp, "the file says that y is up");
        }

        if (size.Y > Slender * size.X && size.Y > size.Z
            && (!isAcrossY || (IsSymmetric(0) && IsLong(1) && form.FlatTopShare < RoundTop)))
        {
            return (AlongY, "the hull is long in y");
        }

        return isAcrossY ? null
            : IsSymmetric(0) && IsLong(2) && !IsOpenAtWaterline()
                ? (YUpAlongZ, "the hull is long in z and symmetric in x, so y may be up")
            : IsSymmetric(2) ? (YUp, "the hull is symmetric in z but not in y, so y may be up")
            : size.X > 3 * size.Y && Math.Abs(form.Bounds.Lowest.Y) < Near * size.Y && Half(raw, up: 1, along: 0) == "z"
                ? (YUp, "the hull stands on y = 0 and is open across z, so y may be up")
            : null;
    }

    /// <summary>The reason to think that an upright hull has z pointing down, or null.</summary>
    public static string? UpsideDown(HullForm form)
    {
        // Of the plan. A ship's decks are wider than its flat of bottom.
        const double minDeck = 0.35, deckRatio = 1.2;
        bool isSlender = form.Bounds.Size.X > Slender * form.Bounds.Size.Y;

        // A dome that is not slender, with its rim under water, stands on the sea bed.
        return form.IsDome && (isSlender || form.Bounds.Lowest.Z > -Near * form.Bounds.Size.Z)
                ? "the hull is open underneath, so z may be down"
            : isSlender && form.Bounds.Size.X > 2.5 * form.Bounds.Size.Y && form.FlatBottomShare > minDeck
                && form.FlatBottomShare > deckRatio * form.FlatTopShare && form.DeckHeight > form.Bounds.Center.Z
                ? "the wider flat, usually the deck, is underneath, so z may be down"
            : null;
    }

    /// <summary>
    /// The file's axes across which the hull is cut off, open or with a wall, or null if it is whole.
    /// </summary>
    /// <param name="raw">In the file's axes.</param>
    /// <param name="up">The axis that is upright once the hull is placed.</param>
    /// <param name="along">The axis of its length.</param>
    public static string? Half(Mesh raw, int up, int along)
    {
        int across = 3 - up - along;
        char acrossName = "xyz"[across];
        char alongName = "xyz"[along];

        // The flat side of a whole hull may have open edges too, but then so has its other side.
        bool isHalf = HalfHullRepair.IsWalledOff(raw, across)
            || (HalfHullRepair.Needed(raw, up)?.Contains(acrossName, StringComparison.Ordinal) == true
                && new HullForm(raw).Asymmetry(across) > Symmetric);
        Vector3D size = MeshRepair.UsedBounds(raw).Size;
        bool isCutAmidships =
            HalfHullRepair.Needed(raw, up, onlyAtOrigin: true)?.Contains(alongName, StringComparison.Ordinal) == true
                && !OpeningAdvice.MayHaveTransom(size[along], (isHalf ? 2 : 1) * size[across]);
        string axes = string.Concat(
            "xyz".Where(name => (isHalf && name == acrossName) || (isCutAmidships && name == alongName)));
        return axes.Length > 0 ? axes : null;
    }
}
