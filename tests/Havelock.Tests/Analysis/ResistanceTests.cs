using Havelock.Analysis;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Flow;
using Havelock.Tests.Support;

namespace Havelock.Tests.Analysis;

/// <summary>[resistance] from the case to its tables, on coarse grids.</summary>
public sealed class ResistanceTests : IDisposable
{
    private const string Wigley = """
        froude = [0, 0.3]
        [water]
        viscosity = 1e-6
        [[body]]
        shape = { kind = "wigley", length = 100, beam = 10, draft = 6.25 }
        panels = 400
        reference = [0, 0, 0]
        [resistance]
        refinement = 0.6
        """;

    private static readonly Resistance Coarse = new() { Refinement = 0.6 };
    private static readonly Lazy<Results> Plain = new(() => Cases.Run(Wigley));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Parts_FollowTheFrictionLine_AndSumToTheTotal()
    {
        Results results = Cases.Run(Wigley + "\nform_factor = 0.2\nallowance = 0.0004");
        ResistanceRow row = results.Resistance[1];
        double force = 1025 * row.Speed * row.Speed / 2 * row.WettedArea.Value;
        double line = 0.075 / Math.Pow(Math.Log10(row.Speed * 100 / 1e-6) - 2, 2);
        Expect.Relative(force * (line + 0.0004), row.Friction.Value, 1e-9);
        Expect.Relative(force * line * 0.2, row.Form.Value, 1e-9);
        Expect.Relative((row.Wave + row.Friction + row.Form).Value * row.Speed, row.EffectivePower.Value, 1e-12);
        Assert.Equal(
            (0, 0, ""), (results.Resistance[0].Total, results.Resistance[0].Sinkage, results.Resistance[0].Flag));
        Assert.Equal(0.08, Plain.Value.Resistance[1].FormFactor);
        Assert.Empty(results.Warnings);
    }

    [Fact]
    public void MovingAndScalingTheHull_ChangesNoCoefficient()
    {
        string moved =
            Wigley.Replace("reference = [0, 0, 0]", "scale = 0.25\ntranslate = [40, -7, 0]\nreference = [50, -7, 0]");
        Results small = Cases.Run(moved);
        ResistanceRow whole = Plain.Value.Resistance[1], quarter = small.Resistance[1];
        Expect.Relative(whole.Wave.Value, 64 * quarter.Wave.Value, 0.003);
        Expect.Relative(whole.Sinkage.Value + (40 * whole.Trim.Value), 4 * quarter.Sinkage.Value, 0.003);
        Expect.Within(52.5, small.WaveProfile[^1].X, 1e-9);
        Expect.Relative(Crest(Plain.Value), 4 * Crest(small), 0.003);
    }

    [Fact]
    public void Field_HasTheProfilesBowWave_AndAPressureThatSinksTheHull()
    {
        Results results = Plain.Value;
        FieldResult field = Assert.Single(results.Fields);
        Assert.InRange(results.WaveProfile.MaxBy(row => row.Elevation).Station, 88, 98);
        Expect.Relative(Crest(results), field.Elevation.Select(value => value.Real).Where(double.IsFinite).Max(), 0.25);
        Assert.All(field.Grid.Points().Zip(field.Elevation).Where(each => each.First.Length < 4.5),
            each => Assert.True(double.IsNaN(each.Second.Real)));

        BodyResult hull = results.Bodies[0];
        double suction = hull.Mesh.Faces.Select(hull.Mesh.PanelOf)
            .Zip(field.Pressure, (panel, pressure) => pressure.Real * panel.Normal.Z * panel.Area)
                .Where(double.IsFinite).Sum();
        Expect.Relative(1025 * 9.81 * hull.WaterplaneArea * results.Resistance[1].Sinkage.Value, suction, 0.05);
    }

    [Fact]
    public void NewViscosityFormFactorOrAllowance_DerivesWithoutSolving()
    {
        string path = scratch.Write("case.toml", Wigley);
        Assert.Contains("Solved", CommandResult.Succeeding("run", path).Output);
        scratch.Write("case.toml", Wigley.Replace("viscosity = 1e-6", "") + "\nform_factor = 0.3\nallowance = 2e-4");
        CommandResult again = CommandResult.Succeeding("run", path);
        Assert.Contains("without solving", again.Output);
        Assert.Contains("default-viscosity", again.Error);

        Results stored = ResultsFolder.Read(scratch.PathOf("case.results"));
        Assert.Equal(
            (Plain.Value.Resistance[1].Wave, 0.3), (stored.Resistance[1].Wave, stored.Resistance[1].FormFactor));
        Assert.Equal((101, "resistance"), (stored.WaveProfile.Count, stored.Fields[0].Kind));

        scratch.Write("case.toml", Wigley + "\nfixed = true");
        Assert.Contains("Solved", CommandResult.Succeeding("run", path).Output);
    }

    [Fact]
    public void DesignStudyWithConverge_GivesEachDraughtItsErrors()
    {
        Results results =
            Cases.Run("converge = true\n" + Wigley.Replace("panels = 400", "panels = 500\ndraught = [5, 6.25]"));
        ResistanceRow[] rows = [.. results.Resistance.Where(row => row.Speed > 0)];
        Assert.True(rows[0].Total < rows[1].Total);
        Assert.All(rows, row => Assert.InRange(row.ErrorOf("total").Value / row.Total.Value, 1e-5, 0.1));
    }

    [Fact]
    public void HullWithoutFreeboard_IsContinuedUpright_AndSaysSo()
    {
        ResistanceRow whole = Tow(ParabolicHull.Panels(), 0.3).Resistance[0];
        ResistanceRow cut = Tow(ParabolicHull.Panels(hasFreeboard: false), 0.3).Resistance[0];
        Assert.Equal(("", "freeboard"), (whole.Flag, cut.Flag));
        Expect.Relative(whole.Wave.Value, cut.Wave.Value, 0.02);
    }

    [Fact]
    public void WideCatamaran_HasTwiceTheResistanceOfOneHull()
    {
        ResistanceRow one = Tow(ParabolicHull.Panels(), 0.3, panels: 600).Resistance[0];
        ResistanceRow two = Tow(ParabolicHull.Panels(spacing: 1), 0.3, panels: 1200).Resistance[0];
        Expect.Relative(2 * one.Wave.Value, two.Wave.Value, 0.05);
        Expect.Relative(2 * (one.Friction + one.Form).Value, (two.Friction + two.Form).Value, 0.01);
    }

    [Fact]
    public void Transom_IsWetWhenSlow_AndDryWhenFast()
    {
        // The fore seven tenths of Wigley's hull, at a quarter of its draught.
        static IEnumerable<Vector3D> Section(double x) => Enumerable.Range(0, 11).Select(level => (level / 4.0) - 1)
            .Select(up => new Vector3D(x, 6 * (1 - (x * x / 2500)) * (1 - Math.Pow(Math.Min(up, 0), 2)), 1.6 * up));
        Shape shape = Shape.FromOffsets(Enumerable.Range(0, 15).Select(station => Section((5.0 * station) - 20)));
        Results results = Tow(new Body(shape) { Panels = 600 }, [0.03, 0.25, 0.5]);
        Assert.Equal([true, true, false], results.Resistance.Select(row => row.Flags.Contains(WarningKind.WetTransom)));

        // The still water's push on the transom is over twenty times the friction here, and must cancel.
        Assert.InRange(results.Resistance[0].Wave.Value / results.Resistance[0].Friction.Value, -0.3, 0.7);

        // A dry transom's drag is at least most of that push.
        double push = 1025 * 9.81 * 2 * 5.04 * 1.6 * 1.6 * 5 / 12;
        Assert.InRange(results.Resistance[2].Wave.Value, 0.7 * push, 3 * push);
    }

    [Fact]
    public void Canal_RaisesTheSquat_AndWidensTheCriticalRange()
    {
        string shallow = Wigley.Replace("[0, 0.3]", "0.12").Replace("[water]", "[water]\ndepth = 9");
        ResistanceRow open = Cases.Run(shallow).Resistance[0], canal = Cases.Run(shallow + "\ncanal_width = 40")
            .Resistance[0];
        Assert.InRange(canal.Sinkage.Value / open.Sinkage.Value, 1.5, 3);

        // One-dimensional theory: the water beside the hull falls by Fh² m/(1 − Fh² − m) of the depth, at a blockage m.
        double squared = canal.Speed * canal.Speed / (9.81 * 9), blockage = 0.8 * (2.0 / 3 * 10 * 6.25) / (40 * 9);
        Expect.Relative(9 * squared * blockage / (1 - squared - blockage), canal.Sinkage.Value, 0.2);

        var layout = new ShipLayout(Plain.Value.Bodies[0].Mesh);
        bool IsCritical(double? width) =>
            new TowingNotices(
                layout, new Water { Depth = 9 }, new Resistance { CanalWidth = width }, 0.7 * Math.Sqrt(9.81 * 9))
                .OfSpeed().Any(notice => notice.Kind == WarningKind.NearCritical);
        Assert.Equal((false, true), (IsCritical(null), IsCritical(40)));
    }

    [Fact]
    public void SpeedsThatFail_AreEmptyAndFlagged_AndTheSweepGoesOn()
    {
        var barge = new Body(Shape.Box(30, 12, 12)) { Panels = 200 };
        Results results = Tow(barge, [0.9, 1.5, 0], new Resistance { Refinement = 0.5 });
        Assert.Contains(WarningKind.NotConverged, results.Resistance[0].Flags);
        Assert.Contains(WarningKind.NotComputed, results.Resistance[1].Flags);
        Assert.Equal([false, false, true], results.Resistance.Select(row => row.Total is not null));
    }

    [Theory]
    [InlineData("[5, 0, 0]", "heeled")]
    [InlineData("[0, 0, 2]", "off its course")]
    [InlineData("[0, 0, 90]", "times as long")]
    public void HullThatTheSolverCannotTake_IsLeftEmptyWithTheReason(string rotation, string reason)
    {
        Results results = Cases.Run(Wigley.Replace("panels = 400", $"panels = 400\nrotate = {rotation}"));
        Assert.Null(results.Resistance[1].Total);
        Assert.Contains(results.Warnings, warning => warning.Contains(reason));
    }

    [Fact]
    public void SubmergedBody_HasTheWaveResistanceOfSteady_AndHoernersFormFactor()
    {
        Results results = Cases.Run("""
            speeds = 3
            [[body]]
            shape = { kind = "ellipsoid", semi_axes = [2, 0.5, 0.5] }
            translate = [0, 0, -1.2]
            panels = 200
            [steady]
            [resistance]
            """);
        ResistanceRow row = results.Resistance[0];
        Assert.Equal((results.Steady[0].Resistance, "exact", null), (row.Wave, row.Method, row.Sinkage));
        Expect.Relative((1.5 / 8) + (7.0 / 64), row.FormFactor.Value, 0.05);
    }

    [Theory]
    [InlineData("refinement = 0.6", "canal_width = 50", "Set depth")]
    [InlineData("refinement = 0.6", "allowance = 0.4", "0.01")]
    [InlineData("refinement = 0.6", "form_factor = -1", "form_factor")]
    [InlineData("viscosity = 1e-6", "viscosity = 1e-3", "viscosity")]
    [InlineData("[0, 0.3]", "0", "needs a speed")]
    [InlineData("[resistance]",
        "[[body]]\nshape = { kind = 'sphere', radius = 1 }\ntranslate = [0, 30, 0]\n[resistance]", "one body")]
    public void BadInput_IsRefused(string from, string to, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Cases.Run(Wigley.Replace(from, to))).Message);

    private static double Crest(Results results) => results.WaveProfile.Max(row => row.Elevation.Value);

    private static Results Tow(Mesh unit, double froude, int? panels = null) =>
        Tow(new Body(Shape.FromMesh(unit)) { Scale = 100, Panels = panels }, [froude]);

    private static Results Tow(Body body, double[] froudes, Resistance request = null) => Study.Run(
        new Case { Bodies = [body], Speeds = froudes, SpeedUnit = SpeedUnit.Froude, Resistance = request ?? Coarse },
        threads: 1);
}
