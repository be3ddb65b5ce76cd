using BenchmarkDotNet.Attributes;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Benchmarks;

/// <summary>The stages of the exact forward-speed method on SUBOFF with 2,000 panels, on one thread.</summary>
[MemoryDiagnoser]
public class SubmergedBenchmarks
{
    private const double Diameter = 0.508, Speed = 3.25;

    private SubmergedSolver solver;
    private FlowProblem problem;
    private FlowPoint point;

    /// <summary>Of the axis, in diameters.</summary>
    [Params(2, 1.1, 0.75)]
    public double Depth { get; set; }

    [GlobalSetup]
    public void Build()
    {
        var centre = new Vector3D(0, 0, -Depth * Diameter);
        Mesh mesh = HullPreparation.Prepare(Shape.Suboff(), new PreparationOptions { Panels = 2000, Translation = centre }, []);
        problem = new FlowProblem(new Water(), new WettedSurface([mesh]), RigidMode.AllSix(centre));
        var wave = IncidentWave.In(problem.Water, 3, 180);
        point = new FlowPoint(Speed, wave.EncounterOmega(Speed), [wave]);
        solver = new SubmergedSolver(problem);
        solver.Prepare(default);
    }

    [Benchmark]
    public void SetUp() => new SubmergedSolver(problem).Prepare(default);

    [Benchmark]
    public int GreenTable()
    {
        using var arena = new MatrixArena();
        return solver.Body.Table.Evaluate(new MovingSurface(point.Omega, Speed, problem.Water), 1e-6, arena).Rows;
    }

    /// <summary>Radiation, diffraction and the checks.</summary>
    [Benchmark]
    public double Point() => solver.Solve(point, default).AddedMass[2, 2];

    /// <summary>The same, with the mean loads of the near field.</summary>
    [Benchmark]
    public int MeanLoads() => solver.Solve(point with { WantsMeanLoads = true }, default).MeanLoads.Length;
}
