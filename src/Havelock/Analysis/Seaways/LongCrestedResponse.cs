using System.Numerics;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>The responses to the regular waves of one speed and heading, integrated over one spectrum.</summary>
/// <remarks>
/// The integrals run over the wave's own frequency. Over the encounter frequency they would be singular in following
/// seas, where three waves share one.
/// </remarks>
internal sealed class LongCrestedResponse
{
    // A flag on the waves that carry this share of the sea's variance passes to its statistics.
    private const double FlaggedShare = 0.1;

    private readonly (DriftRow Drift, MotionRow[] Motions)[] curve;
    private readonly Spectrum spectrum;
    private readonly SpectralIntegrator integrator;
    private readonly bool mirrored;
    private readonly Dictionary<(SeawayQuantity, int), double> variances = [];

    /// <param name="curve">The rows of each wave, by rising frequency.</param>
    /// <param name="spectrum">The spectrum.</param>
    /// <param name="water">The water.</param>
    /// <param name="mirrored">Whether the sea comes from the other side, so that the odd modes and loads change sign.</param>
    public LongCrestedResponse((DriftRow Drift, MotionRow[] Motions)[] curve, Spectrum spectrum, Water water, bool mirrored)
    {
        (this.curve, this.spectrum, this.mirrored) = (curve, spectrum, mirrored);
        DriftRow first = curve[0].Drift;
        integrator =
            new SpectralIntegrator(spectrum, omega => IncidentWave.In(water, omega, first.Heading).EncounterOmega(first.Speed));
        MotionFlags = FlagsOf([.. curve.Select(wave => wave.Motions[0].Flag)]);
        LoadFlags = FlagsOf([.. curve.Select(wave => wave.Drift.Flag)]);
    }

    public string[] MotionFlags { get; }

    public string[] LoadFlags { get; }

    /// <summary>Whether the body keeps pace with some wave among these frequencies.</summary>
    public bool PassesZeroEncounter => curve[0].Drift.EncounterOmega >= 0 && curve[^1].Drift.EncounterOmega <= 0;

    /// <summary>Of a displacement, or of its first or second derivative in time. NaN if too much is unknown.</summary>
    public double Variance(SeawayQuantity quantity, int derivative)
    {
        Complex Motion(MotionRow[] motions, int mode) =>
            (mirrored ? RigidMode.ParityOf(mode).Sign() : 1) * (motions[mode].Value ?? Complex.NaN);

        if (!variances.TryGetValue((quantity, derivative), out double variance))
        {
            variances[(quantity, derivative)] = variance = Integral(
                derivative, wave => Math.Pow(quantity.Response(mode => Motion(curve[wave].Motions, mode)).Magnitude, 2));
        }

        return variance;
    }

    /// <summary>The mean of a column of the drift table. A regular wave of amplitude a has the variance a²/2.</summary>
    public double Mean(int load) =>
        (mirrored && load > 0 ? -2 : 2) * Integral(0, wave => curve[wave].Drift.Values[load] ?? double.NaN);

    private double Integral(int derivative, Func<int, double> value) =>
        integrator.Integrate(derivative, [.. curve.Select((wave, index) => (wave.Drift.Omega, value(index)))]);

    private string[] FlagsOf(string[] flags)
    {
        string[][] words = [.. flags.Select(flag => flag.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
        bool IsWeighty(string word) => Integral(0, wave => words[wave].Contains(word) ? 1 : 0) > FlaggedShare * spectrum.Variance;
        return [.. words.SelectMany(list => list).Distinct().Where(IsWeighty)];
    }
}
