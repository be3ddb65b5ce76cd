using Havelock.Analysis;
using Havelock.Model;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>
/// Whole runs from raw hull files against towing tanks. They print the figures of docs/resistance.md.
/// </summary>
public class ResistanceTankTests(ITestOutputHelper output)
{
    private static readonly Resistance Held = new() { Fixed = true };

    [Fact(Explicit = true)]
    public void TotalResistance_At36Points()
    {
        double[] errors =
        [
            .. KcsErrors(), .. DtmbErrors(), .. NplErrors(), .. WigleyErrors(),
            .. Errors("KVLCC2", TankHull.Kvlcc2, [(0.142, 4.6e6, 4.11)], area: 0.2682 * 320 * 320),
        ];
        Assert.Equal(36, errors.Length);
        Assert.InRange(Report("RMS of all", Rms(errors)), 0, 0.05);
        Assert.InRange(Report("worst of all", errors.Max(Math.Abs)), 0, 0.1);
    }

    [Fact(Explicit = true)]
    public void Kcs_SinksAndTrimsAsMeasured_OnAnyPanelsAndGrid()
    {
        TankHull kcs = TankHull.Kcs;
        CsvRow measured = TankHull.Measured("kcs-calm-water/resistance-sinkage-trim").Single(row => row["Fn"] == 0.26);
        Results standard = kcs.Tow([0.26]);
        ResistanceRow row = standard.Resistance[0];
        double sinkage = (row.Sinkage.Value / 230) + (measured["rise_cm"] / 100 / 7.2786);
        Expect.Within(0, Report("sinkage's error over L", sinkage), 0.00025);
        Expect.Within(
            0, Report("trim's error", double.RadiansToDegrees(row.Trim.Value) + measured["trim_deg_bow_up"]), 0.03);

        // As a separate program of the method computed it.
        Expect.Relative(0.617, Report("1000 Cw", 1000 * Coefficient(standard, row.Wave.Value, row.Speed)), 0.01);

        double Wave(int panels) =>
            (kcs with { Body = kcs.Body with { Panels = panels } }).Tow([0.26]).Resistance[0].Wave.Value;
        double finer = kcs.Tow([0.26], new Resistance { Refinement = 1.4 }).Resistance[0].Wave.Value;
        Expect.Within(0, Report("from 1,500 to 6,000 panels", (Wave(6000) / Wave(1500)) - 1), 0.03);
        Expect.Within(0, Report("on the finer grid", (finer / row.Wave.Value) - 1), 0.03);
    }

    [Theory(Explicit = true)]
    [InlineData("kcs-calm-water/wave-profile-Fn026", 0.26)]
    [InlineData("kvlcc2-calm-water/wave-profile-Fn0142", 0.142)]
    [InlineData("wigley-calm-water/wave-profile-Fn025", 0.25)]
    [InlineData("wigley-calm-water/wave-profile-Fn0267", 0.267)]
    [InlineData("wigley-calm-water/wave-profile-Fn0289", 0.289)]
    [InlineData("wigley-calm-water/wave-profile-Fn0316", 0.316)]
    [InlineData("wigley-calm-water/wave-profile-Fn0354", 0.354)]
    [InlineData("wigley-calm-water/wave-profile-Fn0408", 0.408)]
    public void WaveProfile(string table, double froude)
    {
        bool isWigley = table[0] == 'w', isTanker = froude < 0.2;
        TankHull hull = isWigley ? TankHull.Wigley() : isTanker ? TankHull.Kvlcc2 : TankHull.Kcs;
        double unit = hull.Length * (isWigley ? froude * froude / 2 : 1);
        IEnumerable<(double, double)> computed = hull.Tow([froude], isTanker ? null : Held).WaveProfile
            .Select(row => (0.5 - (row.X / hull.Length), row.Elevation.Value / unit));
        (double X, double Y)[] onHull = [.. TankHull.Curve(table).Where(point => Math.Abs(point.X) <= 0.51)];
        Assert.InRange(Report(table, ErrorOverRange([.. computed], onHull)), 0, 0.08);
    }

    [Fact(Explicit = true)]
    public void Dtmb5415_WaveCuts()
    {
        var window = new FieldRequest { X = (-60, 160), Y = (0, 55), Points = 400 };
        FieldResult field = TankHull.Dtmb5415.Tow([0.28], field: window).Fields.Single();
        var points = field.Grid.Points().Zip(field.Elevation).ToLookup(each => each.First.X);
        foreach (int cut in new[] { 82, 172, 259, 347 })
        {
            (double X, double Y)[] computed =
            [
                .. points.Select(station => (
                    X: 1 - (station.Key / 142),
                    Y: TankHull.At(station.Select(each => (each.First.Y, each.Second.Real)), 0.142 * cut) / 142))
                    .Where(point => double.IsFinite(point.Y)),
            ];
            (double X, double Y)[] measured = [.. TankHull.Curve($"dtmb5415-calm-water/wave-cut-y{cut:0000}")
                .Where(point => point.X < computed.Max(each => each.X))];
            Assert.InRange(Report($"cut {cut}", ErrorOverRange(computed, measured)), 0, 0.12);
        }
    }

    [Theory(Explicit = true)]
    [InlineData("kcs", 52.667, 0.62)]
    [InlineData("kvlcc2", 75, 0.416)]
    public void Squat_InATankSevenMetresWide(string name, double scale, double speed)
    {
        TankHull hull = name == "kcs" ? TankHull.Kcs : TankHull.Kvlcc2;
        Assert.All(TankHull.Measured("squat/" + name).Where(run => run["U_m_s"] == speed), run =>
        {
            ResistanceRow row = hull.Tow(
                [speed / Math.Sqrt(9.81 * hull.Length / scale)], new Resistance { CanalWidth = 7 * scale },
                new Water { Depth = run["depth_m"] * scale }).Resistance[0];
            double ratio = 1000 * row.Sinkage.Value / scale / run["sinkage_mm"];
            Expect.Within(0, Report($"{name} in {run["depth_m"]} m", ratio - 1), 0.17);
        });
    }

    private static double Rms(IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));

    private static double ErrorOverRange((double X, double Y)[] computed, (double X, double Y)[] measured) =>
        Rms(measured.Select(point => TankHull.At(computed, point.X) - point.Y))
            / (measured.Max(point => point.Y) - measured.Min(point => point.Y));

    private static double Coefficient(Results results, double force, double speed, double? area = null) =>
        2 * force / (results.Water.Density * speed * speed * (area ?? results.Bodies[0].WettedArea));

    private double[] KcsErrors() => Errors(
        "KCS", TankHull.Kcs,
        [.. TankHull.Measured("kcs-calm-water/resistance-sinkage-trim").Select(row =>
            (row["U_m_s"] / Math.Sqrt(9.81 * 7.2786), row["U_m_s"] * 7.2786 / 1.27e-6, row["CT_x1000"]))],
        area: 0.1803 * 230 * 230);

    private double[] DtmbErrors()
    {
        ILookup<double, CsvRow> runs =
            TankHull.Measured("dtmb5415-calm-water/resistance-insean").ToLookup(row => row["Fn"]);
        double[] froudes = [0.1, 0.15, 0.2, 0.25, 0.28, 0.32, 0.35, 0.38, 0.41, 0.45];
        return Errors("DTMB 5415", TankHull.Dtmb5415, [.. froudes.Select(froude =>
            (froude, runs[froude].Average(row => row["Re"]), 1000 * runs[froude].Average(row => row["CT"])))]);
    }

    // The speeds are in knots over the root of the length in feet, and the coefficients those of the 30.5 m ship.
    private double[] NplErrors()
    {
        (double, double)[] curve = [.. TankHull.Curve("npl-calm-water/total-resistance")
            .Select(point => (point.X * 0.514444 / Math.Sqrt(0.3048 * 9.81), 1000 * point.Y))];
        double[] froudes = [0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.8, 1];
        return Errors("NPL", TankHull.Npl, [.. froudes.Select(froude =>
            (froude, froude * Math.Sqrt(9.81 * 30.5) * 30.5 / 1.19e-6, TankHull.At(curve, froude)))], area: 149.611);
    }

    private double[] WigleyErrors()
    {
        static (double, double, double)[] Points(string table, params double[] froudes) => [.. froudes.Select(froude =>
            (froude, froude * Math.Sqrt(9.81 * 1.8) * 1.8 / 1.141e-6,
                TankHull.At(TankHull.Curve("wigley-catamaran/" + table), froude)))];
        TankHull catamaran = TankHull.Wigley(spacing: 0.3);
        return
        [
            .. Errors("Wigley, fixed", TankHull.Wigley(), Points("fixed-monohull-ct", 0.475, 0.63), Held),
            .. Errors(
                "Catamaran, fixed", catamaran, Points("fixed-s03-ct", 0.269, 0.31, 0.361, 0.409, 0.475, 0.605), Held),
            .. Errors("Catamaran, free", catamaran, Points("free-s03-ct", 0.467, 0.531, 0.631)),
        ];
    }

    /// <summary>The friction is scaled to each point's own Reynolds number, as for a model.</summary>
    private double[] Errors(
        string name, TankHull hull, (double Froude, double Reynolds, double Total)[] points, Resistance request = null,
        double? area = null)
    {
        Results results = hull.Tow(points.Select(point => point.Froude), request);
        double[] errors = [.. points.Zip(results.Resistance, (point, row) =>
        {
            Assert.True(row.Total is not null, $"{name} at {point.Froude}: {row.Flag}");
            double viscous = (row.Friction + row.Form)
                .Value * Friction.Coefficient(point.Reynolds) / Friction.Coefficient(row.Reynolds);
            double error = (1000 * Coefficient(results, row.Wave.Value + viscous, row.Speed, area) / point.Total) - 1;
            output.WriteLine($"  Fn {point.Froude:F3}: {error:P1} {row.Flag}");
            return error;
        })];
        output.WriteLine($"{name}: mean {errors.Average():P1}, RMS {Rms(errors):P1}, worst {errors.Max(Math.Abs):P1}");
        return errors;
    }

    private double Report(string what, double value)
    {
        output.WriteLine($"{what}: {value:G3}");
        return value;
    }
}
