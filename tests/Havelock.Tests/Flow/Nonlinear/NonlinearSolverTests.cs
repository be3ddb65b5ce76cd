using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>
/// Wigley's hull against thin-ship theory, and against values computed by a separate program of the method.
/// </summary>
public class NonlinearSolverTests(ITestOutputHelper output)
{
    private const double Deep = double.PositiveInfinity;

    [Theory]
    [InlineData(true, 0, Deep, 1.697, 1.467, 2.254, -0.007, 0.987)]
    [InlineData(false, 0, Deep, 1.832, 1.591, 2.348, -0.012, 1.017)]
    [InlineData(true, 0.3, Deep, 2.012, 1.727, 2.678, -0.058, 0.982)]
    [InlineData(false, 0, 0.2, 1.909, 1.679, 3.917, -0.043, 1.024)]
    public void Wigley_MeetsTheComputedValues(
        bool isFixed, double spacing, double depth, double wave, double pattern, double sinkage, double bowUp,
        double wetted)
    {
        TowedFlow flow = Solve(0.316, isFixed, spacing, depth);
        output.WriteLine($"Cw {(1000 * flow.WaveCoefficient / wave) - 1:P2}");
        output.WriteLine($"pattern {(1000 * flow.PatternCoefficient / pattern) - 1:P2}");
        output.WriteLine($"sinkage {(-1000 * flow.Pose.Rise / sinkage) - 1:P2}");
        Assert.Equal(0, flow.Attempt);
        Expect.Relative(wave, 1000 * flow.WaveCoefficient, 0.01, "wave resistance");
        Expect.Relative(pattern, 1000 * flow.PatternCoefficient, 0.01, "pattern resistance");
        Expect.Relative(sinkage, -1000 * flow.Pose.Rise, 0.01, "sinkage");
        Expect.Within(bowUp, double.RadiansToDegrees(flow.Pose.BowUp), 0.0015, "trim");
        Expect.Relative(wetted, flow.WettedArea / flow.AreaAtRest, 0.002, "wetted area");
    }

    // Michell's and Sretensky's integrals, as 1000 Cw of the hull with a beam of 0.1.
    [Theory]
    [InlineData(0.25, 0, Deep, 1.064)]
    [InlineData(0.35, 0, Deep, 1.248)]
    [InlineData(0.5, 0, Deep, 4.517)]
    [InlineData(0.35, 0.3, Deep, 0.961)]
    [InlineData(0.45, 0.3, Deep, 6.075)]
    [InlineData(0.3, 0, 0.125, 1.876)]
    [InlineData(0.46, 0, 0.125, 5.195)]
    public void ThinHull_MeetsThinShipTheory(double froude, double spacing, double depth, double theory)
    {
        const double Thinning = 50, FullArea = 0.14874;
        TowedFlow flow = Solve(froude, isFixed: true, spacing, depth, beam: 0.1 / Thinning);
        double area = spacing > 0 ? 2 * FullArea : FullArea;
        double coefficient = 1000 * flow.WaveCoefficient * flow.AreaAtRest * Thinning * Thinning / area;
        output.WriteLine($"{coefficient / theory - 1:P2}");
        Expect.Relative(theory, coefficient, 0.035);
    }

    [Fact]
    public void Digits_DoNotDependOnTheThreads()
    {
        TowedFlow alone = Solve(0.3, isFixed: false, 0, Deep, refinement: 0.6);
        TowedFlow shared = Solve(0.3, isFixed: false, 0, Deep, refinement: 0.6, threads: 3);
        Assert.Equal(alone.WaveCoefficient, shared.WaveCoefficient);
        Assert.Equal(alone.Pressures.Values, shared.Pressures.Values);
    }

    private static TowedFlow Solve(
        double froude, bool isFixed, double spacing, double depth, double beam = 0.1, double refinement =
            1, int threads = 1)
    {
        Vector3D lowering = -ParabolicHull.Freeboard * Vector3D.UnitZ;
        Mesh panels = ParabolicHull.Panels(beam, spacing).Transformed(point => point + lowering);
        var problem = new FlowProblem(new Water { Gravity = 1, Depth = depth }, new WettedSurface([panels]), [])
        {
            Towing = new TowingSetup(lowering, 1, spacing / 2) { Refinement = refinement },
        };
        TowedFlow flow = new NonlinearSolver(problem).Solve(froude, isFixed, new Workers(threads));
        Assert.NotNull(flow);
        return flow;
    }
}
