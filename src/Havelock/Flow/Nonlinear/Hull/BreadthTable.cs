using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The outermost half-breadth of one side of a hull, at evenly spaced stations and heights.</summary>
internal sealed class BreadthTable
{
    public const int Stations = 501;

    private const int Heights = 400;

    // The table stops this far inside the hull's ends and top, where a section would be degenerate.
    private const double EndInset = 1e-5, TopInset = 1e-6;

    private readonly float[] breadths = new float[Stations * Heights];
    private readonly double aft, keel, heightStep;

    /// <param name="pieces">The hull.</param>
    /// <param name="extent">Its bounds.</param>
    /// <param name="centerplane">The y from which breadths are measured.</param>
    /// <param name="side">1 to measure to port, -1 to starboard.</param>
    public BreadthTable(PanelPiece[] pieces, Bounds extent, double centerplane, int side)
    {
        aft = extent.Lowest.X + EndInset;
        keel = extent.Lowest.Z;
        StationStep = (extent.Size.X - (2 * EndInset)) / (Stations - 1);
        heightStep = (extent.Size.Z - TopInset) / (Heights - 1);
        foreach (PanelPiece piece in pieces)
        {
            Enter(piece.Moved(point => point with { Y = side * (point.Y - centerplane) }).Shape);
        }
    }

    public double StationStep { get; }

    public double StationX(int station) => aft + (station * StationStep);

    /// <summary>Zero ahead of the hull; elsewhere beyond the table, its nearest value.</summary>
    public double At(double x, double z)
    {
        double place = Math.Clamp((z - keel) / heightStep, 0, Heights - 1);
        int below = Math.Min((int)place, Heights - 2);
        return double.Lerp(AtHeight(x, below), AtHeight(x, below + 1), place - below);
    }

    /// <summary>The lowest height at which the section at x is as wide as this; its top if it never is.</summary>
    public double Bottom(double x, double halfBreadth)
    {
        double widest = 0;
        for (int height = 0; height < Heights; height++)
        {
            double breadth = AtHeight(x, height);
            if (breadth > widest && breadth >= halfBreadth)
            {
                double above = height == 0 ? 0 : (breadth - halfBreadth) / (breadth - widest);
                return keel + ((height - above) * heightStep);
            }

            widest = Math.Max(widest, breadth);
        }

        return keel + ((Heights - 1) * heightStep);
    }

    private double AtHeight(double x, int height)
    {
        double place = Math.Max((x - aft) / StationStep, 0);
        if (!(place <= Stations - 1))
        {
            return 0;
        }

        int station = Math.Min((int)place, Stations - 2), entry = (station * Heights) + height;
        return double.Lerp(breadths[entry], breadths[entry + Heights], place - station);
    }

    private void Enter(Triangle shape)
    {
        ReadOnlySpan<Vector3D> corners = [shape.A, shape.B, shape.C];
        Span<Vector3D> ends = stackalloc Vector3D[2];
        Bounds box = shape.Bounds;
        int last = Math.Min(Stations - 1, (int)Math.Floor((box.Highest.X - aft) / StationStep));
        for (int station = Math.Max(0, (int)((box.Lowest.X - aft) / StationStep)); station <= last; station++)
        {
            double x = StationX(station);
            int found = 0;
            for (int corner = 0; corner < 3; corner++)
            {
                Vector3D from = corners[corner], to = corners[(corner + 1) % 3];
                if (from.X < x != to.X < x)
                {
                    ends[found++] = from + ((x - from.X) / (to.X - from.X) * (to - from));
                }
            }

            if (found == 2 && ends[0].Z != ends[1].Z)
            {
                Enter(station, ends[0], ends[1]);
            }
        }
    }

    private void Enter(int station, Vector3D from, Vector3D to)
    {
        int first = Math.Max(0, (int)Math.Ceiling((Math.Min(from.Z, to.Z) - keel) / heightStep));
        int last = Math.Min(Heights - 1, (int)Math.Floor((Math.Max(from.Z, to.Z) - keel) / heightStep));
        for (int height = first; height <= last; height++)
        {
            double share = (keel + (height * heightStep) - from.Z) / (to.Z - from.Z);
            ref float entry = ref breadths[(station * Heights) + height];
            entry = Math.Max(entry, (float)double.Lerp(from.Y, to.Y, share));
        }
    }
}
