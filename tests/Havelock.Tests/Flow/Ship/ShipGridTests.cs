using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Numerics;
using Havelock.Tests.Geometry;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>The grid, and the operators and kernels on it, each against a plain formula.</summary>
public class ShipGridTests
{
    private static WettedSurface Surface => TowedModel.Coarse.Problem.Surface;

    private static ShipGrid Grid { get; } = new(new ShipWaterline(Surface));

    private static ShipBoundary Boundary { get; } = new(Surface, Grid, default);

    [Fact]
    public void Centres_LieOutsideATransomAndCellsDoNotFold()
    {
        var waterline =
            new ShipWaterline(new WettedSurface([MeshFacts.Prepare(Shape.Box(3, 1, 0.3), 200, new Vector3D(5, 2, 0))]));
        var grid = new ShipGrid(waterline);
        Assert.DoesNotContain(grid.Centres, centre => Math.Abs(centre.X - 5) <= 1.5 && Math.Abs(centre.Y - 2) <= 0.5);
        Assert.All(grid.Panels, cell => Assert.Equal(1, cell.Normal.Z, 1e-12));
    }

    [Fact]
    public void Interpolate_RecoversALinearField()
    {
        Complex[] field = [.. Grid.Centres.Select(centre => new Complex(centre.X, centre.Y))];
        foreach (Vector3D point in new Vector3D[] { new(0.2, 0.16, 0), new(-1, -0.5, 0), new(1.7, 0, 0), new(-2.4, 0.9, 0) })
        {
            Expect.Within(
                0, (Grid.Interpolate(field, point, 2) - new Complex(point.X, point.Y)).Magnitude, 2e-3, $"the miss at {point}");
        }
    }

    [Fact]
    public void AlongStream_IsExactForAParabola()
    {
        double[] slope = GridOperator.AlongStream(Grid, 1, 2).Apply([.. Grid.Centres.Select(centre => centre.X * centre.X)]);
        Assert.All(Grid.Centres.Zip(slope), pair => Assert.Equal(2 * pair.First.X, pair.Second, 1e-9));
    }

    [Fact]
    public void DoubleBodyFlow_OfASpheroidIsLambs()
    {
        // On a spheroid the flow is the tangential part of a uniform stream 1 + k₁ times as fast; k₁ = 0.0591 for 5 : 1.
        var surface = new WettedSurface([MeshFacts.Prepare(Shape.Ellipsoid(1.5, 0.3, 0.3), 800, default)]);
        DoubleBodyFlow stream = new ShipBoundary(surface, new ShipGrid(new ShipWaterline(surface)), default).Stream;
        foreach ((Panel panel, Vector3D velocity) in surface.Panels.Zip(stream.Velocity)
            .Where(pair => Math.Abs(pair.First.Centroid.X) < 1.4))
        {
            Expect.Within(0, (velocity - (1.0591 * ((panel.Normal.X * panel.Normal) - Vector3D.UnitX))).Length, 0.01,
                $"the miss at {panel.Centroid}");
        }
    }

    [Fact]
    public void SurfaceEquations_MeetTheConditionsBySweepsAndDirectly()
    {
        var conditions = new SurfaceConditions(Boundary.Stream, 1, 9, 9.81, Beach.ForOscillation(1, 9, 3, 9.81));
        ShipInfluence influence = Boundary.InfluenceOf(0, default);
        ShipForcing forcing = ShipForcing.Zero(influence.PanelCount, influence.CellCount);
        forcing.NormalVelocity.AsSpan().Fill(Complex.One);
        var equations = new SurfaceEquations(influence, conditions);
        ShipDisturbance[] swept = equations.SolveBySweeps([forcing], new MatrixPool(), default)!;
        foreach (ShipDisturbance flow in swept.Concat(equations.SolveDirectly([forcing], default)!))
        {
            Complex[] flux = conditions.Flux(flow.Elevation, forcing);
            double largest = flow.SurfaceFlux.Max(value => value.Magnitude);
            Assert.All(
                Enumerable.Range(0, flux.Length).Where(conditions.IsFree),
                cell => Expect.Within(0, (flux[cell] - flow.SurfaceFlux[cell]).Magnitude, 1e-6 * largest));
        }
    }

    [Fact]
    public void Kochin_EqualsThePlainSumAndItsSlopeTheDifference()
    {
        const double Wavenumber = 3, Direction = 0.7, Step = 1e-5;
        ShipDisturbance flow = ShipDisturbance.Zero(Surface.Panels.Length, Grid.Count);
        (var points, var areas, Complex expected) = (new Vector3D[4], new double[4], 0);
        Complex Exponent(Vector3D at) =>
            Wavenumber * new Complex(at.Z, (at.X * Math.Cos(Direction)) + (at.Y * Math.Sin(Direction)));
        foreach ((int index, Panel panel) in Surface.Panels.Index())
        {
            (flow.HullFlux[index], flow.HullPotential[index]) =
                (new Complex(panel.Normal.Y, 1), new Complex(0.2, panel.Centroid.X));
            panel.GaussPoints(2, points, areas);
            Complex strength = flow.HullFlux[index] - (flow.HullPotential[index] * Exponent(panel.Normal));
            expected += strength * points.Zip(areas, (point, area) => area * Complex.Exp(Exponent(point))).Aggregate(Complex.Add);
        }

        var kochin = new ShipKochin(Boundary.Stream, [flow], 1, 9.81, 0.2);
        (Complex value, Complex turning) = kochin.At(Wavenumber, Direction, 1)[0];
        Complex slope = Complex.ImaginaryOne * turning;
        Complex Towards(double direction) => kochin.At(Wavenumber, direction, 1)[0].Value;
        Complex difference = (Towards(Direction + Step) - Towards(Direction - Step)) / (2 * Step);
        Expect.Within(0, (value - expected).Magnitude, 1e-10 * expected.Magnitude, "H");
        Expect.Within(0, (slope - difference).Magnitude, 1e-7 * slope.Magnitude, "its slope");
    }
}
