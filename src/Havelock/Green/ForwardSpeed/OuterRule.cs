using System.Numerics;
using Havelock.Numerics;

namespace Havelock.Green;

/// <summary>
/// A quadrature over the wavenumber α along x. The range is cut at the real singular points and halved until each piece
/// suits a Gauss rule; at a singular end α runs as the square of the rule's variable, which removes an inverse square root.
/// </summary>
internal sealed class OuterRule
{
    /// <summary>The nodes in a piece, and so a whole number of vectors.</summary>
    public const int PieceSize = 16;

    /// <summary>The radians that an integrand may turn through on a piece, for an error of 1e-9.</summary>
    public const double UsualPhase = 28;

    // Squaring the variable nearly doubles the rate of turning at the far end.
    private const double SingularPhaseShare = 4.0 / 7;

    // A singularity whose distances from a piece's two ends add up to this many lengths costs the rule about 1e-12.
    private const double MinSingularDistance = 1.4;

    // Of a piece's distance from zero; below this its nodes would run together.
    private const double ShortestPiece = 1e-9;

    private readonly MovingSurface surface;
    private readonly Separations reach;
    private readonly Complex[] singular;
    private readonly double decay, maxPhase, highest;

    /// <param name="surface">The frequency and speed.</param>
    /// <param name="reach">The points that the rule must serve.</param>
    /// <param name="decay">Waves that have decayed by more than exp(-decay) at the least depth are left out.</param>
    /// <param name="positiveOnly">True covers α > 0 with doubled weights, for integrands that mirror about zero.</param>
    /// <param name="maxPhase">The radians that a piece may span.</param>
    public OuterRule(MovingSurface surface, Separations reach, double decay, bool positiveOnly, double maxPhase = UsualPhase)
    {
        (this.surface, this.reach, this.decay, this.maxPhase) = (surface, reach, decay, maxPhase);
        (singular, highest) = (surface.SingularPoints(), decay / reach.MinDepth);
        for (double start = positiveOnly ? 0 : -highest; start < highest;)
        {
            double end = highest;
            foreach (Complex point in singular)
            {
                end = point.Imaginary == 0 && point.Real > start ? Math.Min(end, point.Real) : end;
            }

            Cover(start, end, positiveOnly ? 2 : 1);
            start = end;
        }
    }

    /// <summary>The nodes at which waves radiate and are not too short to matter.</summary>
    public Nodes Radiating { get; } = new([], []);

    /// <summary>All the others.</summary>
    public Nodes Local { get; } = new([], []);

    private static double Distance(Complex point, double alpha) =>
        Math.Sqrt(((point.Real - alpha) * (point.Real - alpha)) + (point.Imaginary * point.Imaginary));

    private void Cover(double start, double end, double factor)
    {
        bool singularStart = false, singularEnd = false, crowded = false;
        double length = end - start, middle = start + (length / 2);
        foreach (Complex point in singular)
        {
            bool atStart = point.Imaginary == 0 && point.Real == start, atEnd = point.Imaginary == 0 && point.Real == end;
            (singularStart, singularEnd) = (singularStart || atStart, singularEnd || atEnd);
            crowded |= !atStart && !atEnd && Distance(point, start) + Distance(point, end) < MinSingularDistance * length;
        }

        double limit = singularStart || singularEnd ? SingularPhaseShare * maxPhase : maxPhase;
        if ((crowded || (singularStart && singularEnd) || Phase(start, end) > limit) && length > ShortestPiece * Math.Abs(middle))
        {
            Cover(start, middle, factor);
            Cover(middle, end, factor);
            return;
        }

        GaussRule rule = GaussRule.Of(PieceSize);
        Nodes nodes = surface.Nu(middle) > Math.Abs(middle) && MinNu(start, end) < highest ? Radiating : Local;
        for (int i = 0; i < PieceSize; i++)
        {
            double u = rule.Nodes[i];
            nodes.Alphas.Add(
                singularStart ? start + (length * u * u) : singularEnd ? end - (length * u * u) : start + (length * u));
            nodes.Weights.Add(factor * length * rule.Weights[i] * (singularStart || singularEnd ? 2 * u : 1));
        }
    }

    private double MinNu(double start, double end) =>
        surface.Sigma(start) * surface.Sigma(end) < 0 ? 0 : Math.Min(surface.Nu(start), surface.Nu(end));

    // The change of exp(kz - iαx) over a piece, and that of the free wave where its pole lies on or near the real axis.
    private double Phase(double start, double end)
    {
        double DepthReached(double wavenumber) => Math.Min(reach.GreatestDepth, decay / wavenumber);
        static double Beta(double nu, double alpha) => Math.Sqrt(Math.Max((nu * nu) - (alpha * alpha), 0));

        double a = Math.Abs(start), b = Math.Abs(end), nuA = surface.Nu(start), nuB = surface.Nu(end);
        double least = MinNu(start, end);
        double depth = DepthReached(Math.Min(a, b));
        double phase = (end - start) * Math.Sqrt((reach.Along * reach.Along) + (depth * depth));
        if (least < highest && Math.Max(nuA - a, nuB - b) > -0.5 * Math.Max(a, b))
        {
            phase += (Math.Abs(Beta(nuA, a) - Beta(nuB, b)) * reach.Across)
                + (0.5 * (Math.Max(nuA, nuB) - least) * DepthReached(least));
        }

        return phase;
    }

    public sealed record Nodes(List<double> Alphas, List<double> Weights)
    {
        public int Count => Alphas.Count;
    }
}
