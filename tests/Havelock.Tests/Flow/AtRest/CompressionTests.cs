using System.Numerics;
using Havelock.Analysis;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Geometry;

namespace Havelock.Tests.Flow;

/// <summary>Compressed matrices against their twin, the dense ones.</summary>
public class CompressionTests(ITestOutputHelper output)
{
    private const double Deep = double.PositiveInfinity, Agreement = 1e-3;

    [Theory]
    [InlineData("barge", Deep, 0.002)]
    [InlineData("barge", Deep, 0.5)] // The lid acts.
    [InlineData("barge", 6, 0.5)]
    [InlineData("barge", Deep, 0)]
    [InlineData("barge", Deep, double.PositiveInfinity)]
    [InlineData("barge", 6, double.PositiveInfinity)]
    [InlineData("tilted buoy", 4, 1)]
    [InlineData("thin disc", Deep, 1)]
    public void Solve_Compressed_AgreesWithDenseMatrices(string body, double depth, double deepWavenumber)
    {
        FlowProblem problem = RestCases.Problem([MeshOf(body)], depth);
        double omega = Math.Sqrt(deepWavenumber);
        double[] headings = omega is 0 or double.PositiveInfinity ? [] : [20, 200];

        FlowSolution expected = new RestSolver(problem).At(omega, headings), actual = Compressed(problem).At(omega, headings);

        double[] differences =
        [
            .. Enumerable.Range(0, RigidMode.Yaw).Where(mode => expected.AddedMass[mode, mode] > 0.01).Select(mode =>
                Math.Abs((actual.AddedMass[mode, mode] / expected.AddedMass[mode, mode]) - 1)),
            RestCases.Difference(expected.AddedMass, actual.AddedMass),
            headings.Length == 0 ? 0 : RestCases.Difference(expected.Damping, actual.Damping),
            .. headings.Select((_, wave) => RestCases.Difference(expected.Excitation[wave], actual.Excitation[wave])),
        ];
        output.WriteLine(string.Join(" ", differences.Select(value => $"{value:0.0e0}")));
        Assert.All(differences, difference => Assert.InRange(difference, 0, Agreement));
    }

    [Fact]
    public void Solve_OnAnyThreads_GivesTheSameDigits()
    {
        FlowProblem problem = RestCases.Problem([MeshOf("tilted buoy")]);
        var point = new FlowPoint(0, 1.5, [IncidentWave.In(problem.Water, 1.5, 30)]);

        FlowSolution one = Compressed(problem).Solve(point, default), three = Compressed(problem).Solve(point, new Workers(3));

        Assert.Equal(one.Damping, three.Damping);
        Assert.Equal(one.Excitation[0], three.Excitation[0]);
    }

    [Fact]
    public void CrossApproximation_SmoothKernel_IsWithinItsToleranceOrRefused()
    {
        const int Size = 64;
        var kernel = new Kernel();
        ComplexMatrix<float> left = new(Size, 16), right = new(Size, 16), product = new(Size, Size);

        int rank = CrossApproximation.Factor(kernel, Size, left, right, tolerance: 1e-4, negligible: 0).Value;

        Dense.MultiplyAdd(1, left.ColumnRange(0, rank), right.ColumnRange(0, rank), product, default, Transpose.Right);
        IEnumerable<int> cells = Enumerable.Range(0, Size * Size);
        Assert.InRange(
            RestCases.Difference(
                cells.Select(cell => Kernel.At(cell / Size, cell % Size)),
                    cells.Select(cell => product[cell / Size, cell % Size])),
            0, 1e-4);
        Assert.Null(CrossApproximation.Factor(kernel, Size, left.ColumnRange(0, 2), right.ColumnRange(0, 2), 1e-4, 0));
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData(PanelOrder.Quadratic, false)]
    public void Plan_LargeBody_IsCompressedUnlessItAsksForQuadraticPanels(PanelOrder? order, bool isCompressed)
    {
        var body = new Body(Shape.Box(40, 16, 8)) { Panels = 11_000, Rotation = new Vector3D(0, 0, 30), PanelOrder = order };

        var solver = new RestSolver(new StudyPlan(new Case { Bodies = [body], RadiationFrequencies = [1] }).Points[0].Problem);

        MemoryNeed need = solver.EstimateMemory(1);
        Assert.Equal(isCompressed, solver.Equations.IsCompressed);
        Assert.Equal(isCompressed, need.Shared + need.PerPoint < 0.7e9);
    }

    private static Mesh MeshOf(string body) => body switch
    {
        "barge" => MeshFacts.Prepare(Shape.Box(60, 16, 8), 3000),
        "tilted buoy" => MeshFacts.Prepare(Shape.Cylinder(1, 4), 1200, rotation: new Vector3D(2, 3, 0)),
        _ => MeshFacts.Prepare(Shape.Cylinder(1, 0.01), 3000, new Vector3D(0, 0, -0.5)),
    };

    private static RestSolver Compressed(FlowProblem problem) => new(problem)
    {
        Equations = new RestEquations(new PanelPart(problem.Surface, problem.Water), problem.Modes) { IsCompressed = true },
    };

    private sealed class Kernel : IRowsAndColumns
    {
        public static Complex At(int row, int column) =>
            Complex.FromPolarCoordinates(1.0 / (100 + column - row), 0.1 * (column - row));

        public void Row(int row, ComplexMatrix<float> values) => Fill(values, column => At(row, column));

        public void Column(int column, ComplexMatrix<float> values) => Fill(values, row => At(row, column));

        private static void Fill(ComplexMatrix<float> values, Func<int, Complex> entry)
        {
            for (int index = 0; index < values.Rows; index++)
            {
                values[index, 0] = entry(index);
            }
        }
    }
}
