using System.Numerics;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Green;

public class GreenTableTests(ITestOutputHelper output)
{
    private static readonly TableGrid Grid = new(0.4, 13, 0.3, 5, 0.7, 0.25, 7);

    [Theory]
    [InlineData(1e-8, 1e-7)]
    [InlineData(1e-12, 1e-8)]
    public void Evaluate_MeetsTheReferenceValues(double tolerance, double allowed)
    {
        double worst = 0;
        foreach (CsvRow row in CsvRow.Reference("green-function"))
        {
            var grid = new TableGrid(Math.Abs(row["dx"]), 2, Math.Abs(row["dy"]), 2, -row["zsum"], 1, 1);
            Complex value = Evaluate(grid, row["omega"], row["speed"], tolerance)[1 + Math.Sign(row["dx"]), 1];
            worst = Math.Max(worst, (value - new Complex(row["Gw_re"], row["Gw_im"])).Magnitude);
        }

        output.WriteLine($"largest error {worst:G2}");
        Expect.Within(0, worst, allowed);
    }

    [Fact]
    public void Evaluate_ByDifferences_MeetsTheReferenceGradients()
    {
        const double Step = 1e-4;
        foreach (CsvRow row in CsvRow.Reference("green-function").Where((_, index) => index % 3 == 0))
        {
            var point = new Vector3D(row["dx"], row["dy"], row["zsum"]);
            Complex At(Vector3D p) => Evaluate(
                new TableGrid(Math.Abs(p.X), 2, Math.Abs(p.Y), 2, -p.Z, 1, 1), row["omega"], row["speed"],
                1e-12)[1 + Math.Sign(p.X), 1];
            foreach ((int axis, char name) in "xyz".Index())
            {
                Complex slope =
                    (At(point + (Step * Vector3D.Unit(axis))) - At(point - (Step * Vector3D.Unit(axis)))) / (2 * Step);
                Complex expected = new(row[$"Gw_{name}_re"], row[$"Gw_{name}_im"]);
                Expect.Within(0, (slope - expected).Magnitude, 1e-5 * Math.Max(1, expected.Magnitude), $"{name} at {row}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(SimdTests.Widths), MemberType = typeof(SimdTests))]
    public void Evaluate_MatchesTheSingleIntegral(int bits)
    {
        (double, double)[] points = [(2, 0), (0, 2.5), (1.5, 1.2), (1.3, 1.9), (3, 4), (9, 0.5), (0.01, 3), (2, 40)];
        foreach ((double omega, double speed) in points)
        {
            ComplexMatrix<double> table = Evaluate(Grid, omega, speed, 1e-8, (SimdWidth)bits);
            foreach ((int i, int j, int k) in new[] { (0, 0, 0), (-12, 4, 0), (12, 1, 6), (-5, 2, 3) })
            {
                Complex expected = SingleIntegralGreen.Wave(
                    i * Grid.StepX, j * Grid.StepY, -Grid.MinDepth - (k * Grid.StepZ), omega, speed);
                Expect.Within(0, (table[12 + i, (j * Grid.CountZ) + k] - expected).Magnitude, 1e-6,
                    $"ω {omega}, U {speed}, ({i}, {j}, {k})");
            }
        }
    }

    [Fact]
    public void Evaluate_WithNegativeFrequencyOrSpeed_ConjugatesOrReverses()
    {
        ComplexMatrix<double> ahead = Evaluate(Grid, 2, 3, 1e-8);
        Expect.Within(
            0, PlainMatrices.LargestDifference(Evaluate(Grid, -2, 3, 1e-8), (i, j) => Complex.Conjugate(ahead[i, j])), 1e-10);
        Expect.Within(0, PlainMatrices.LargestDifference(Evaluate(Grid, 2, -3, 1e-8), (i, j) => ahead[24 - i, j]), 1e-10);
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(1e-7, 0, 1)]
    [InlineData(0, 1e-7, 1)]
    [InlineData(1e7, 3, -1)]
    [InlineData(0, 1e5, -1)]
    [InlineData(double.PositiveInfinity, 0, -1)]
    public void Evaluate_AtTheLimits_IsAnImage(double omega, double speed, int sign) =>
        Expect.Within(0, (Evaluate(Grid, omega, speed, 1e-8)[12, 0] - (sign / Grid.MinDepth)).Magnitude, 1e-6);

    [Fact]
    public void Evaluate_AtTheCriticalTau_Throws() => Assert.Throws<ArithmeticException>(() => Evaluate(Grid, 9.81 / 8, 2, 1e-6));

    private static ComplexMatrix<double> Evaluate(
        TableGrid grid, double omega, double speed, double tolerance, SimdWidth width = default)
    {
        using var arena = new MatrixArena();
        var surface = new MovingSurface(omega, speed, new Water());
        return new GreenTable(grid, surface.Water).Evaluate(surface, tolerance, arena, default, width).Clone();
    }
}
