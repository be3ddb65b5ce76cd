using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Geometry;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

public class EncounterSolverTests
{
    private const int Sway = RigidMode.Sway, Heave = RigidMode.Heave, Pitch = RigidMode.Pitch, Yaw = RigidMode.Yaw;

    [Fact]
    public void Solve_CreepingSpeed_GivesTheAnswerAtRest()
    {
        RestSolver rest = RestCases.Solver(RestCases.Hemisphere(600), depth: 2);
        FlowSolution still = rest.At(1, 150), moving = Solve(rest, 1e-6, 1, 150);
        Assert.InRange(RestCases.Difference(still.AddedMass, moving.AddedMass), 0, 1e-4);
        Assert.InRange(RestCases.Difference(still.Damping, moving.Damping), 0, 1e-4);
        Assert.InRange(RestCases.Difference(still.Excitation[0], moving.Excitation[0]), 0, 0.005);
        Assert.InRange(RestCases.Difference(still.FroudeKrylov[0], moving.FroudeKrylov[0]), 0, 1e-9);
    }

    [Fact]
    public void Solve_Ship_HasTheSpeedTermsOfSalvesenTuckAndFaltinsen()
    {
        const double Speed = 0.3, Omega = 1.5, Ratio = Speed / (Omega * Omega);
        FlowProblem problem = RestCases.Problem([MeshFacts.Prepare(Shape.Wigley(4, 0.6, 0.3), 400)]);
        var rest = new RestSolver(problem with { Modes = [.. problem.Modes, new VerticalMode("tilt", x => -x)] });
        FlowSolution still = rest.At(Omega), moving = new EncounterSolver(rest).Solve(new FlowPoint(Speed, Omega, []), default);
        double heaveMass = still.AddedMass[Heave, Heave], heaveDamping = still.Damping[Heave, Heave];
        foreach (int tilt in new[] { Pitch, 6 })
        {
            Expect.Relative(-Ratio * heaveDamping, moving.AddedMass[Heave, tilt], 1e-3);
            Expect.Relative(Ratio * heaveDamping, moving.AddedMass[tilt, Heave], 1e-3);
            Expect.Relative(Speed * heaveMass, moving.Damping[Heave, tilt], 1e-3);
            Expect.Relative(still.AddedMass[tilt, tilt] + (Speed * Ratio * heaveMass), moving.AddedMass[tilt, tilt], 1e-3);
        }

        Expect.Relative(-Speed * still.AddedMass[Sway, Sway], moving.Damping[Sway, Yaw], 1e-3);
    }

    [Theory]
    [InlineData(180, 3)]
    [InlineData(0, 3)]
    [InlineData(0, 9)]
    public void Solve_SmallDeepSphere_FeelsTheInertiaAtTheEncounterFrequency(double heading, double speed)
    {
        // The water accelerates past the sphere at ω₀ω, not ω₀². The last wave is overtaken, so there ω is negative.
        const double Omega = 0.2;
        var center = new Vector3D(0, 0, -10);
        var rest = new RestSolver(RestCases.Problem([MeshFacts.Prepare(Shape.Sphere(1), 600, center)], reference: center));
        FlowSolution solution = Solve(rest, speed, Omega, heading);
        double encounter = IncidentWave.In(rest.Problem.Water, Omega, heading).EncounterOmega(speed);
        Complex ratio = solution.Excitation[0][Heave] / solution.FroudeKrylov[0][Heave];
        Assert.InRange((ratio - (1 + (0.5 * encounter / Omega))).Magnitude, 0, 0.015);
    }

    [Fact]
    public void Solve_OvertakenWave_GivesTheConjugateOfTheWaveThatRunsTheOtherWay()
    {
        // A wave of frequency -ω₀ towards β + 180° is the conjugate of one of ω₀ towards β, and is met at -ω.
        RestSolver rest = RestCases.Solver(RestCases.Hemisphere(200));
        var overtaken = new IncidentWave(1, 1, 20);
        var mirrored = new IncidentWave(-1, 1, 200);
        Complex[] Forces(IncidentWave wave) =>
            new EncounterSolver(rest).Solve(new FlowPoint(2, wave.EncounterOmega(2), [wave]), default).Excitation[0];
        Assert.True(overtaken.EncounterOmega(2) < 0);
        Assert.InRange(RestCases.Difference(Forces(mirrored).Select(Complex.Conjugate), Forces(overtaken)), 0, 1e-9);
    }

    [Fact]
    public void SteadyLoadsAndDrift_AtSpeed_AreLeftEmptyWithANotice()
    {
        RestSolver rest = RestCases.Solver(RestCases.Hemisphere(100));
        SteadySolution steady = new EncounterSolver(rest).Steady(0.1, default);
        FlowSolution waves = Solve(rest, 0.1, 1, 180);
        Assert.All(steady.Loads, load => Assert.Null(load));
        Assert.Null(waves.Drift);
        Assert.Equal(["no-steady-loads", "no-drift"], steady.Notices.Concat(waves.Notices).Select(notice => notice.Kind.Name));
    }

    private static FlowSolution Solve(RestSolver rest, double speed, double omega, double heading)
    {
        IncidentWave wave = IncidentWave.In(rest.Problem.Water, omega, heading);
        return new EncounterSolver(rest).Solve(new FlowPoint(speed, wave.EncounterOmega(speed), [wave]), default);
    }
}
