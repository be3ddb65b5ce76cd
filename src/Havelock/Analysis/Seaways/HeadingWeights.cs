using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>Shares a sea's energy among the headings that were solved, or their mirror images.</summary>
/// <param name="headings">The solved headings, in degrees.</param>
/// <param name="mirrors">Whether the bodies answer a wave from starboard as they do its mirror image from port.</param>
internal sealed class HeadingWeights(IReadOnlyList<double> headings, bool mirrors)
{
    // No rule follows a response across a wider gap.
    private const double WidestGap = 45, SameHeading = 1e-6;

    /// <summary>The weights, which sum to 1, for a sea with this mean heading.</summary>
    /// <exception cref="InputException">The solved headings do not cover the sea.</exception>
    public List<(double Heading, bool Mirrored, double Weight)> Of(Sea sea, double mean)
    {
        // Each known direction as its angle from the mean; a solved heading is preferred to a mirror image.
        var known = headings.Select(heading => (Heading: heading, Mirrored: false))
            .Concat(mirrors ? headings.Select(heading => (Heading: heading, Mirrored: true)) : [])
            .Select(direction =>
                (direction, Angle: Math.IEEERemainder((direction.Mirrored ? -direction.Heading : direction.Heading) - mean, 360)))
            .DistinctBy(entry => Math.Round(entry.Angle / SameHeading)).OrderBy(entry => entry.Angle).ToList();
        if (sea.Spreading is not { } power)
        {
            return known.FindIndex(entry => Math.Abs(entry.Angle) < SameHeading) is >= 0 and var found
                ? [(known[found].direction.Heading, known[found].direction.Mirrored, 1)]
                : throw Refusal(
                    sea, Text.Invariant($"A sea has the heading {mean}, which is not among those of [waves]. Add it there."));
        }

        double Spread(double angle) => Math.Pow(Math.Max(0, double.CosPi(angle / 180)), power);
        double[] linear = new double[known.Count], trapezoid = new double[known.Count];
        for (int i = -1; i < known.Count; i++)
        {
            double from = i < 0 ? known[^1].Angle - 360 : known[i].Angle,
                to = i + 1 < known.Count ? known[i + 1].Angle : known[0].Angle + 360;
            double start = Math.Max(from, -90), end = Math.Min(to, 90);
            if (end - start < SameHeading)
            {
                continue;
            }

            if (to - from > WidestGap + SameHeading)
            {
                throw Refusal(sea, Text.Invariant(
                    $"A short-crested sea with the mean heading {mean} needs waves from {mean - 90} to {mean + 90} degrees, at " +
                    $"most {WidestGap} apart, but [waves] has none between {mean + start:G4} and {mean + end:G4}. Add headings " +
                    $"there, such as " +
                    $"{{ from = 0, to = 345, count = 24 }}, or name the sea's own headings."));
            }

            GaussRule rule = GaussRule.Of(16);
            linear[(i + known.Count) % known.Count] +=
                rule.Integrate(angle => Spread(angle) * (to - angle) / (to - from), start, end);
            linear[(i + 1) % known.Count] += rule.Integrate(angle => Spread(angle) * (angle - from) / (to - from), start, end);
            trapezoid[(i + known.Count) % known.Count] += Spread(from) * (to - from);
            trapezoid[(i + 1) % known.Count] += Spread(to) * (to - from);
        }

        double[] weights = Blended(linear, trapezoid, [.. known.Select(entry => entry.Angle)], power);
        return [.. known.Select((entry, i) => (entry.direction.Heading, entry.direction.Mirrored, Weight: weights[i]))
            .Where(entry => entry.Weight > 0)];
    }

    /// <summary>
    /// Weights for responses that are linear between headings widen the spread, and the trapezoid rule's may narrow it. This is
    /// the blend whose mean of sin² is the sea's own, so a response that goes as the sine or the cosine is summed exactly.
    /// </summary>
    private static double[] Blended(double[] linear, double[] trapezoid, double[] angles, double power)
    {
        double MeanSquareSine(double[] weights) =>
            weights.Zip(angles, (weight, angle) => weight * Math.Pow(double.SinPi(angle / 180), 2)).Sum() / weights.Sum();
        double share = (MeanSquareSine(linear) - (1 / (power + 2))) / (MeanSquareSine(linear) - MeanSquareSine(trapezoid));
        (double linearTotal, double trapezoidTotal) = (linear.Sum(), trapezoid.Sum());
        return [.. linear.Zip(trapezoid, (first, second) =>
            share > 0 ? double.Lerp(first / linearTotal, second / trapezoidTotal, Math.Min(share, 1)) : first / linearTotal)];
    }

    private static InputException Refusal(Sea sea, string message) =>
        new(sea.Origin is null ? message : $"{sea.Origin}: {message}");
}
