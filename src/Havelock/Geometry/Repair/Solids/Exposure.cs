using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>How much open water a piece of a shell sees from each of its sides.</summary>
/// <param name="Front">The share of the rays from the side that it faces which get clear of the body.</param>
/// <param name="Back">The same from its other side.</param>
/// <param name="WetOnOneSide">How many of the places tried have water on just one side.</param>
/// <param name="WetOnBothSides">How many have it on both.</param>
internal readonly record struct Exposure(double Front, double Back, int WetOnOneSide, int WetOnBothSides)
{
    // A few rays may leak through a small hole. A side is wet where many more than that get out.
    private const double LeakingShare = 0.02, WetShare = 0.15;

    // The inside of a duct sees less water than its outside, but the inside of a hull with a hole sees far less.
    private const double BothSidesRatio = 0.3;

    private const int SamplesOfWhole = 200, MinSamples = 12;

    /// <summary>Whether no water reaches it, as none does an inner deck.</summary>
    public bool IsHidden => Front + Back <= LeakingShare && WetOnOneSide + WetOnBothSides == 0;

    /// <summary>Whether it has water on both sides wherever it is wet, as a fin without thickness does.</summary>
    public bool IsSheet => WetOnBothSides > WetOnOneSide
        || (WetOnBothSides > 0 && Math.Min(Front, Back) > BothSidesRatio * Math.Max(Front, Back));

    public static Exposure Of(Piece piece, Shell shell, RayCaster rays)
    {
        int samples = MinSamples + (int)(SamplesOfWhole * piece.Area / shell.Area);
        Exposure sum = default;
        int turn = 0;
        foreach ((Vector3D point, Vector3D normal) in piece.Samples(samples))
        {
            double front = rays.OpenShare(point, normal, turn);
            double back = rays.OpenShare(point, -normal, turn++);
            int wetSides = (front >= WetShare ? 1 : 0) + (back >= WetShare ? 1 : 0);
            sum = new Exposure(
                sum.Front + (front / samples),
                sum.Back + (back / samples),
                sum.WetOnOneSide + (wetSides == 1 ? 1 : 0),
                sum.WetOnBothSides + (wetSides == 2 ? 1 : 0));
        }

        return sum;
    }
}
