using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>A triangle of a panel. The pieces of one panel share a source density, and are listed together.</summary>
internal readonly record struct PanelPiece(Triangle Shape, int Panel)
{
    // In squares of the waterline's length. Single precision cannot place the corners of a smaller piece.
    private const double MinArea = 1e-9;

    // Points are one if they agree to this many parts of that length.
    private const double Resolution = 1e6;

    /// <summary>A number that is the same for two points of a hull if they coincide.</summary>
    public static long PlaceOf(Vector3D point)
    {
        static long Steps(double coordinate) => (long)Math.Round(coordinate * Resolution);
        return Steps(point.X) + (Steps(point.Y) << 21) + (Steps(point.Z) << 42);
    }

    /// <summary>The parts of some pieces in which a function is negative, taking it as linear on each.</summary>
    public static PanelPiece[] Clip(ReadOnlySpan<PanelPiece> pieces, Func<Vector3D, double> excess)
    {
        var kept = new List<PanelPiece>(pieces.Length);
        Span<Vector3D> outline = stackalloc Vector3D[4];
        foreach ((Triangle shape, int panel) in pieces)
        {
            int count = Outline(shape, excess, outline);
            for (int corner = 2; corner < count; corner++)
            {
                var part = new Triangle(outline[0], outline[corner - 1], outline[corner]);
                if (part.Area > MinArea)
                {
                    kept.Add(new PanelPiece(part, panel));
                }
            }
        }

        return [.. kept];
    }

    public PanelPiece Moved(Func<Vector3D, Vector3D> move) =>
        new(new Triangle(move(Shape.A), move(Shape.B), move(Shape.C)), Panel);

    private static int Outline(Triangle shape, Func<Vector3D, double> excess, Span<Vector3D> outline)
    {
        ReadOnlySpan<Vector3D> corners = [shape.A, shape.B, shape.C];
        ReadOnlySpan<double> values = [excess(shape.A), excess(shape.B), excess(shape.C)];
        int count = 0;
        for (int from = 0; from < 3; from++)
        {
            int to = (from + 1) % 3;
            if (values[from] < 0)
            {
                outline[count++] = corners[from];
            }

            if (values[from] < 0 != values[to] < 0)
            {
                double share = values[from] / (values[from] - values[to]);
                outline[count++] = corners[from] + (share * (corners[to] - corners[from]));
            }
        }

        return count;
    }
}
