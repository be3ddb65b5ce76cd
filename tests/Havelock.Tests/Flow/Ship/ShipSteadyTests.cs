using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Geometry;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

public class ShipSteadyTests
{
    private static TowedModel Model => TowedModel.Coarse;

    [Fact]
    public void Michell_OfTheWigleyHull()
    {
        // Doctors and Beck (1987), table 1.
        Mesh hull = MeshFacts.Prepare(Shape.Wigley(3, 0.3, 0.1875), 1000, default);
        double speed = Model.Speed(0.35);
        double unit = TowedModel.Water.Density * speed * speed * VolumeIntegrals.Of(hull).WettedArea / 2;
        Expect.Relative(1.2486e-3, MichellIntegral.Resistance(hull, TowedModel.Water, speed) / unit, 0.002);
    }

    [Fact]
    public void Steady_OfAVeryThinHullIsMichells()
    {
        var thin = new TowedModel(JourneeHull.Parabolic.Mesh(40, 8).Transformed(point => point with { Y = point.Y / 5 }));
        SteadySolution flow = thin.Solver.Steady(thin.Speed(0.5), default);
        Expect.Relative(flow.MichellResistance!.Value, -flow.Loads[RigidMode.Surge]!.Value, 0.1);
    }

    [Fact]
    public void Steady_RaisesABowWaveAndLeavesTheWaterAheadCalm()
    {
        SteadySolution flow = Model.Solver.Steady(Model.Speed(0.3), default, [new(1.35, 0.04, 0), new(2.5, 0, 0), new(0, 0, 0)]);
        FlowField field = flow.Field;
        double head = Math.Pow(Model.Speed(0.3), 2) / (2 * TowedModel.Water.Gravity);
        Assert.InRange(field.Elevation[0].Real / head, 0.15, 0.4);
        Assert.InRange(field.Elevation[1].Magnitude / head, 0, 0.02);
        Assert.True(double.IsNaN(field.Elevation[2].Real));
    }

    [Fact]
    public void Steady_AtLowSpeedGivesMichellAlone()
    {
        SteadySolution flow = Model.Solver.Steady(Model.Speed(0.1), default);
        Assert.Null(flow.Loads[RigidMode.Surge]);
        Assert.True(flow.MichellResistance > 0 && flow.Loads[RigidMode.Heave] < 0);
        Assert.Contains("too short", Assert.Single(flow.Notices).Message);
    }

    [Fact]
    public void Steady_OfAFullHullWithholdsTheResistance()
    {
        var barge = new TowedModel(MeshFacts.Prepare(Shape.Box(3, 0.5, 0.3), 400, default));
        SteadySolution flow = barge.Solver.Steady(barge.Speed(0.2), default);
        Assert.Equal([null, null], new[] { flow.Loads[RigidMode.Surge], flow.MichellResistance });
        Assert.True(flow.Loads[RigidMode.Heave] < 0);
        Assert.Contains("is full", Assert.Single(flow.Notices).Message);
    }

    [Fact]
    public void Steady_MomentsFollowTheReference()
    {
        Vector3D shift = new(0.4, 0.1, -0.2);
        var moved = new TowedModel(Model.Problem.Surface.Meshes[0], JourneeHull.CenterOfGravity + shift);
        double[] Loads(TowedModel model) => [.. model.Solver.Steady(model.Speed(0.3), default).Loads.Select(load => load!.Value)];
        (double[] before, double[] after) = (Loads(Model), Loads(moved));
        Vector3D change = new Vector3D(before[0], before[1], before[2]).Cross(shift);
        for (int axis = 0; axis < 3; axis++)
        {
            Expect.Within(before[RigidMode.Roll + axis] + change[axis], after[RigidMode.Roll + axis], 1e-8);
        }
    }

    [Fact]
    public void DriftAngle_FindsAYawedHull()
    {
        Mesh hull = Model.Problem.Surface.Meshes[0], yawed = hull.Transformed(at => at with { Y = at.Y + (0.02 * at.X) });
        Assert.Null(ShipNotices.DriftAngle(new ShipWaterline(new WettedSurface([hull]))));
        Assert.Contains("1.1°", ShipNotices.DriftAngle(new ShipWaterline(new WettedSurface([yawed])))!.Message);
    }

    [Fact]
    public void Michell_OfAFacetedHullIsThatOfItsFacets()
    {
        // In closed form for the bilinear surface through these vertices, which is thinner than the smooth hull.
        double speed = Model.Speed(0.35), unit = TowedModel.Water.Density * speed * speed * 0.14879 * 9 / 2;
        double resistance = MichellIntegral.Resistance(JourneeHull.Parabolic.Mesh(), TowedModel.Water, speed);
        Expect.Relative(1.23998e-3, resistance / unit, 2e-4);
    }

    [Fact]
    public void HullUnfitForResistance_FindsATransom()
    {
        // The afterbody is squeezed into a flat end.
        Vector3D Squeeze(Vector3D point) => point with { X = Math.Max(point.X, -1.2 + (0.001 * point.X)) };
        var surface = new WettedSurface([Model.Problem.Surface.Meshes[0].Transformed(Squeeze)]);
        Assert.Contains("transom", ShipNotices.HullUnfitForResistance(surface, new ShipWaterline(surface))!.Message);
    }
}
