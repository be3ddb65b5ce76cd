using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>Each quantity's integrand over the waves of one speed and heading, ready for any spectrum.</summary>
internal sealed class LongCrestedResponse
{
    private readonly double[] omegas;
    private readonly double[] bandwidths;
    private readonly bool[] covered;
    private readonly bool[] sparse;
    private readonly Dictionary<Delegate, Notice[][]> noticesBySource;
    private readonly double[][] integrands;
    private readonly double[][] negligibles;
    private readonly IReadOnlyList<SeawayQuantity> quantities;

    /// <param name="curve">The flow.</param>
    /// <param name="waves">Those of its quadrature. Their flows are large, and are not kept.</param>
    /// <param name="quantities">What to integrate.</param>
    public LongCrestedResponse(FlowCurve curve, List<SeaWave> waves, IReadOnlyList<SeawayQuantity> quantities)
    {
        this.quantities = quantities;
        omegas = [.. waves.Select(wave => wave.Flow.Wave.Omega)];
        bandwidths = [.. waves.Select(wave => wave.Bandwidth)];
        covered = Array.ConvertAll(omegas, curve.Covers);
        sparse = Array.ConvertAll(omegas, curve.IsSparseAt);
        integrands = [.. quantities.Select(quantity => waves.Select(quantity.Integrand).ToArray())];
        negligibles = [.. quantities.Select(quantity => waves.Select(quantity.Negligible).ToArray())];

        // Whether a solved frequency happens to hit a resonance is of no account.
        Notice[] NoticesOf(SeaWave wave, Func<WaveResponse, IEnumerable<Notice>> solved) =>
        [
            .. solved(curve.Nearest(wave.Flow.Wave.Omega)).Where(notice => notice.Kind != WarningKind.LargeMotion)
                .Concat(Resonances.Of(curve.Meshed, wave.Flow, wave.Motions))
                .DistinctBy(notice => notice.Kind.Name),
        ];
        noticesBySource = quantities.Select(quantity => quantity.NoticesOf).Distinct()
            .ToDictionary(Delegate (source) => source, source => waves.Select(wave => NoticesOf(wave, source)).ToArray());
    }

    /// <summary>Adds a share of a sea to each quantity's integral.</summary>
    public void AddTo(SeaIntegral[] integrals, Spectrum spectrum, double share)
    {
        var variances = new double[omegas.Length];
        for (int wave = 0; wave < variances.Length; wave++)
        {
            variances[wave] = share * spectrum.Density(omegas[wave]) * bandwidths[wave];
        }

        for (int quantity = 0; quantity < integrals.Length; quantity++)
        {
            SeaIntegral integral = integrals[quantity];
            Notice[][] notices = noticesBySource[quantities[quantity].NoticesOf];
            for (int wave = 0; wave < variances.Length; wave++)
            {
                double part = variances[wave] * integrands[quantity][wave];
                if (!covered[wave])
                {
                    integral.Missed += double.IsFinite(part) ? Math.Abs(part) : 0;
                    continue;
                }

                if (!double.IsFinite(part))
                {
                    integral.Unknown += variances[wave] / spectrum.Variance;
                    Flag(integral, notices[wave], variances[wave] * negligibles[quantity][wave]);
                    continue;
                }

                integral.Value += part;
                integral.Size += Math.Abs(part);
                integral.Sparse += sparse[wave] ? Math.Abs(part) : 0;
                integral.Negligible += variances[wave] * negligibles[quantity][wave];
                Flag(integral, notices[wave], Math.Abs(part));
            }
        }
    }

    private static void Flag(SeaIntegral integral, Notice[] notices, double size)
    {
        foreach (Notice notice in notices)
        {
            SeaIntegral.FlaggedSize flagged = integral.Flagged.GetValueOrDefault(notice.Kind.Name)
                ?? (integral.Flagged[notice.Kind.Name] = new(notice));
            flagged.Size += size;
            flagged.Notice = notice.Severity > flagged.Notice.Severity ? notice : flagged.Notice;
        }
    }
}
