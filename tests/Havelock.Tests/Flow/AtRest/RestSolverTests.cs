using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Geometry;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

public class RestSolverTests
{
    private const int Surge = RigidMode.Surge, Heave = RigidMode.Heave, Pitch = RigidMode.Pitch;
    private const double Deep = double.PositiveInfinity;

    private static readonly Complex[] SomeMotion =
        [new(0.3, 0.1), new(-0.2, 0.4), new(0.5, -0.6), new(0.1, 0), new(0, 0.2), new(0.1, 0.1)];

    private static Mesh Barge(int panels = 400) => MeshFacts.Prepare(Shape.Box(3, 1.5, 1.2), panels);

    private static Mesh Ring() => RestCases.Revolved(32, 0.2, (2, 0), (2, -0.8), (1, -0.8), (1, 0));

    [Theory]
    [InlineData(Deep, 1, 4)]
    [InlineData(2, 2.2, 4)]
    [InlineData(2, 2.2, 2)]
    public void Solve_WithSymmetry_GivesWhatTheWholeDoes(double depth, double omega, int order)
    {
        // Two bodies, away from the origin, about a point on neither plane. Unequal ones keep the plane x = constant alone.
        Mesh first = Barge(200).Transformed(point => point + new Vector3D(5, 1, 0));
        Mesh[] meshes =
            [first, first.Transformed(point => point with { Y = point.Y + 3, Z = order == 4 ? point.Z : 1.2 * point.Z })];
        RestSolver Solver(bool useSymmetry) => new(RestCases.Problem(meshes, depth, useSymmetry, new Vector3D(1, 0.5, -0.2)));
        Assert.Equal(order, Solver(true).Part.Order);
        FlowSolution whole = Solver(false).At(omega, 25), part = Solver(true).At(omega, 25);

        Assert.InRange(RestCases.Difference(whole.AddedMass, part.AddedMass), 0, 1e-4);
        Assert.InRange(RestCases.Difference(whole.Damping, part.Damping), 0, 1e-4);
        Assert.InRange(RestCases.Difference(whole.Excitation[0], part.Excitation[0]), 0, 1e-4);
        Complex[] motion = [.. SomeMotion, .. SomeMotion.Reverse()];
        Complex[] Loads(FlowSolution solution) => Components(solution.MeanLoad(0, motion));
        Complex[] Waves(bool useSymmetry) => Solver(useSymmetry).Elevation(omega, 25, motion, new(5, 2.5, 0), new(-3, 7, 0));
        Assert.InRange(RestCases.Difference(Loads(whole), Loads(part)), 0, 1e-3);
        Assert.InRange(RestCases.Difference(Waves(false), Waves(true)), 0, 1e-3);
    }

    [Fact]
    public void Solve_OnAnyThreadsAndAfterAnyFrequencies_GivesTheSameDigits()
    {
        FlowProblem problem = RestCases.Problem([Barge(600)], depth: 3, useSymmetry: false);
        FlowPoint Point(double omega) =>
            new(0, omega, [.. Enumerable.Range(0, 4).Select(step => IncidentWave.In(problem.Water, omega, 50 * step))]);
        RestSolver busy = new(problem);
        busy.Prepare(new Workers(3));
        foreach (double omega in new[] { 2.3, 2.1, 1, 0.5 })
        {
            FlowSolution alone = new RestSolver(problem).Solve(Point(omega), default);
            FlowSolution shared = busy.Solve(Point(omega), new Workers(3));
            Assert.Equal(alone.AddedMass, shared.AddedMass);
            Assert.Equal(alone.Damping, shared.Damping);
            Assert.Equal(alone.Excitation[3], shared.Excitation[3]);
        }
    }

    [Fact]
    public void Solve_ThroughTheOnsetAndAnIrregularFrequency_IsSmooth()
    {
        // A box's first irregular frequency is its bound, so this range holds both it and the onset of the lid.
        RestSolver solver = RestCases.Solver(Barge());
        double k = Math.PI * double.Hypot(1 / 3.0, 1 / 1.5), irregular = k / Math.Tanh(0.6 * k);
        Expect.Relative(irregular, solver.Equations.Waterplanes[0].IrregularBound, 1e-9);
        Assert.Equal(0, solver.Equations.LidSizeUpTo(Dispersion.Of(solver.Problem.Water, Math.Sqrt(0.74 * irregular))));

        double[] masses = [.. Enumerable.Range(0, 21)
            .Select(step => solver.At(Math.Sqrt((0.7 + (0.02 * step)) * irregular)).AddedMass[Heave, Heave])];
        for (int step = 1; step < masses.Length - 1; step++)
        {
            Expect.Relative((masses[step - 1] + masses[step + 1]) / 2, masses[step], 5e-4, $"step {step}");
        }
    }

    [Theory]
    [InlineData(Deep, true)]
    [InlineData(2, false)]
    public void Solve_LongWaveOnCoarsePanels_HasTheMomentOfExactHydrostatics(double depth, bool useSymmetry)
    {
        // A long wave tilts the surface by k, and a box feels that as it would a heel: by its waterplane's inertia and buoyancy.
        const double Inertia = 3 * 1.5 * 1.5 * 1.5 / 12, Buoyancy = -3 * 1.5 * 0.6 * 0.3;
        var solver = new RestSolver(RestCases.Problem([Barge(60)], depth, useSymmetry));
        IncidentWave wave = IncidentWave.In(solver.Problem.Water, 1e-3, 90);
        Complex moment = solver.At(1e-3, 90).FroudeKrylov[0][RigidMode.Roll];
        Expect.Relative(Inertia + Buoyancy, -moment.Imaginary / wave.Wavenumber, 1e-4);
    }

    [Fact]
    public void Solve_Moonpool_StaysOpenWater()
    {
        RestSolver solver = RestCases.Solver(Ring());
        Assert.All(
            LidPoint.Spread(solver.Part, solver.Equations.Waterplanes), point => Assert.InRange(point.Position.Length, 1, 2));

        // The column of water resonates near ω² = g / (draught + 0.8 radius).
        Complex[] Waves(double omega) => solver.Elevation(omega, 0, new Complex[6], new(0, 0, 0), new(1.5, 0, 0));
        Assert.InRange((1 + Waves(0.1)[0]).Magnitude, 0.98, 1.03);
        Assert.InRange((1 + Waves(0.8)[0]).Magnitude, 1.5, 10);
        Assert.True(Complex.IsNaN(Waves(0.8)[1]));
    }

    [Fact]
    public void Spread_WaterlineOfLooseEdges_CoversTheWaterplane()
    {
        // Every face has its own vertices, drawn in a little, so no two edges meet.
        Mesh ring = Ring();
        IEnumerable<Vector3D> Loose(Face face) => Enumerable.Range(0, 4).Select(corner => ring.Vertices[face[corner]])
            .Select(point => (point + (1e-4 * (ring.PanelOf(face).Centroid - point))) with { Z = point.Z });
        RestSolver solver = new(RestCases.Problem(
            [new Mesh(ring.Faces.SelectMany(Loose),
                ring.Faces.Select((_, index) => new Face(4 * index, (4 * index) + 1, (4 * index) + 2, (4 * index) + 3)))],
            useSymmetry: false));
        Expect.Relative(3 * Math.PI, LidPoint.Spread(solver.Part, solver.Equations.Waterplanes).Sum(point => point.Area), 0.02);
    }

    [Theory]
    [InlineData(Deep)]
    [InlineData(1)]
    public void Solve_Checks_AreSmallAndFallWithThePanels(double depth)
    {
        Check[] Checks(int panels) => [.. RestCases.Solver(
            MeshFacts.Prepare(Shape.Box(3, 1.5, 1.2), panels, rotation: new(5, 8, 0)), depth).At(1.1, 40).Checks];
        Check[] coarse = Checks(250), fine = Checks(1000);
        Assert.Equal(["added_mass_symmetry", "damping_symmetry", "radiated_energy", "haskind", "optical_theorem"],
            fine.Select(check => check.Name));
        Assert.All(fine, check => Assert.InRange(check.Residual, 0, 0.02));
        Assert.InRange(fine.Sum(check => check.Residual), 1e-6, 0.7 * coarse.Sum(check => check.Residual));
    }

    [Theory]
    [InlineData(Deep)]
    [InlineData(1.5)]
    public void Solve_Limits_AreThoseOfNearbyFrequencies(double depth)
    {
        RestSolver solver = RestCases.Solver(Barge(), depth);
        FlowSolution zero = solver.At(0), slow = solver.At(1e-3);
        Assert.InRange(RestCases.Difference(solver.At(Deep).AddedMass, solver.At(300).AddedMass), 0, 0.02);
        Expect.Relative(slow.AddedMass[Surge, Surge], zero.AddedMass[Surge, Surge], 1e-4);
        Expect.Relative(slow.AddedMass[Pitch, Surge], zero.AddedMass[Pitch, Surge], 1e-3);
        Assert.All(zero.Damping.Cast<double>(), damping => Assert.Equal(0, damping));
        Assert.Equal(depth == Deep ? 0 : 1, zero.AddedMass.Cast<double>().Count(double.IsNaN));
        Assert.Equal(depth != Deep, double.IsNaN(zero.AddedMass[Heave, Heave]));
        Assert.Equal(depth != Deep, zero.Notices.Any(notice => notice.Message.Contains("heave", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(Deep)]
    [InlineData(1)]
    public void Drift_OfAForcedBody_IsMaruosAndTurnsWithThePlace(double depth)
    {
        RestSolver solver = RestCases.Solver(Barge(1600), depth);
        IncidentWave wave = IncidentWave.In(solver.Problem.Water, 1, 35);
        var flow = new PanelFlow(solver.Part, solver.Equations, 1, solver.Equations.Modes, [wave], default);
        MeanLoad load = solver.At(1, 35).MeanLoad(0, SomeMotion);

        // Maruo's own form takes the forward amplitude as it is computed.
        Complex Far(double angle) =>
            flow.FarFields.Zip([.. SomeMotion, 1], (far, size) => size * far.At(angle)).Aggregate(Complex.Add);
        Complex meanDirection = Enumerable.Range(0, 360).Select(degrees => double.DegreesToRadians(degrees))
            .Aggregate(Complex.Zero,
                (sum, angle) => sum + Complex.FromPolarCoordinates(Math.Pow(Far(angle).Magnitude, 2) / 360, angle));
        Complex ahead = Far(double.DegreesToRadians(35)).Imaginary * new Complex(wave.Cos, wave.Sin);
        Complex force = wave.Wavenumber / 2 * (ahead - (flow.Dispersion.RingStrength / 2 * meanDirection));
        Assert.InRange((new Complex(-load.AddedResistance!.Value, load.SideForce!.Value) / force - 1).Magnitude, 0, 0.01);

        // A fixed body of revolution feels no moment about its axis, wherever the rest of the mesh puts the centre.
        Mesh speck = MeshFacts.Prepare(Shape.Box(0.01, 0.01, 0.01), 24, new Vector3D(7, 4, -0.9));
        FlowSolution pair = new RestSolver(
            RestCases.Problem([RestCases.Revolved(32, 0.1, (1, 0), (1, -0.5), (0, -0.5)), speck], depth)).At(1.2, 100);
        MeanLoad about = pair.MeanLoad(0, new Complex[12]);
        Expect.Within(0, about.YawMoment!.Value, 0.02 * about.SideForce!.Value, "moment");
    }

    [Fact]
    public void Solve_BodiesFarApart_BarelyInteract()
    {
        Mesh near = RestCases.Hemisphere(200), far = near.Transformed(point => point + new Vector3D(3000, 2000, 0));
        FlowSolution alone = RestCases.Solver(near, 4).At(1, 0);
        FlowSolution both = new RestSolver(RestCases.Problem([near, far], 4)).At(1, 0);
        Expect.Relative(alone.AddedMass[Heave, Heave], both.AddedMass[6 + Heave, 6 + Heave], 1e-3);
        Assert.InRange(double.Hypot(both.AddedMass[Heave, 6 + Heave], both.Damping[Heave, 6 + Heave]), 1e-3, 2e-2);
        Assert.All(both.Checks, check => Assert.InRange(check.Residual, 0, 0.02));
    }

    [Fact]
    public void Solve_WavesTooShortForThePanels_NamesThemAsTheCauseOfNegativeDamping()
    {
        RestSolver solver = RestCases.Solver(Barge(60));
        FlowSolution[] solutions = [.. Enumerable.Range(0, 12).Select(step => solver.At(2.5 + (0.25 * step)))];
        FlowSolution[] negative =
            [.. solutions.Where(one => Enumerable.Range(0, 6).Any(mode => one.Damping[mode, mode] < -1e-3))];
        Assert.NotEmpty(negative);
        Assert.All(
            negative, one => Assert.Contains("panels too long", Assert.Single(one.Notices).Message, StringComparison.Ordinal));
        Assert.Empty(solver.At(0.01).Notices);
    }

    [Fact]
    public void Notices_TouchingBodiesAndPanelsLongerThanTheDepth_AreNamed()
    {
        Mesh Spar(double radius) => RestCases.Revolved(32, 0.4, (radius, 0), (radius, -2), (0, -2));
        Assert.Equal("bodies-touch", Assert.Single(new RestSolver(RestCases.Problem([Ring(), Spar(1)])).Notices).Kind.Name);
        Assert.Empty(new RestSolver(RestCases.Problem([Ring(), Spar(0.9)])).Notices);
        Assert.Equal(
            "panels-and-depth",
                Assert.Single(RestCases.Solver(MeshFacts.Prepare(Shape.Box(30, 15, 1), 100), 1).Notices).Kind.Name);
    }

    [Theory]
    [InlineData(-0.62, Deep, "clearance-panels", "shallow-body")]
    [InlineData(-1.2, Deep)]
    [InlineData(0, 0.605, "keel-clearance")]
    [InlineData(0, 0.7)]
    [InlineData(0, 0.6)]
    public void Notices_ThinLayerOverTheDeckOrUnderTheKeel_IsNamed(double height, double depth, params string[] kinds)
    {
        Mesh box = MeshFacts.Prepare(Shape.Box(3, 1.5, 1.2), 400, new Vector3D(0, 0, height));
        Assert.Equal(kinds, RestCases.Solver(box, depth).Notices.Select(notice => notice.Kind.Name));
    }

    [Fact]
    public void Field_PointsTooManyWavesAway_AreLeftEmpty()
    {
        RestSolver solver = RestCases.Solver(Barge(60));
        Complex[] waves = solver.Elevation(1, 0, new Complex[6], new(5, 0, 0), new(2e9, 0, 0));
        Complex alone = solver.Elevation(1, 0, new Complex[6], new Vector3D(5, 0, 0))[0];
        Assert.InRange((waves[0] / alone - 1).Magnitude, 0, 1e-4);
        Assert.True(Complex.IsNaN(waves[1]));
    }

    [Fact]
    public void Solve_BeyondTheMethod_IsRefused()
    {
        Assert.Throws<InputException>(() => RestCases.Solver(Barge(60), depth: 0.5));
        Assert.Throws<InputException>(() => RestCases.Solver(Barge(60)).At(1e-12));
        Assert.Throws<InputException>(() => RestCases.Solver(Barge(60)).At(1e7));
    }

    private static Complex[] Components(MeanLoad load) =>
        [load.AddedResistance!.Value, load.SideForce!.Value, load.YawMoment!.Value];
}
