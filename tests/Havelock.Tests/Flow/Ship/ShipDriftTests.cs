using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Tests.Geometry;
using Havelock.Tests.Support;
using Havelock.Theory;

namespace Havelock.Tests.Flow;

public class ShipDriftTests
{
    private static TowedModel Model => TowedModel.Coarse;

    // Aranha (1996): to first order in τ = ω₀U/g the force on a deep cylinder is (1 - 4τ cos β) times that at rest, at the
    // encounter frequency and the heading β + 2τ sin β. Here the speed changes the added resistance by a fifth.
    [Fact]
    public void Drift_OfAnEllipticCylinderFollowsAranhaFromTheSolutionAtRest()
    {
        var cylinder =
            new TowedModel(MeshFacts.Prepare(Shape.Cylinder(1.5, 3), 900).Transformed(point => point with { Y = 0.3 * point.Y }));
        var rest = new RestSolver(cylinder.Problem);
        rest.Prepare(default);
        foreach (double heading in new[] { 130, 50 })
        {
            FlowPoint point = cylinder.Point(0.02, 0.8, heading);
            IncidentWave wave = point.Waves[0];
            double tau = wave.Omega * point.Speed / TowedModel.Water.Gravity, factor = 1 - (4 * tau * wave.Cos);
            IncidentWave aberrated =
                IncidentWave.In(TowedModel.Water, point.Omega, heading + double.RadiansToDegrees(2 * tau * wave.Sin));
            MeanLoad moving = cylinder.Solve(point).MeanLoad(0, TowedModel.Fixed);
            MeanLoad resting = rest.Solve(new FlowPoint(0, point.Omega, [aberrated]), default).MeanLoad(0, TowedModel.Fixed);
            Expect.Relative(factor * resting.AddedResistance!.Value, moving.AddedResistance!.Value, 0.06, "added resistance");
            Expect.Relative(factor * resting.SideForce!.Value, moving.SideForce!.Value, 0.06, "side force");
            Assert.Equal("mean-yaw", Assert.Single(moving.Notices).Kind.Name);
        }
    }

    [Fact]
    public void Drift_AtRestIsTheGreenFunctionSolvers()
    {
        var rest = new RestSolver(Model.Problem);
        rest.Prepare(default);
        FlowPoint point = Model.Point(0, 0.8, 130);
        MeanLoad found = OnFixedHull(point), expected = rest.Solve(point, default).MeanLoad(0, TowedModel.Fixed);
        Expect.Relative(expected.AddedResistance!.Value, found.AddedResistance!.Value, 0.04, "added resistance");
        Expect.Relative(expected.SideForce!.Value, found.SideForce!.Value, 0.04, "side force");
        Expect.Relative(expected.YawMoment!.Value, found.YawMoment!.Value, 0.04, "yaw moment");
    }

    [Fact]
    public void Drift_IsContinuousWhereTheShipOvertakesTheWave()
    {
        double keepsPace = 2 * Math.PI * 0.3 * 0.3;
        FlowPoint passing = Model.Point(0.3, 1.002 * keepsPace, 0), overtaken = Model.Point(0.3, 0.998 * keepsPace, 0);
        Assert.True(passing.Omega > 0 && overtaken.Omega < 0);
        Expect.Relative(OnFixedHull(passing).AddedResistance!.Value, OnFixedHull(overtaken).AddedResistance!.Value, 0.02);
    }

    [Fact]
    public void Drift_HoldsTheMomentumThatADamperAbsorbs()
    {
        // In a long wave the ship scatters next to nothing, so the force is the absorbed power over the phase speed.
        const double Damping = 500;
        FlowPoint point = Model.Point(0, 4);
        FlowSolution flow = Model.Solve(point);
        Complex[] motions = Model.Motions(point, flow, Damping);
        double power = Damping * Math.Pow(point.Omega * motions[RigidMode.Heave].Magnitude, 2) / 2;
        Expect.Relative(power * point.Waves[0].Wavenumber / point.Omega, flow.MeanLoad(0, motions).AddedResistance!.Value, 0.05);
    }

    [Fact]
    public void Drift_OfABluntShipVanishesInLongWaves()
    {
        // A ship that moves with the water disturbs it no more than in calm water.
        var blunt = new TowedModel(MeshFacts.Prepare(Shape.Ellipsoid(1.5, 0.3, 0.2), 300));
        FlowPoint point = blunt.Point(0.14, 200) with { MovingModes = null };
        Complex[] orbit = [Complex.ImaginaryOne, 0, 1, 0, new Complex(0, -point.Waves[0].Wavenumber), 0];
        double unit = TowedModel.Water.Density * TowedModel.Water.Gravity * 0.6 * 0.6 / 3;
        Expect.Within(0, blunt.Solve(point).MeanLoad(0, orbit).AddedResistance!.Value / unit, 0.005);
    }

    [Fact]
    public void Drift_InHeadSeasIgnoresLateralRounding()
    {
        FlowSolution flow = Model.Solve(Model.Point(0.3, 1.2) with { MovingModes = null });
        MeanLoad load = flow.MeanLoad(0, [0, 1e-14, 1, 1e-15, 1, 1e-16]);
        Assert.Equal([0, 0], new[] { load.SideForce, load.YawMoment });
        Assert.Empty(load.Notices);
    }

    [Theory]
    [InlineData(ShortWaveFormula.Faltinsen)]
    [InlineData(ShortWaveFormula.Bessho)]
    public void Drift_IsTheChosenFormulaInVeryShortWaves(ShortWaveFormula formula)
    {
        var model = new TowedModel(Model.Problem.Surface.Meshes[0], formula: formula);
        FlowPoint point = model.Point(0.1, 0.1);
        Waterline wall = new ShipWaterline(model.Problem.Surface).AsWall();
        ShortWaveLoad expected = formula == ShortWaveFormula.Bessho
            ? wall.BesshoLoad(180, point.Waves[0].Omega, point.Speed, TowedModel.Water.Density)!.Value
            : wall.FaltinsenLoad(180, point.Waves[0].Omega, point.Speed, TowedModel.Water.Density);
        Assert.True(expected.Resistance > 0);
        Assert.Equal(
            new MeanLoad(expected.Resistance, 0, 0), model.Solve(point).MeanLoad(0, TowedModel.Fixed) with { Notices = [] });
    }

    [Fact]
    public void Drift_OfABluntBowIsRaisedToFaltinsensInShortWaves()
    {
        // So shallow a punt lets most of the wave pass under it, and its far field falls short of total reflection.
        Mesh box = MeshFacts.Prepare(Shape.Box(3, 0.5, 0.1), 400);
        var punt = new TowedModel(box.Transformed(point => point with { Y = point.Y * (1 + (10 * point.Z)) }));
        FlowPoint point = punt.Point(0.1, 0.5);
        double omega = point.Waves[0].Omega, gravity = TowedModel.Water.Gravity;
        double faltinsen = TowedModel.Water.Density * gravity * 0.5 / 2 * (1 + (2 * omega * point.Speed / gravity));
        Expect.Relative(faltinsen, punt.Solve(point).MeanLoad(0, TowedModel.Fixed).AddedResistance!.Value, 1e-6);
    }

    [Fact]
    public void Drift_OfABargeIsWithheld()
    {
        var barge = new TowedModel(MeshFacts.Prepare(Shape.Box(3, 0.5, 0.2), 200));
        FlowSolution flow = barge.Solve(barge.Point(0.15, 0.5));
        Assert.Null(flow.Drift);
        Assert.Equal("barge", Assert.Single(flow.Notices).Kind.Name);
    }

    [Fact]
    public void Drift_IsLeftEmptyInVeryShortOvertakenWaves()
    {
        MeanLoad load = OnFixedHull(Model.Point(0.3, 0.1, 0));
        Assert.Equal([null, null, null], new[] { load.AddedResistance, load.SideForce, load.YawMoment });
        Assert.Equal("short-following-waves", Assert.Single(load.Notices).Kind.Name);
    }

    private static MeanLoad OnFixedHull(FlowPoint point) => Model.Solve(point).MeanLoad(0, TowedModel.Fixed);
}
