using System.Numerics;
using Havelock.Analysis;
using Havelock.Model;
using Havelock.Tests.Support;

namespace Havelock.Tests.Analysis;

/// <summary>The statistics are fed with made-up responses, for which they have closed forms.</summary>
public class SeawayTests
{
    private const double Peak = 2 * Math.PI / 8;
    private const string Hull =
        "speeds = [0, 10]\n[[body]]\nshape = { kind = 'box', size = [40, 10, 8] }\npanels = 100\nreference = [0, 0, 0]\n";
    private const string Sea = "[[sea]]\nspectrum = 'bretschneider'\nsignificant_height = 4\npeak_period = 8\n";
    private const string Frequencies = "[waves]\nfrequencies = { from = 0.3, to = 5, count = 100 }\n";

    [Theory]
    [InlineData(1)]
    [InlineData(3.3)]
    [InlineData(7)]
    public void Spectrum_HasTheStatedHeightAndPeak(double gamma)
    {
        var spectrum = new Spectrum(new Sea(4, 8) { PeakEnhancement = gamma });
        double variance = Enumerable.Range(0, 100_000).Sum(i => spectrum.Density((i + 0.5) * 1e-3) * 1e-3);

        Expect.Relative(1, variance, 1e-6);
        Assert.True(spectrum.Density(Peak) > Math.Max(spectrum.Density(0.99 * Peak), spectrum.Density(1.01 * Peak)));
    }

    [Fact]
    public void Rows_BodyThatFollowsTheSurface_HasTheSeasOwnStatistics()
    {
        (List<SeawayRow> rows, List<Notice> notices) = Statistics(Hull + Frequencies + Sea, (mode, _) => mode == 2 ? 1 : 0);
        double covered = Math.Exp(-1.25 * Math.Pow(Peak / 5, 4));

        Assert.Empty(notices);
        Expect.Relative(2 * Math.Sqrt(covered), Find(rows, 0, 180, "heave").SignificantAmplitude.Value, 1e-7);
        Expect.Relative(2 * 1000 * covered, Find(rows, 10, 180, "added_resistance").Mean.Value, 1e-7);
        Assert.Null(Find(rows, 0, 180, "heave").Mean);
    }

    [Fact]
    public void Rows_FollowingSea_UseTheEncounterFrequencyThroughItsZero()
    {
        (List<SeawayRow> rows, _) = Statistics(Hull + Frequencies + "headings = 0\n" + Sea, (mode, _) => mode == 2 ? 1 : 0);
        double Moment(int power) => Enumerable.Range(0, 47_000).Select(i => 0.3 + ((i + 0.5) * 1e-4)).Sum(omega =>
            1e-4 * 5 * Math.Pow(Peak, 4) / Math.Pow(omega, 5) * Math.Exp(-1.25 * Math.Pow(Peak / omega, 4))
                * Math.Pow(omega - (omega * omega * 10 / 9.81), power));

        Expect.Relative(2 * Math.Sqrt(Moment(2)), Find(rows, 10, 0, "heave_velocity").SignificantAmplitude.Value, 1e-6);
        Expect.Relative(2 * Math.Sqrt(Moment(4)), Find(rows, 10, 0, "heave_acceleration").SignificantAmplitude.Value, 1e-6);
    }

    [Fact]
    public void Rows_Point_CombinesTheModesWithTheirPhases()
    {
        // Heave and pitch cancel at x = 10, and add up at x = -10.
        string text = Hull + "points = { bow = [10, 0, 0], stern = [-10, 0, 5] }\n" + Frequencies + Sea;
        (List<SeawayRow> rows, _) = Statistics(text, (mode, _) => mode switch { 2 => 1, 4 => 0.1, _ => 0 });
        double heave = Find(rows, 0, 180, "heave").SignificantAmplitude.Value;

        Expect.Within(0, Find(rows, 0, 180, "bow.z").SignificantAmplitude.Value, 1e-12);
        Expect.Relative(2 * heave, Find(rows, 0, 180, "stern.z").SignificantAmplitude.Value, 1e-12);
        Expect.Relative(0.5 * heave, Find(rows, 0, 180, "stern.x").SignificantAmplitude.Value, 1e-12);
    }

    [Fact]
    public void Rows_ShortCrestedSea_MirrorsTheHeadingsOfASymmetricBody()
    {
        // With cos² spreading about head seas, the mean of sin² is a quarter.
        string text =
            Hull + Frequencies + "headings = { from = 0, to = 180, count = 37 }\n" + Sea + "spreading = 2\nheadings = 180";
        (List<SeawayRow> rows, _) =
            Statistics(text, (mode, heading) => mode switch { 1 => double.SinPi(heading / 180), 2 => 1, _ => 0 });

        Expect.Relative(0.5 * Find(rows, 0, 180, "heave").SignificantAmplitude.Value,
            Find(rows, 0, 180, "sway").SignificantAmplitude.Value, 2e-3);
        Expect.Within(0, Find(rows, 0, 180, "side_force").Mean.Value, 1e-9);
    }

    [Fact]
    public void Plan_ShortCrestedSeaWithOneHeading_IsRefusedBeforeSolving() => Assert.Contains(
        "from 90 to 270",
        Assert.Throws<InputException>(() => new StudyPlan(Cases.Parse(Hull + Frequencies + Sea + "spreading = 2"))).Message);

    [Fact]
    public void Rows_FrequenciesMissTheSpectrum_WarnAndFlag()
    {
        (List<SeawayRow> rows, List<Notice> notices) =
            Statistics(Hull + "[waves]\nfrequencies = [0.5, 0.6, 0.7, 0.8]\n" + Sea, (_, _) => 1);

        Assert.Contains("cover 31% of the spectrum", Assert.Single(notices).Message);
        Assert.All(rows, row => Assert.Equal("spectrum-not-covered", row.Flag));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("free = ['heave', 'pitch']\n", false)]
    public void Rows_KeepingPaceWithPartOfTheSea_AreFlaggedIfAModeCanRunAway(string free, bool isFlagged)
    {
        (List<SeawayRow> rows, List<Notice> notices) =
            Statistics(Hull + free + Frequencies + "headings = [0, 180]\n" + Sea, (_, _) => 1);

        Assert.Equal(isFlagged, notices.Exists(notice => notice.Message.Contains("keeps pace")));
        Assert.All(rows, row => Assert.Equal(isFlagged && (row.Speed, row.Heading) == (10, 0), row.Flag == "runs-away"));
    }

    private static SeawayRow Find(List<SeawayRow> rows, double speed, double heading, string quantity) =>
        rows.Single(row => (row.Speed, row.Heading, row.Quantity) == (speed, heading, quantity));

    private static (List<SeawayRow>, List<Notice>) Statistics(string text, Func<int, double, Complex> motion)
    {
        MeshedVariant design = new StudyPlan(Cases.Parse(text)).Variants[0][0];
        Waves waves = design.Case.Waves;
        var points =
            (from speed in design.Speeds
             from heading in waves.Headings
             from omega in waves.Frequencies
             select (speed, heading,
                omega)).ToList();
        var regular = new Results
        {
            Drift = [.. points.Select(p => new DriftRow
            {
                Speed = p.speed,
                Heading = p.heading,
                Omega = p.omega,
                EncounterOmega = IncidentWave.In(design.Case.Water, p.omega, p.heading).EncounterOmega(p.speed),
                Values = [1000, double.SinPi(p.heading / 180), 0],
            })],
            Motions = [.. points.SelectMany(p => Enumerable.Range(0, 6).Select(mode => new MotionRow
            {
                Speed = p.speed, Heading = p.heading, Omega = p.omega,
                Values = [motion(mode, p.heading).Real, motion(mode, p.heading).Imaginary],
            }))],
        };
        var notices = new List<Notice>();
        return (new SeawayStatistics(design, waves, regular).Rows(notices), notices);
    }
}
