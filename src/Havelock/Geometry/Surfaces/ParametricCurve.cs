using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A curve in space, or with z = 0 in the plane of a surface's parameters.</summary>
/// <param name="At">The point at a parameter.</param>
/// <param name="Breaks">Rising parameters from its start to its end, between which it is smooth.</param>
internal sealed record ParametricCurve(Func<double, Vector3D> At, double[] Breaks)
{
    public double Start => Breaks[0];

    public double End => Breaks[^1];

    /// <summary>Through the points, with the parameter 0 at the first, 1 at the second and so on.</summary>
    public static ParametricCurve Polygon(params Vector3D[] points) => new(
        t =>
        {
            int side = Math.Clamp((int)t, 0, points.Length - 2);
            return points[side] + ((t - side) * (points[side + 1] - points[side]));
        },
        [.. Enumerable.Range(0, points.Length).Select(index => (double)index)]);

    /// <summary>Breaks for an angle, at most an eighth of a turn apart.</summary>
    public static double[] AngleBreaks(double start, double end, double fullTurn = Math.Tau) =>
        Subdivided([start, end], (int)Math.Clamp(Math.Ceiling((8 * (end - start) / fullTurn) - 1e-6), 1, 16));

    /// <summary>With each interval cut into equal parts.</summary>
    public static double[] Subdivided(double[] breaks, int parts)
    {
        var values = new double[((breaks.Length - 1) * parts) + 1];
        for (int index = 0; index < values.Length - 1; index++)
        {
            values[index] =
                double.Lerp(breaks[index / parts], breaks[(index / parts) + 1], (double)(index % parts) / parts);
        }

        values[^1] = breaks[^1];
        return values;
    }

    /// <summary>The interval of rising values that holds one, or else the nearest.</summary>
    public static int IntervalOf(ReadOnlySpan<double> values, double value) =>
        Math.Clamp(values.BinarySearch(value) is var found && found >= 0 ? found : ~found - 1, 0, values.Length - 2);

    /// <summary>One after another, each taking up the parameter where the last left it.</summary>
    public static ParametricCurve Joined(IReadOnlyList<ParametricCurve> parts)
    {
        var starts = new double[parts.Count + 1];
        List<double> breaks = [0];
        foreach ((int index, ParametricCurve part) in parts.Index())
        {
            breaks.AddRange(part.Breaks.Skip(1).Select(t => starts[index] + t - part.Start));
            starts[index + 1] = breaks[^1];
        }

        Vector3D At(double t)
        {
            int index = IntervalOf(starts, t);
            return parts[index].At(parts[index].Start + t - starts[index]);
        }

        return new ParametricCurve(At, [.. breaks]);
    }

    public ParametricCurve Moved(Placement placement) =>
        placement == Placement.Identity ? this : this with { At = t => placement.Apply(At(t)) };

    public ParametricCurve Reversed() => new(t => At(-t), [.. Breaks.Reverse().Select(t => -t)]);

    /// <summary>The same curve, with a parameter from 0 to 1.</summary>
    public ParametricCurve Normalized() =>
        new(share => At(double.Lerp(Start, End, share)), [.. Breaks.Select(t => (t - Start) / (End - Start))]);

    /// <summary>The same curve, with the share of its length as the parameter.</summary>
    public ParametricCurve ByLength()
    {
        const int parts = 32;
        double[] parameters = Subdivided(Breaks, parts);
        var lengths = new double[parameters.Length];
        for (int index = 1; index < lengths.Length; index++)
        {
            lengths[index] = lengths[index - 1] + (At(parameters[index]) - At(parameters[index - 1])).Length;
        }

        Vector3D AtLength(double length)
        {
            int step = IntervalOf(lengths, length);
            double share = lengths[step + 1] > lengths[step]
                ? (length - lengths[step]) / (lengths[step + 1] - lengths[step])
                : 0;
            return At(double.Lerp(parameters[step], parameters[step + 1], share));
        }

        double[] breaks = [.. lengths.Where((_, index) => index % parts == 0).Distinct()];
        return (lengths[^1] > 0 ? new ParametricCurve(AtLength, breaks) : this).Normalized();
    }

    /// <summary>Some points along it, at least so many, which take in its breaks.</summary>
    public IEnumerable<Vector3D> Samples(int count) => Subdivided(Breaks, 1 + (count / Breaks.Length)).Select(At);
}
