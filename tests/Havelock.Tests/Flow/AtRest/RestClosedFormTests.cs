using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Geometry;
using Havelock.Tests.Support;
using MathNet.Numerics;

namespace Havelock.Tests.Flow;

public class RestClosedFormTests(ITestOutputHelper output)
{
    private const int Surge = RigidMode.Surge, Heave = RigidMode.Heave;

    [Fact]
    public void Solve_FloatingHemisphere_MatchesHulme()
    {
        // Hulme (1982), tables 1 and 2: Ka, then A and B/ω over the displaced mass in heave and in surge.
        // The first irregular frequencies are at Ka = 2.56 in heave and 3.92 in surge.
        double[][] table =
        [
            [0, 0.8310, 0, 0.5, 0],
            [0.5, 0.5861, 0.3391, 0.6439, 0.0987],
            [1, 0.4284, 0.2484, 0.5740, 0.3535],
            [2, 0.3884, 0.1031, 0.2493, 0.3424],
            [2.5, 0.3988, 0.0674, 0.1961, 0.2769],
            [4, 0.4322, 0.0219, 0.1620, 0.1511],
            [double.PositiveInfinity, 0.5, 0, 0.2732, 0],
        ];
        RestSolver solver = RestCases.Solver(RestCases.Hemisphere(4000));
        double mass = 2 * Math.PI / 3, worst = 0;
        foreach (double[] row in table)
        {
            double omega = Math.Sqrt(row[0]);
            FlowSolution solution = solver.At(omega);
            foreach ((int mode, int column) in new[] { (Heave, 1), (Surge, 3) })
            {
                var own = new Complex(solution.AddedMass[mode, mode], omega > 0 ? solution.Damping[mode, mode] / omega : 0)
                    / mass;
                var expected = new Complex(row[column], row[column + 1]);
                output.WriteLine($"Ka {row[0]}, mode {mode}: {own:F4}, published {expected:F4}");
                worst = Math.Max(worst, (own - expected).Magnitude / expected.Magnitude);
            }
        }

        output.WriteLine($"worst {worst:P2}");
        Assert.InRange(worst, 0, 0.005);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(1)]
    [InlineData(2.4048)] // The irregular frequencies are at the zeros of J₀ and J₁.
    [InlineData(3.8317)]
    public void Solve_ColumnOnTheSeaBed_MatchesMacCamyAndFuchs(double k)
    {
        const double Depth = 1;
        RestSolver solver = RestCases.Solver(RestCases.Revolved(96, 0.06, (1, 0), (1, -Depth)), Depth);
        FlowSolution solution = solver.At(solver.Problem.Water.Frequency(k), 0);

        // The scattered wave is -Σ εₙ (-i)ⁿ (Jₙ′/Hₙ′) Hₙ(kr) cos nθ, with Hankel functions of the second kind.
        static Complex Hankel(int n, double x) => new(SpecialFunctions.BesselJ(n, x), -SpecialFunctions.BesselY(n, x));
        Complex Slope(int n) => (n / k * Hankel(n, k)) - Hankel(n + 1, k);
        Complex Scattered(Vector3D point) => Enumerable.Range(0, 20).Aggregate(Complex.Zero, (sum, n) => sum
            - (Math.Min(2, n + 1) * Complex.Pow(-Complex.ImaginaryOne, n) * Slope(n).Real / Slope(n)
                * Hankel(n, k * point.Length) * Math.Cos(n * Math.Atan2(point.Y, point.X))));
        Complex force = 4 * Math.Tanh(k * Depth) / (k * k * Slope(1));
        double drift =
            4 / (Math.PI * Math.PI * k * k * k) * (1 + (2 * k * Depth / Math.Sinh(2 * k * Depth))) * Enumerable.Range(0, 20)
            .Sum(n => Math.Pow((1 - (n * (n + 1) / (k * k))) / (Slope(n) * Slope(n + 1)).Magnitude, 2));

        Vector3D[] points = [new(-1.05, 0, 0), new(1, 1, 0), new(3, -2, 0), new(-40, 10, 0)];
        var wave = IncidentWave.In(solver.Problem.Water, solver.Problem.Water.Frequency(k), 0);
        FlowField field = solver.FieldIn(0, wave, new Complex[6], [.. points, new(0.2, 0.3, 0)]);
        double forceError = (solution.Excitation[0][Surge] / force - 1).Magnitude;
        double driftError = Math.Abs((-solution.MeanLoad(0, new Complex[6]).AddedResistance!.Value / drift) - 1);
        double waveError = RestCases.Difference([.. points.Select(Scattered)], field.Elevation);
        output.WriteLine($"force {forceError:P2}, drift {driftError:P2}, elevation {waveError:P2}");
        Assert.InRange(forceError, 0, 0.005);
        Assert.InRange(driftError, 0, 0.01);
        Assert.InRange(waveError, 0, 0.015);
        Assert.True(Complex.IsNaN(field.Elevation[^1]));
        Complex pressed = solver.Problem.Surface.Panels.Zip(field.Pressure).Aggregate(Complex.Zero, (sum, pair) =>
            sum - (pair.First.Area * pair.First.Normal.X * pair.Second));
        Expect.Within(0, (pressed / solution.Excitation[0][Surge] - 1).Magnitude, 1e-9, "the pressure's force");
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-4)]
    public void Solve_ThinDiscOnBothFaces_HasLambsAddedMass(double thickness)
    {
        // A disc's added mass is 8a³/3. The error falls as the panels' size, so two meshes extrapolate.
        double AddedMass(int rings) => RestCases.Solver(RestCases.Revolved(
            4 * rings, 1.0 / rings, (0, -100), (1, -100), (1, -100 - thickness), (0, -100 - thickness)))
                .At(double.PositiveInfinity).AddedMass[Heave, Heave];
        double coarse = AddedMass(10), fine = AddedMass(20);
        output.WriteLine($"{coarse * 3 / 8:F4}, {fine * 3 / 8:F4}");
        Expect.Relative(8.0 / 3, (2 * fine) - coarse, 0.01);
    }

    [Theory]
    [InlineData(0.7)]
    [InlineData(1.3)]
    public void Solve_SubmergedBody_AgreesWithTheForwardSpeedSolver(double omega)
    {
        var center = new Vector3D(0, 0, -1.2);
        FlowProblem problem =
            RestCases.Problem([MeshFacts.Prepare(Shape.Ellipsoid(2, 0.7, 0.5), 1000, center)], reference: center);
        var other = new SubmergedSolver(problem);
        other.Prepare(default);
        FlowSolution expected = other.Solve(new FlowPoint(0, omega, [IncidentWave.In(problem.Water, omega, 140)]), default);
        FlowSolution actual = new RestSolver(problem).At(omega, 140);
        double[] differences =
        [
            RestCases.Difference(expected.AddedMass, actual.AddedMass),
            RestCases.Difference(expected.Damping, actual.Damping),
            RestCases.Difference(expected.Excitation[0], actual.Excitation[0]),
        ];
        output.WriteLine(string.Join(", ", differences.Select(difference => $"{difference:P3}")));
        Assert.All(differences, difference => Assert.InRange(difference, 0, 0.005));
    }

    [Fact]
    public void Solve_BargeShallowerThanItsPanelsAreLong_IsCloseToAFineMesh()
    {
        // The wave part's logarithm lies a twentieth of a panel from the bottom's centroids.
        static FlowSolution Solve(int rings) =>
            RestCases.Solver(RestCases.Revolved(4 * rings, 1.0 / rings, (1, 0), (1, -0.005), (0, -0.005))).At(1.2, 0);
        FlowSolution coarse = Solve(10), fine = Solve(30);
        Assert.InRange(RestCases.Difference(fine.AddedMass, coarse.AddedMass), 0, 0.01);
        Assert.InRange(RestCases.Difference(fine.Damping, coarse.Damping), 0, 0.01);
        Assert.All(coarse.Checks, check => Assert.InRange(check.Residual, 0, 0.02));
    }
}
