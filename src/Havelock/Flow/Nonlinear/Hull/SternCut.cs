using Havelock.Geometry;

namespace Havelock.Flow;

/// <summary>
/// Where the water leaves the stern. A transom, even a raked or rounded one, is cut off whole and the hull left open.
/// </summary>
/// <param name="X">Where the cut lies.</param>
/// <param name="TransomRows">The rows of free surface behind each side; 0 for a pointed stern, which is kept.</param>
/// <param name="Pieces">What is left of the hull.</param>
internal sealed record SternCut(double X, int TransomRows, PanelPiece[] Pieces)
{
    // The stern's waterline is taken this share of U²/g above the still water, and of the panels' height at most.
    private const double WaveHeight = 0.1, MaxShareOfTop = 0.9;

    // A waterline that widens faster than this within a few of the table's intervals is a transom's.
    private const double MaxSlope = 1.5;
    private const int Intervals = 3;

    // A face belongs to the transom if its normal is this nearly aft, and it lies this near ahead of that place.
    private const double AftCosine = 0.8, TransomReach = 0.015, Clearance = 1e-4;

    public static SternCut Of(TowedHull hull, double gravity, double rowWidth)
    {
        double height = Math.Min(WaveHeight / gravity, MaxShareOfTop * hull.Top);
        double start = StartOfSides(hull, height), cut = start;
        foreach ((Triangle shape, _) in hull.Pieces)
        {
            bool isTransom = shape.Normal.X < -AftCosine
                && shape.Centroid.Z < height
                && shape.Centroid.X < start + TransomReach
                && Math.Abs(shape.Centroid.Y - hull.Centerplane) > rowWidth / 2;
            cut = isTransom ? Math.Max(cut, shape.Bounds.Highest.X + Clearance) : cut;
        }

        int rows = (int)((hull.HalfBreadth(cut, height) / rowWidth) + 0.5);
        return new SternCut(cut, rows, rows == 0 ? hull.Pieces : PanelPiece.Clip(hull.Pieces, point => cut - point.X));
    }

    private static double StartOfSides(TowedHull hull, double height)
    {
        BreadthTable table = hull.Outer;
        double Breadth(int station) => hull.HalfBreadth(table.StationX(station), height);
        bool IsGentle(int station) => Breadth(station + 1) - Breadth(station) < MaxSlope * table.StationStep;
        return table.StationX(Enumerable.Range(0, BreadthTable.Stations - Intervals)
            .FirstOrDefault(station => Breadth(station) > 0 && Enumerable.Range(station, Intervals).All(IsGentle)));
    }
}
