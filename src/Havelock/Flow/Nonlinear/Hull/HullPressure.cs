using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Bernoulli's pressure on the wetted hull, from the potential's gradient between each piece's corners.
/// </summary>
internal static class HullPressure
{
    // In speeds of the ship. A sliver, or a sharp edge, would otherwise give any velocity at all.
    private const double MaxSpeed = 1.8;

    /// <summary>On each piece, without the hydrostatic part, over ρU².</summary>
    public static double[] Of(PanelPiece[] pieces, SourceField flow, Workers workers)
    {
        List<Vector3D> corners = [];
        int[] cornerOf = NumberCorners(pieces, corners);
        double[] potential = flow.Potential([.. corners], workers);
        var pressure = new double[pieces.Length];
        for (int index = 0; index < pieces.Length; index++)
        {
            (Vector3D a, Vector3D b, Vector3D c) = pieces[index].Shape;
            Vector3D area = pieces[index].Shape.TwiceArea;
            double atA = potential[cornerOf[3 * index]] - a.X;
            double atB = potential[cornerOf[(3 * index) + 1]] - b.X;
            double atC = potential[cornerOf[(3 * index) + 2]] - c.X;
            Vector3D velocity = area.Cross((atA * (c - b)) + (atB * (a - c)) + (atC * (b - a))) / area.LengthSquared;
            pressure[index] = (1 - Math.Min(velocity.LengthSquared, MaxSpeed * MaxSpeed)) / 2;
        }

        return pressure;
    }

    private static int[] NumberCorners(PanelPiece[] pieces, List<Vector3D> corners)
    {
        var numbers = new Dictionary<long, int>(pieces.Length);
        var cornerOf = new int[3 * pieces.Length];
        int next = 0;
        foreach (((Vector3D a, Vector3D b, Vector3D c), _) in pieces)
        {
            foreach (Vector3D corner in (ReadOnlySpan<Vector3D>)[a, b, c])
            {
                long key = PanelPiece.PlaceOf(corner);
                if (numbers.TryAdd(key, corners.Count))
                {
                    corners.Add(corner);
                }

                cornerOf[next++] = numbers[key];
            }
        }

        return cornerOf;
    }
}
