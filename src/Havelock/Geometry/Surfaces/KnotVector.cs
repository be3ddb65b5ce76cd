namespace Havelock.Geometry;

/// <summary>The B-spline basis along one parameter, of which the part from a start to an end is used.</summary>
internal sealed record KnotVector(int Degree, double[] Knots, double Start, double End)
{
    public int PointCount => Knots.Length - Degree - 1;

    public double[] Breaks() => [Start, .. Knots.Where(knot => knot > Start && knot < End).Distinct(), End];

    /// <summary>Fills in the Degree + 1 functions that are not zero, and returns the index of the first.</summary>
    public int Basis(double t, Span<double> values)
    {
        int span = SpanOf(t);

        // The recurrence of Cox and de Boor (de Boor 1972).
        values[0] = 1;
        for (int degree = 1; degree <= Degree; degree++)
        {
            double carried = 0;
            for (int index = 0; index < degree; index++)
            {
                double right = Knots[span + index + 1], left = Knots[span + index + 1 - degree];
                double share = values[index] / (right - left);
                values[index] = carried + ((right - t) * share);
                carried = (t - left) * share;
            }

            values[degree] = carried;
        }

        return span - Degree;
    }

    // The last knot that is not above t, and that begins an interval with some length.
    private int SpanOf(double t)
    {
        int low = Degree, high = PointCount - 1;
        t = Math.Max(t, Knots[Degree]);
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (Knots[middle] <= t && Knots[middle] < Knots[PointCount])
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return low;
    }
}
