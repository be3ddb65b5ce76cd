using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>The incident wave times the steady flow, in deep water and over a bed, against limits that are known.</summary>
public class WaveProductTests(ITestOutputHelper output)
{
    private const string RidingSuboff = """
        speeds = [3]
        [[body]]
        shape = { kind = "suboff" }
        translate = [0, 0, -0.8]
        panels = 600
        center_of_gravity = [0.1695, 0, -0.82]

        """;

    private static Vector3D Centre => new(0, 0, -1.6);

    [Theory]
    [InlineData("consistent", new[] { 0.966, 0.989, 0.999, 1.001, 1.000 })]
    [InlineData("neumann-kelvin", new[] { 0.873, 0.752, 0.505, 0.100, 0.001 })]
    public void HeaveInLongBeamSeas_TendsToTheWaveOnlyWithTheProduct(string condition, double[] expected)
    {
        Results results = Cases.Run($"""
            surface_condition = "{condition}"
            {RidingSuboff}
            free = ["heave"]
            [waves]
            periods = [8, 12, 20, 60, 600]
            headings = [90]
            """);
        IEnumerable<double> heave = results.Motions.Where(row => row.Motion == "heave").Select(row => row.Amplitude.Value);
        Submerged.ExpectClose(expected, heave, 0.005, "heave");
    }

    [Fact]
    public void FreeBody_FollowsALongWaveAndFeelsNoMeanLoad()
    {
        Results results = Cases.Run(RidingSuboff + "[waves]\nperiods = [600]\nheadings = [0, 45, 90, 135, 180]\n[mean_loads]");
        double worst = 0;
        foreach (MotionRow[] motions in results.Motions.Chunk(6))
        {
            (double sin, double cos) = double.SinCosPi(motions[0].Heading / 180);
            Complex[] water = [new(0, -cos), new(0, -sin), 1];
            worst = Math.Max(worst, water.Zip(motions, (expected, row) => (row.Value.Value - expected).Magnitude).Max());
        }

        output.WriteLine($"largest miss {worst:G2}");
        Expect.Within(0, worst, 0.005);
        Assert.All(results.MeanLoads, row => Expect.Within(0, row.Mean.Value, 0.2, row.Force));
        Assert.All(results.Drift, row => Expect.Within(0, row.AddedResistance.Value, 0.01));
    }

    // To a fixed body a very long wave is a slow change of the water's level and, over a bed, a current of √(g/H) times that.
    // So the wave force is the first derivative of the calm-water loads, and the mean load is a quarter of the second.
    // A current and a change of speed are the same only up to the panels' error.
    [Theory]
    [InlineData(double.PositiveInfinity, 4, 90)]
    [InlineData(4, 4, 180)]
    [InlineData(4, 4, 0)]
    [InlineData(4, 9, 180)]
    public void FixedBodyInALongWave_FeelsTheChangeOfItsSteadyLoads(double depth, double speed, double heading)
    {
        const double Step = 0.01, Omega = 1e-4;
        Mesh mesh = Submerged.Pear(16, 12);
        SubmergedSolver Sunk(double rise) => Submerged.Solver(Submerged.Problem(
            mesh.Transformed(point => point - (rise * Vector3D.UnitZ)), Centre - (rise * Vector3D.UnitZ)).InDepth(depth + rise));
        double current = double.CosPi(heading / 180) * Math.Sqrt(9.81 / depth);
        SubmergedSolver solver = Sunk(0);
        double[] calm = solver.Loads(speed);
        double[] crest = Sunk(Step).Loads(speed - (Step * current)), trough = Sunk(-Step).Loads(speed + (Step * current));
        FlowSolution flow = solver.WithMeanLoads(speed, Omega, heading);
        int[] even = [RigidMode.Surge, RigidMode.Heave, RigidMode.Pitch];
        Submerged.ExpectClose(
            even.Select(mode => (crest[mode] - trough[mode]) / (2 * Step)),
            even.Select(mode => flow.Excitation[0][mode].Real), 0.004, "wave force");
        Submerged.ExpectClose(
            even.Select(mode => (crest[mode] - (2 * calm[mode]) + trough[mode]) / (4 * Step * Step)),
            even.Select(mode => flow.NearField()[mode]), 0.005, "mean load");
    }

    // So slow a body has no steady waves whose change the far field would miss.
    [Theory]
    [InlineData(double.PositiveInfinity, 0, 2.5, 130)]
    [InlineData(double.PositiveInfinity, 0.7, 2.5, 130)]
    [InlineData(double.PositiveInfinity, 0.7, 4, 20)]
    [InlineData(3.5, 0, 2, 130)]
    [InlineData(3.5, 0.7, 2, 130)]
    [InlineData(3.5, 0.7, 2.5, 20)]
    public void MeanForce_IsTheSameFromTheNearAndTheFarField(double depth, double speed, double omega, double heading)
    {
        FlowSolution flow = Submerged.Solver(Submerged.Problem(Submerged.Skewed(14, 10), Submerged.Reference).InDepth(depth))
            .WithMeanLoads(speed, omega, heading);
        foreach (Complex[] motion in new[] { new Complex[6], Submerged.Motion })
        {
            MeanLoad far = flow.MeanLoad(0, motion);
            double[] near = flow.NearField(motion);
            Submerged.ExpectClose([-far.AddedResistance.Value, far.SideForce.Value], near[..2], 0.002, "force");
            Assert.All(far.Checks.Concat(flow.Checks), check => Expect.Within(0, check.Residual, 1e-4, check.Name));
        }

        if (speed == 0)
        {
            Expect.Relative(flow.MeanLoad(0, new Complex[6]).YawMoment.Value, flow.NearField()[RigidMode.Yaw], 0.001, "yaw");
        }
    }

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(4)]
    public void Symmetry_ChangesNothing(double depth)
    {
        FlowSolution Solve(bool useSymmetry) => Submerged.Solver(
            Submerged.Problem(Submerged.Pear(14, 12), Submerged.Reference, useSymmetry: useSymmetry).InDepth(depth))
            .WithMeanLoads(3.5, 2, -140);
        FlowSolution half = Solve(true), whole = Solve(false);
        Submerged.ExpectClose(whole.Excitation[0], half.Excitation[0], 1e-4, "wave force");
        Submerged.ExpectClose(whole.NearField(Submerged.Motion), half.NearField(Submerged.Motion), 3e-4, "mean load");
    }

    // The rule at its working tolerance, against a far tighter one on narrower vectors.
    [Theory]
    [InlineData(double.PositiveInfinity, 3)]
    [InlineData(4, 3)]
    [InlineData(4, 8)]
    public void Integrals_HaveConverged(double depth, double speed)
    {
        ReducedBody body = Submerged.Solver(Submerged.Problem(Submerged.Pear(12, 8), Centre).InDepth(depth)).Body;
        var calm = new CalmWaterFlow(body, speed, SteadyFlow.Full, SurfaceCondition.Consistent, default);
        (double, double)[] waves = [(0.05, 60), (0.7, 180), (2, 0), (3, 100), (6, -30), (12, 150)];
        foreach ((double omega, double heading) in waves)
        {
            var flow = new CarriedFlow(calm.Surface, IncidentWave.In(body.Water, omega, heading));
            MovingSurface oscillating = calm.Surface with { Omega = flow.Wave.EncounterOmega(speed) };
            foreach (ProductTerm term in Enum.GetValues<ProductTerm>())
            {
                // The loads, which a constant in the field does not change.
                Complex[] Loads(double tolerance, SimdWidth width)
                {
                    var loads = new ComplexMatrix<double>(6, 1);
                    ComplexMatrix<double> field =
                        ProductIntegral.Of(term, body, oscillating, flow, calm.Full.Sinks, tolerance, width);
                    Dense.MultiplyAdd<double>(1, calm.AdjointSinks, field, loads, default, Transpose.Left);
                    return [.. Enumerable.Range(0, 6).Select(mode => loads[mode, 0]), calm.Stiffness[2, 2] / 1025];
                }

                Submerged.ExpectClose(
                    Loads(1e-10, SimdWidth.Bits256), Loads(1e-6, default), 2e-4, $"{term} at {omega} rad/s and {heading}");
            }
        }
    }
}
