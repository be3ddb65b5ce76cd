using System.Numerics;
using Havelock.Flow;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>A submerged body over a flat bed.</summary>
public class SeabedTests(ITestOutputHelper output)
{
    private static Vector3D Centre => new(0, 0, -1.6);

    // The speeds lie to both sides of the critical 13.3 m/s, and the frequencies to both sides of the critical one.
    [Theory]
    [InlineData(0, 9)]
    [InlineData(0, 16)]
    [InlineData(0.4, 3)]
    [InlineData(0.9, 9)]
    [InlineData(-0.5, 16)]
    [InlineData(0.7, 0)]
    public void GreenFunction_MeetsTheSurfaceCondition(double omega, double speed)
    {
        const double Step = 0.02, Along = 7, SourceDepth = 8, Gravity = 9.81;
        var surface = new MovingSurface(omega, speed, new Water { Depth = 18 });

        // The difference between two values of y, which drops the constant.
        Complex Green(double x, double z)
        {
            using var arena = new MatrixArena();
            var grid = new TableGrid(x, 2, 5, 2, SourceDepth - z, SourceDepth + z, 1) { CountDifferences = 2 };
            ComplexMatrix<double> table = new GreenTable(grid, surface.Water).Evaluate(surface, 1e-12, arena);
            Complex At(int j) => table[2, j * grid.Levels] + table[2, (j * grid.Levels) + 2]
                + (1 / new Vector3D(x, j * grid.StepY, z + SourceDepth).Length);
            return At(1) - At(0);
        }

        Complex middle = Green(Along, 0), ahead = Green(Along + Step, 0), astern = Green(Along - Step, 0);
        Complex gravity = Gravity * (Green(Along, Step) - Green(Along, -Step)) / (2 * Step);
        Complex inertia = (-omega * omega * middle) - (new Complex(0, omega * speed) * (ahead - astern) / Step)
            + (speed * speed * (ahead - (2 * middle) + astern) / (Step * Step));
        Expect.Within(0, ((gravity + inertia) / gravity).Magnitude, 1e-4);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.7)]
    [InlineData(0.98)]
    [InlineData(1)]
    [InlineData(1.02)]
    [InlineData(1.6)]
    public void Identities_HoldOnBothSidesOfTheCriticalSpeedAndFrequency(double depthFroude)
    {
        SubmergedSolver solver = Submerged.Solver(Submerged.Problem(Submerged.Pear(12, 8), Centre).InDepth(4));
        double speed = depthFroude * solver.Body.Water.LongWaveSpeed;
        SteadySolution steady = solver.Steady(speed, default);
        Assert.Equal(Math.Abs(depthFroude - 1) < 0.1, steady.Notices.Any(notice => notice.Kind == WarningKind.CriticalSpeed));
        double critical = depthFroude < 1 ? new MovingSurface(0, speed, solver.Body.Water).CriticalOmega : 1;
        FlowSolution[] flows =
        [
            .. new[] { 0.1, 0.999, 1, 1.001, 3 }.Select(share => solver.Radiate(speed, share * critical)),
            .. new[] { 0.0, 70, 180 }.Select(heading => solver.WithMeanLoads(speed, 1.5, heading)),
        ];
        Assert.Equal(depthFroude < 1, flows[2].Notices.Any(notice => notice.Kind == WarningKind.TauQuarter));
        Assert.All(flows[5..], flow => Assert.All(flow.NearField(), load => Assert.True(double.IsFinite(load))));
        Assert.All(
            flows.SelectMany(flow => flow.Checks).Concat(steady.Checks),
            check => Expect.Within(0, check.Residual, 1e-3, check.Name));
    }

    [Theory]
    [InlineData(30, 1e-3)]
    [InlineData(60, 1e-4)]
    [InlineData(1e4, 1e-4)]
    public void RemoteBed_GivesTheResultsOfDeepWater(double depth, double tolerance)
    {
        FlowProblem problem = Submerged.Problem(Submerged.Pear(14, 12), Centre);
        SubmergedSolver deep = Submerged.Solver(problem), bed = Submerged.Solver(problem.InDepth(depth));
        FlowSolution expected = deep.WithMeanLoads(3.5, 2, 140), actual = bed.WithMeanLoads(3.5, 2, 140);
        Submerged.ExpectClose(deep.Loads(3.5), bed.Loads(3.5), tolerance, "steady loads");
        Submerged.ExpectClose(expected.AddedMass, actual.AddedMass, tolerance, "added mass");
        Submerged.ExpectClose(expected.Damping, actual.Damping, tolerance, "damping");
        Submerged.ExpectClose(expected.Excitation[0], actual.Excitation[0], tolerance, "wave force");
        Submerged.ExpectClose(
            expected.NearField(Submerged.Motion), actual.NearField(Submerged.Motion), 3 * tolerance, "mean load");
    }

    [Fact]
    public void AtRest_AgreesWithTheZeroSpeedSolver()
    {
        FlowProblem problem = Submerged.Problem(Submerged.Pear(36, 24), Centre).InDepth(2.9);
        SubmergedSolver exact = Submerged.Solver(problem);
        var rest = new RestSolver(problem);
        rest.Prepare(default);
        var wave = IncidentWave.In(problem.Water, 1.8, 140);
        FlowPoint point = new FlowPoint(0, wave.Omega, [wave]).WithFields([new(5, 3, 0), new(-1, 0.5, 0)], [RigidMode.Heave]);
        FlowSolution expected = rest.Solve(point, default), actual = exact.Solve(point, default);
        output.WriteLine($"heave added mass {expected.AddedMass[2, 2]:G5} and {actual.AddedMass[2, 2]:G5}");
        Submerged.ExpectClose(expected.AddedMass, actual.AddedMass, 0.003, "added mass");
        Submerged.ExpectClose(expected.Damping, actual.Damping, 0.005, "damping");
        Submerged.ExpectClose(expected.Excitation[0], actual.Excitation[0], 0.005, "wave force");
        Submerged.ExpectClose(expected.MeanLoads(), actual.MeanLoads(), 0.01, "mean loads");
        Submerged.ExpectClose(expected.Fields[0][0].Elevation, actual.Fields[0][0].Elevation, 0.01, "elevation");
        foreach (double limit in new[] { 0, double.PositiveInfinity })
        {
            Submerged.ExpectClose(rest.Radiate(0, limit).AddedMass, exact.Radiate(0, limit).AddedMass, 0.003, $"at {limit}");
        }
    }

    [Fact]
    public void BodyAllButOnTheBed_FallsBackOnTheApproximation()
    {
        Results results = Cases.Run("""
            speeds = [0, 1]
            [water]
            depth = 3.002
            [[body]]
            shape = { kind = "sphere", radius = 1 }
            translate = [0, 0, -2]
            panels = 100
            [waves]
            frequencies = [1.5]
            [mean_loads]
            """);
        Assert.Equal(["zero-speed", "encounter-frequency"], results.Excitation.Select(row => row.Method).Distinct());
        Assert.All(results.MeanLoads.Where(row => row.Speed > 0), row =>
        {
            Assert.Null(row.Mean);
            Assert.Contains(WarningKind.NoMeanLoads, row.Flags);
        });
    }
}
