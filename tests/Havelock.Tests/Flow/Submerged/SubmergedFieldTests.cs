using System.Collections.Immutable;
using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Green;
using Havelock.Tests.Numerics;
using Havelock.Tests.Support;
using static Havelock.Tests.Flow.Submerged;

namespace Havelock.Tests.Flow;

/// <summary>The submerged solver's far field, mean loads, wave pattern and pressure, each against another route to it.</summary>
public class SubmergedFieldTests
{
    [Theory]
    [MemberData(nameof(SimdTests.Widths), MemberType = typeof(SimdTests))]
    public void Kochin_MatchesThePlainSum(int bits)
    {
        ReducedBody body = Solver(Skewed(12, 8), Reference).Body;
        var waves = new RadiatedWaves(body, new MovingSurface(2, 3, body.Water));
        ComplexMatrix<double> sinks = PlainMatrices.Random<double>(body.Rank, 1, true, 1);
        Complex Plain(int row, int column) => body.Points.Index().Aggregate(Complex.Zero, (sum, point) =>
        {
            int node = row % waves.Count;
            Vector3D offset = point.Item - body.Lattice.Origin;
            double across = row < waves.Count ? Math.Cos(waves.Betas[node] * offset.Y) : Math.Sin(waves.Betas[node] * offset.Y);
            return sum + (sinks[point.Index, 0] * across
                * Complex.Exp(new(waves.Wavenumbers[node] * point.Item.Z, waves.Alphas[node] * offset.X)));
        });
        Expect.Within(0, PlainMatrices.LargestDifference(waves.Kochin(sinks, width: (SimdWidth)bits), Plain), 1e-12);
    }

    [Theory]
    [MemberData(nameof(SimdTests.Widths), MemberType = typeof(SimdTests))]
    public void ImageSources_MatchThePlainSumAndItsDifferences(int bits)
    {
        var surface = new WettedSurface([Pear(8, 6)]);
        Vector3D[] centres = [.. surface.Panels.Take(21).Select(panel => panel.Centroid)];
        var sources = new ImageSources(new BodyDepth(surface, Submerged.Water), Parity.Odd, 0.1);
        (double[] Values, double[] Slopes) At(Vector3D point)
        {
            double[] values = new double[centres.Length], slopes = new double[centres.Length];
            sources.Include(point, new Vector3D(1, 2, 3), 1);
            sources.Evaluate(new FieldPoints(centres), values, slopes, (SimdWidth)bits);
            return (values, slopes);
        }

        Vector3D step = 1e-4 * new Vector3D(1, 2, 3);
        ExpectClose(
            centres.Select(sources.AtCentre), centres.Select((centre, index) => At(centre).Values[index]), 1e-12, "value");
        ExpectClose(At(Reference + step).Values.Zip(At(Reference - step).Values, (a, b) => (a - b) / 2e-4), At(Reference).Slopes,
            1e-6, "slope");
    }

    [Theory]
    [InlineData(0, 2, 130)]
    [InlineData(1, 1.5, 160)]
    [InlineData(3.5, 2, 130)]
    [InlineData(3.5, 2, 20)]
    [InlineData(6, 2.2, 20)]
    public void Drift_IsLagallysForceOnTheSinks(double speed, double omega, double heading)
    {
        SubmergedSolver solver = Solver(Problem(Skewed(), Reference).WithoutProduct());
        ReducedBody body = solver.Body;
        var wave = IncidentWave.In(Submerged.Water, omega, heading);
        var calm = new CalmWaterFlow(body, speed, SteadyFlow.Full, SurfaceCondition.NeumannKelvin, default);
        var flow = new SubmergedOscillation(body, calm, wave.EncounterOmega(speed), [wave], default);
        ComplexMatrix<double> sinks = SubmergedOscillation.Combined(flow.Sinks, Motion, 0), gradients = new(3 * body.Rank, 1);
        Dense.MultiplyAdd<double>(
            1, body.Blocks[0].Gradients, SubmergedOscillation.Combined(flow.Fields, Motion, 0), gradients,
            default, Transpose.Left);
        double Near(int mode) => Enumerable.Range(0, 3 * body.Rank).Sum(n => 1025 / 2.0
            * body.Half.Displacement(mode, body.Points[n / 3], Parity.Both)[n % 3]
                * (Complex.Conjugate(sinks[n / 3, 0]) * gradients[n, 0]).Real);
        MeanLoad load = solver.InWave(speed, omega, heading).MeanLoad(0, Motion);
        ExpectClose([-Near(0), Near(1), speed == 0 ? Near(5) : 0],
            [load.AddedResistance.Value, load.SideForce.Value, load.YawMoment ?? 0], 1e-3, "drift");
        Assert.Equal(speed > 0, load.YawMoment is null && load.Notices.Any(notice => notice.Kind.Name == "no-yaw-drift"));
    }

    [Fact]
    public void Drift_SlowHeave_CountsTheKelvinWavesInPartAndNamesTheRest()
    {
        // So slow a heave passes through steady flows, whose mean resistance is known. It is large to drown the wave's own part.
        const double Speed = 3, Step = 0.05, Heave = 1e3;
        double Resistance(double rise) => -Solver(Pear().Transformed(p => p with { Z = p.Z + rise }), Reference).Loads(Speed)[0];
        double whole = (Resistance(Step) - (2 * Resistance(0)) + Resistance(-Step)) / (4 * Step * Step);
        FlowSolution flow = Solver(Pear(), Reference).WithMeanLoads(Speed, 0.05, 180);
        MeanLoad load = flow.MeanLoad(0, [0, 0, Heave, 0, 0, 0]);
        Expect.Relative(whole, -flow.NearField([0, 0, Heave, 0, 0, 0])[RigidMode.Surge] / (Heave * Heave), 0.01, "near field");
        Notice notice = Assert.Single(load.Notices, notice => notice.Kind.Name == "drift-steady-waves");
        Assert.InRange(load.AddedResistance.Value / (Heave * Heave), 0.4 * whole, 0.6 * whole);
        Assert.InRange((load.AddedResistance.Value + notice.Severity) / (Heave * Heave), 0.7 * whole, 1.1 * whole);
    }

    [Fact]
    public void Solve_AtRest_AgreesWithTheZeroSpeedSolver()
    {
        var other = new RestSolver(Problem(Skewed(32, 24), Reference));
        other.Prepare(default);
        SubmergedSolver exact = Solver(Skewed(32, 24), Reference);
        FlowSolution expected = other.InWave(0, 2.4, 130), actual = exact.InWave(0, 2.4, 130);
        ExpectClose(expected.AddedMass, actual.AddedMass, 0.005, "A");
        ExpectClose(expected.Damping, actual.Damping, 0.01, "B");
        ExpectClose(expected.Excitation[0], actual.Excitation[0], 0.005, "X");
        ExpectClose(expected.FroudeKrylov[0], actual.FroudeKrylov[0], 0.005, "Froude-Krylov");
        ExpectClose(expected.MeanLoads(), actual.MeanLoads(), 0.02, "drift");
        FlowField Field(IFlowSolver solver) =>
            solver.FieldIn(0, IncidentWave.In(Submerged.Water, 2.4, 130), Motion, new(-4, 1, 0), new(0, 0, 0), new(9, -7, 0));
        ExpectClose(Field(other).Elevation, Field(exact).Elevation, 0.01, "elevation");
        ExpectClose(Field(other).Pressure, Field(exact).Pressure, 0.01, "pressure");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.6)]
    [InlineData(2)]
    public void Elevation_MatchesTheSingleIntegral(double omega)
    {
        const double Speed = 3, Step = 1e-3;
        ReducedBody body = Solver(Skewed(12, 8), Reference).Body;
        var sink = new Matrix<double>(body.Rank, 1) { [0, 0] = 1 };
        Vector3D source = body.Points[0];
        ImmutableArray<Vector3D> points = [new(-9, 2, 0), new(-9, -6, 0), new(0.5, 0, 0), new(6, 2, 0)];
        Complex Potential(Vector3D point, double shift) =>
            (SingleIntegralGreen.Wave(point.X + shift - source.X, point.Y - source.Y, source.Z, omega, Speed)
                + (1 / (point + (shift * Vector3D.UnitX) - source).Length)) / (4 * Math.PI);
        Complex Slope(Vector3D point) => (Potential(point, Step) - Potential(point, -Step)) / (2 * Step);
        Complex Elevation(Vector3D point) => ((Speed * Slope(point)) - (new Complex(0, omega) * Potential(point, 0))) / 9.81;
        Complex[] actual =
            SubmergedWavePattern.Elevation(body, new MovingSurface(omega, Speed, body.Water), sink, points, default);
        ExpectClose(points.Select(Elevation), actual, 3e-4, "elevation");
    }

    [Fact]
    public void Elevation_FarBeyondReach_IsLeftOutWithTheRemedy()
    {
        SteadySolution steady = Solver(Pear(), Reference).Steady(3, default, [new(-1e6, 1e6, 0)]);
        Assert.Null(steady.Field);
        Assert.Contains("[field]", Assert.Single(steady.Notices, notice => notice.Kind == WarningKind.NoField).Message);
    }

    [Fact]
    public void Pressure_IntegratesToTheLoads()
    {
        const double Speed = 3.5;
        Mesh mesh = Skewed(48, 32);
        SubmergedSolver solver = Solver(mesh, Reference);
        Complex[] Integrate(FlowField field) => [.. RigidMode.AllSix(Reference).Select(mode => mesh.Faces.Select(mesh.PanelOf)
            .Zip(field.Pressure, (panel, pressure) =>
                -pressure * panel.Area * mode.Displacement(panel.Centroid).Dot(panel.Normal)).Aggregate(Complex.Add))];
        double[] steady = solver.Loads(Speed);
        ExpectClose(
            steady, Integrate(solver.Steady(Speed, default, []).Field).Select(load => load.Real), 0.02, "steady loads");
        FlowSolution flow = solver.InWave(Speed, 2, 130);
        var wave = IncidentWave.In(Submerged.Water, 2, 130);
        ExpectClose(flow.Excitation[0], Integrate(solver.FieldIn(Speed, wave, new Complex[6])), 0.02, "exciting force");

        // The pressure gives loads in the body's axes, so a rotation's turning of the steady loads is added.
        double omega = wave.EncounterOmega(Speed);
        double[,] stiffness = solver.FlowStiffness(Speed, default);
        for (int j = 0; j < 6; j++)
        {
            Vector3D axis = j < 3 ? default : Vector3D.Unit(j - 3);
            double Turned(int i) =>
                axis.Cross(new Vector3D(steady[i / 3 * 3], steady[(i / 3 * 3) + 1], steady[(i / 3 * 3) + 2]))[i % 3];
            ExpectClose(
                Enumerable.Range(0, 6).Select(i => new Complex(
                    (omega * omega * flow.AddedMass[i, j]) - stiffness[i, j] - Turned(i), -omega * flow.Damping[i, j])),
                Integrate(solver.FieldAt(
                    new FlowPoint(Speed, omega, []), [.. Enumerable.Range(0, 6).Select(i => (Complex)(i == j ? 1 : 0))])),
                0.02, $"mode {j}");
        }
    }
}
