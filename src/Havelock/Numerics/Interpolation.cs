namespace Havelock.Numerics;

/// <summary>Finding a place in a table, and passing smoothly from one value to another.</summary>
internal static class Interpolation
{
    /// <summary>The interval between rising values that holds x, or else the nearest.</summary>
    public static int Interval(ReadOnlySpan<double> rising, double x)
    {
        int found = rising.BinarySearch(x);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, rising.Length - 2);
    }

    /// <summary>That interval, and the share of it that lies below x: under 0 or over 1 beyond the ends.</summary>
    public static (int Interval, double Share) Locate(ReadOnlySpan<double> rising, double x)
    {
        int interval = Interval(rising, x);
        return (interval, (x - rising[interval]) / (rising[interval + 1] - rising[interval]));
    }

    /// <summary>Straight between the values at two or more rising nodes, and level beyond the ends.</summary>
    public static double Linear(ReadOnlySpan<double> rising, ReadOnlySpan<double> values, double x)
    {
        (int interval, double share) = Locate(rising, x);
        return double.Lerp(values[interval], values[interval + 1], Math.Clamp(share, 0, 1));
    }

    /// <summary>The value at a point of the polynomial that is 1 at one of the nodes and 0 at the others.</summary>
    public static double LagrangeValue(ReadOnlySpan<double> nodes, int one, double point)
    {
        double value = 1;
        for (int other = 0; other < nodes.Length; other++)
        {
            value *= other == one ? 1 : (point - nodes[other]) / (nodes[one] - nodes[other]);
        }

        return value;
    }

    /// <summary>The slope of that polynomial.</summary>
    public static double LagrangeSlope(ReadOnlySpan<double> nodes, int one, double point)
    {
        double value = 1, slope = 0;
        for (int other = 0; other < nodes.Length; other++)
        {
            if (other != one)
            {
                double apart = nodes[one] - nodes[other], factor = (point - nodes[other]) / apart;
                slope = (slope * factor) + (value / apart);
                value *= factor;
            }
        }

        return slope;
    }

    /// <summary>Rises smoothly from 0 at 0 to 1 at 1, and is level beyond.</summary>
    public static double SmoothStep(double t) => t <= 0 ? 0 : t >= 1 ? 1 : t * t * (3 - (2 * t));

    /// <summary>Falls smoothly from 1 at 0 to 0 at 1, and is level beyond.</summary>
    public static double Fade(double t) => 1 - SmoothStep(t);
}
