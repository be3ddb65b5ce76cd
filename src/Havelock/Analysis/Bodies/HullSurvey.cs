using System.Globalization;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>
/// A first guess at how a hull from a file lies in the water, for the user to check. Each guess comes with its reason.
/// </summary>
internal sealed class HullSurvey
{
    // Few hulls are longer in metres, and few models shorter in millimetres.
    private const double LongestInMeters = 700;

    // Of the hull's size along the same axis.
    private const double Near = 0.01;

    // Of its depth from keel to deck.
    private const double TypicalDraught = 0.55;

    // A sonar dome under the baseline is less of the area than this, and the wetted part of a hull is more.
    private const double MinWetShare = 0.15;

    // Of the length times the breadth.
    private const double MinDeck = 0.3;

    // Raw, since a hull that is only half there, or on its side, cannot be mended until it is placed.
    private readonly Mesh raw;

    /// <param name="shape">The hull.</param>
    /// <param name="draught">The height of the waterline that its file states, if any.</param>
    public HullSurvey(Shape shape, double? draught)
    {
        raw = shape.Surface(Placement.Identity, []);
        Body = new Body(shape);
        var form = new HullForm(raw);
        GuessUnits(form.Bounds.Size);

        // Offsets and profiles have their axes by definition.
        if (shape is MeshShape)
        {
            GuessAxes(form);
            GuessHalf();
        }

        var placed = new HullForm(HalfHullRepair.Completed(raw, Body.Mirror).Transformed(Placement.Apply));
        GuessDraught(placed, draught);
        SeemsTailFirst = IsRound(placed) && placed.ForwardShift < -Near;
    }

    public Body Body { get; private set; }

    /// <summary>By the case key that each explains.</summary>
    public Dictionary<string, string> Reasons { get; } = [];

    /// <summary>Whether it is a vehicle with its blunter end aft, as from a table that starts at the nose.</summary>
    public bool SeemsTailFirst { get; }

    private Placement Placement => Placement.Of(Body.Scale, Body.Rotation, Body.Translation);

    // A ship's decks are wider than its flat of bottom. A hull without a deck shows the same flat from both sides.
    private static bool IsUpsideDown(HullForm form) =>
        form.Bounds.Size.X > 3 * form.Bounds.Size.Y && form.FlatShares() is (var top, > MinDeck and var bottom)
        && bottom > 1.2 * top;

    private static bool IsRound(HullForm form) =>
        form.Bounds.Size.X > 2 * form.Bounds.Size.Z && form.FlatShares().Top < MinDeck && form.IsSymmetric(2);

    private void GuessUnits(Vector3D size)
    {
        if (Math.Max(size.X, Math.Max(size.Y, size.Z)) is > LongestInMeters and var longest)
        {
            Body = Body with { Scale = 0.001 };
            Reasons["units"] = Text.Invariant($"the hull is {longest:0} units long, which suggests millimetres");
        }
    }

    private void GuessAxes(HullForm form)
    {
        // Nearly every hull is the same to port and starboard, or is half of one that is.
        bool isAcrossY = form.IsSymmetric(1) || HalfHullRepair.Needed(raw, up: 2, onlyAtOrigin: true) is "y" or "xy";
        Vector3D size = form.Bounds.Size;
        if (isAcrossY)
        {
            TurnIf(IsUpsideDown(form), new(180, 0, 0), "the wider flat, usually the deck, is underneath, so z may be down");
            return;
        }

        bool standsOnY = Math.Abs(form.Bounds.Lowest.Y) < Near * size.Y;
        TurnIf(size.Z > 2.5 * size.X && size.Z > 2.5 * size.Y && form.IsSymmetric(0) && form.Bounds.Highest.Z > Near * size.Z,
            new(90, 0, 90), "the hull is long in z and symmetric in x, so y may be up; check that the bow is at +x");
        TurnIf(size.Y > 2.5 * size.X && form.IsSymmetric(0),
            new(0, 0, -90), "the hull is long in y; check that the bow is at +x");
        TurnIf(form.IsSymmetric(2), new(90, 0, 0), "the hull is symmetric in z but not in y, so y may be up");
        TurnIf(standsOnY && size.X > 3 * size.Y && HalfAcross(up: 1) == "z",
            new(90, 0, 0), "the hull stands on y = 0 and is open across z, so y may be up");
    }

    /// <summary>The first guess stands.</summary>
    private void TurnIf(bool isLikely, Vector3D rotation, string reason)
    {
        if (isLikely && Reasons.TryAdd("rotate", reason))
        {
            Body = Body with { Rotation = rotation };
        }
    }

    /// <summary>The axes across which the hull ends at the origin, open or walled off, if this one is upright.</summary>
    private string? HalfAcross(int up)
    {
        int across = up == 1 ? 2 : 1;
        return HalfHullRepair.Needed(raw, up, onlyAtOrigin: true)
            ?? (HalfHullRepair.IsWalledOff(raw, across) ? $"{"xyz"[across]}" : null);
    }

    private void GuessHalf()
    {
        if (HalfAcross(Placement.AxisNearest(2)) is { } mirror)
        {
            Body = Body with { Mirror = mirror };
            Reasons["mirror"] = $"the file seems to hold only {(mirror.Length == 1 ? "one side" : "a quarter")} of the hull";
        }
    }

    private void GuessDraught(HullForm form, double? stated)
    {
        Bounds box = form.Bounds;
        double height = box.Size.Z;
        if (stated is { } waterline && waterline > box.Lowest.Z && Body.Scale == 1)
        {
            Raise(-waterline, "G6", "the draught that the file states");
        }
        else if (box.Highest.Z > Near * height && IsRound(form))
        {
            Raise(-box.Highest.Z - height, "G3", "a guess: a submerged vehicle, with its own height of water above it");
        }
        else if (form.WetShare < MinWetShare)
        {
            Raise(-box.Lowest.Z - (TypicalDraught * height), "G3",
                Text.Invariant($"a guess: it floats at {TypicalDraught:0%} of its height; put the true waterline at z = 0"));
        }
    }

    private void Raise(double rise, string digits, string reason)
    {
        double rounded = double.Parse(rise.ToString(digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        Body = Body with { Translation = rounded * Vector3D.UnitZ };
        Reasons["translate"] = reason;
    }
}
