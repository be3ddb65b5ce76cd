using Havelock.Analysis;
using Havelock.Model;
using Havelock.Tests.Support;

namespace Havelock.Tests.Analysis;

/// <summary>The [mean_loads] table: its rows, its flags and its means in a sea.</summary>
public class MeanLoadTests
{
    private const string Boat = """
        speeds = [0, 7]
        [[body]]
        shape = { kind = "ellipsoid", semi_axes = [20, 3, 3] }
        translate = [0, 0, -8]
        center_of_gravity = [0, 0, -8.3]
        panels = 200
        free = ["heave", "pitch"]
        [mean_loads]

        """;

    private const string Sea = """

        [[sea]]
        significant_height = 2
        peak_period = 5
        """;

    // The sea is short, so that part of the mean at speed comes from waves that do not reach the body.
    [Fact]
    public void MeanInASea_IsTheSumOverItsSpectrum()
    {
        const int Count = 100;
        Results coarse = Cases.Run(Boat + "[waves]\nheadings = [150]" + Sea + "\nheadings = [150, -150]");
        double[] listed = [.. coarse.MeanLoads.Select(row => row.Omega).Distinct()];
        double step = (listed[^1] - listed[0]) / Count;
        Case study = Cases.Parse(Boat + "[waves]\nheadings = [150]" + Sea);
        double[] omegas = [.. Enumerable.Range(0, Count).Select(index => listed[0] + ((index + 0.5) * step))];
        Results fine = Study.Run(study with { Seas = [], Waves = study.Waves with { Frequencies = omegas } }, threads: 1);
        var spectrum = new Spectrum(study.Seas[0]);
        foreach (var rows in fine.MeanLoads.Where(row => row.Force != "roll").GroupBy(row => (row.Speed, row.Force)))
        {
            double[] parts = [.. rows.Select(row => 2 * spectrum.Density(row.Omega) * step * row.Mean.Value)];
            foreach (SeawayRow mean in coarse.Seaway
                .Where(row => row.Speed == rows.Key.Speed && row.Quantity == rows.Key.Force + "_mean_load"))
            {
                double sign = mean.Heading < 0 && rows.Key.Force is "sway" or "yaw" ? -1 : 1;
                Expect.Within(sign * parts.Sum(), mean.Mean.Value, 0.005 * parts.Sum(Math.Abs), $"{rows.Key}");
                Assert.DoesNotContain(WarningKind.NoYawDrift, mean.Flags);
            }
        }

        Assert.Equal(2 * 2 * 6, coarse.Seaway.Count(row => row.Quantity.EndsWith("_mean_load", StringComparison.Ordinal)));
    }

    [Fact]
    public void FarFieldFlags_PointToTheTableUntilItIsAskedFor()
    {
        Case study = Cases.Parse(Boat + "[waves]\nfrequencies = [1]\nheadings = [150]");
        Results with = Study.Run(study, threads: 1), without = Study.Run(study with { MeanLoads = false }, threads: 1);
        Assert.Equal(2, without.Warnings.Count(warning => warning.Contains("[mean_loads]", StringComparison.Ordinal)));
        Assert.DoesNotContain(with.Warnings, warning => warning.Contains("[mean_loads]", StringComparison.Ordinal));
        Assert.Equal([WarningKind.NoYawDrift, WarningKind.DriftSteadyWaves], with.Drift[1].Flags);
        Assert.Equal(without.Motions.Select(row => row.Value), with.Motions.Select(row => row.Value));
        Assert.All(with.MeanLoads, row => Assert.Equal("", row.Flag));
    }

    [Fact]
    public void AnotherMass_NeedsNoNewFlow()
    {
        using var scratch = new Scratch();
        string text = Boat + "[waves]\nfrequencies = [1]";
        double Suction() =>
            CsvRow.Read(scratch.PathOf("case.results/mean_loads.csv")).Last(row => row.Text("force") == "heave")["mean"];
        CommandResult.Succeeding("run", scratch.Write("case.toml", text));
        double before = Suction();
        CommandResult.Succeeding(
            Registry.Standard with { CreateSolver = (_, _) => throw new InvalidOperationException("The flow was stored.") },
            "run", scratch.Write("case.toml", text.Replace("\"heave\", ", "", StringComparison.Ordinal)));
        Assert.True(Suction() > 1.2 * before, "A body that cannot heave feels more suction.");
    }

    [Fact]
    public void DistantBody_ChangesNothing()
    {
        const string Waves = "[waves]\nfrequencies = [1]\nheadings = [150]\n";
        Case alone = Cases.Parse(Boat + Waves);
        Body ball = new(Havelock.Geometry.Shape.Sphere(1)) { Name = "ball", Translation = new(3000, 3000, -300), Panels = 30 };
        Results both = Study.Run(alone with { Bodies = [ball, alone.Bodies[0] with { Name = "boat" }] }, threads: 1);
        IEnumerable<MeanLoadRow> ofBoat = both.MeanLoads.Where(row => row.Force.StartsWith("boat", StringComparison.Ordinal));
        Assert.Equal(12, ofBoat.Count());
        Assert.All(
            Study.Run(alone, threads: 1).MeanLoads.Zip(ofBoat),
            pair => Expect.Within(pair.First.Mean.Value, pair.Second.Mean.Value, 1e-3, pair.First.Force));
    }

    [Fact]
    public void WithoutWaves_IsRefused() =>
        Assert.Contains("[waves]", Assert.Throws<InputException>(() => Cases.Parse(Boat)).Message, StringComparison.Ordinal);
}
