using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A stretch of a face's boundary, as a fine polyline both in the surface's parameters and in space.</summary>
/// <remarks>
/// A place on it is a fraction of its length in space, which is the same for the face on its other side.
/// </remarks>
internal sealed class TrimEdge
{
    private readonly double[] distances;

    public TrimEdge(Uv[] parameters, Vector3D[] points)
    {
        Parameters = parameters;
        Points = points;
        distances = new double[points.Length];
        for (int index = 1; index < points.Length; index++)
        {
            distances[index] = distances[index - 1] + (points[index] - points[index - 1]).Length;
        }
    }

    public Uv[] Parameters { get; }

    public Vector3D[] Points { get; }

    public double Length => distances[^1];

    public double FractionOf(int index) => distances[index] / Length;

    public Vector3D PointAt(double fraction)
    {
        (int step, double share) = Locate(fraction);
        return Points[step] + (share * (Points[step + 1] - Points[step]));
    }

    public Uv ParametersAt(double fraction)
    {
        (int step, double share) = Locate(fraction);
        return Uv.Between(Parameters[step], Parameters[step + 1], share);
    }

    /// <summary>The indices of the polyline's points that lie between two fractions.</summary>
    public (int First, int Last) IndicesBetween(double from, double to)
    {
        (int last, double share) = Locate(to);
        return (Locate(from).Step + 1, share > 0 ? last : last - 1);
    }

    public (double Fraction, double Distance) Nearest(Vector3D point)
    {
        (double Fraction, double Distance) best = (0, double.PositiveInfinity);
        for (int step = 0; step < Points.Length - 1; step++)
        {
            (double share, double distance) = NearestOnChord(Points[step], Points[step + 1], point);
            if (distance < best.Distance)
            {
                best = (double.Lerp(distances[step], distances[step + 1], share) / Length, distance);
            }
        }

        return best;
    }

    /// <summary>How far along a chord its nearest point lies, from 0 to 1, and how far away that is.</summary>
    public static (double Share, double Distance) NearestOnChord(Vector3D from, Vector3D to, Vector3D point)
    {
        Vector3D chord = to - from;
        double share = chord == default ? 0 : Math.Clamp((point - from).Dot(chord) / chord.LengthSquared, 0, 1);
        return (share, (from + (share * chord) - point).Length);
    }

    public TrimEdge Part(double from, double to)
    {
        (int first, int last) = IndicesBetween(from, to);
        Range inner = first..Math.Max(first, last + 1);
        return new TrimEdge(
            [ParametersAt(from), .. Parameters[inner], ParametersAt(to)],
            [PointAt(from), .. Points[inner], PointAt(to)]);
    }

    public TrimEdge Reversed() => new([.. Parameters.Reverse()], [.. Points.Reverse()]);

    public TrimEdge Shifted(Uv shift) =>
        shift == default ? this : new TrimEdge(Array.ConvertAll(Parameters, at => at + shift), Points);

    private (int Step, double Share) Locate(double fraction)
    {
        if (fraction is <= 0 or >= 1)
        {
            return fraction <= 0 ? (0, 0) : (distances.Length - 2, 1);
        }

        int step = ParametricCurve.IntervalOf(distances, fraction * Length);
        double stepLength = distances[step + 1] - distances[step];
        return (step, stepLength > 0 ? ((fraction * Length) - distances[step]) / stepLength : 0);
    }
}
