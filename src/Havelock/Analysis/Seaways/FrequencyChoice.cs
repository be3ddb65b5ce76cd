using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>Chooses the wave frequencies of a case that gives none, from its hulls and its seas.</summary>
internal static class FrequencyChoice
{
    // The waves between several bodies interfere, and so their flow varies faster.
    private const int InOctave = 12, InOctaveForSeveralBodies = 24;

    // In units of a sea's peak frequency: they hold 99 % of its variance.
    private const double BelowPeak = 0.55, AbovePeak = 3.2;

    // Wavenumber times size. A body follows longer waves, and reflects shorter ones or lies beneath them.
    private const double Followed = 0.5, Reflected = 6, Beneath = 6;

    // The highest frequency is lowered to this share of itself, if the panels then resolve every wave.
    private const double Concession = 0.75;

    /// <param name="designs">Every design, on its finest meshes.</param>
    /// <param name="seas">The case's.</param>
    public static double[] For(IReadOnlyList<MeshedVariant> designs, IReadOnlyList<Sea> seas)
    {
        Water water = designs[0].Case.Water;
        List<BodyResult> bodies = [.. designs.SelectMany(design => design.Bodies).Select(body => body.Result)];
        double[] peaks = [.. seas.Select(sea => 2 * Math.PI / sea.PeakPeriod)];
        double highest = Math.Max(water.Frequency(bodies.Max(HighestWavenumber)), AbovePeak * peaks.DefaultIfEmpty().Max());
        double lowest = seas.Count > 0
            ? BelowPeak * peaks.Min()
            : Math.Min(water.Frequency(Followed / bodies.Max(body => body.Mesh.Bounds.Diagonal)), highest / 4);
        int inOctave = designs[0].Bodies.Length > 1 ? InOctaveForSeveralBodies : InOctave;
        double[] ladder = [.. Enumerable.Range(0, 1 + (int)Math.Ceiling(inOctave * Math.Log2(highest / lowest)))
            .Select(step => Rounding.ToDigits(lowest * Math.Pow(2, (double)step / inOctave), 4))];
        double[] resolved =
            [.. ladder.TakeWhile(omega => designs.All(design => design.Resolution.Resolves(water.Wavenumber(omega))))];
        return resolved.LastOrDefault() >= Concession * highest ? resolved : ladder;
    }

    private static double HighestWavenumber(BodyResult body)
    {
        Bounds hull = body.Mesh.Bounds;
        double size = Math.Min(Math.Cbrt(body.Volume), Math.Min(hull.Size.X, hull.Size.Y));
        return Math.Min(Reflected / size, Beneath / Math.Max(0, -hull.Highest.Z));
    }
}
