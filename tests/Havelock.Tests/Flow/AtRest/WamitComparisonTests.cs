using System.Numerics;
using Havelock.Flow;

namespace Havelock.Tests.Flow;

/// <summary>
/// On WAMIT's own meshes, down to waves some six panels long. An error is a share of its curve's peak in that range.
/// </summary>
public class WamitComparisonTests(ITestOutputHelper output)
{
    /// <summary>A curve below this share of its modes' own is one that symmetry makes zero, or nearly.</summary>
    private const double Nil = 0.01;

    [Theory]
    [InlineData("cylinder", 14, 5, 0.01)]
    [InlineData("hemisphere", 5.5, 4, 0.01)]
    [InlineData("tanker", 1.3, 2, 0.01)]
    [InlineData("rm3", 3.2, 1, 0.01)]
    public void Solve_AFewFrequencies_AgreesWithWamit(string name, double highestOmega, int count, double tolerance) =>
        AssertWithin(tolerance, Errors(name, highestOmega, count));

    // Regression bounds. The worst is now 0.0091, and on the coarse barge 0.0163.
    [Theory(Explicit = true)]
    [InlineData("cylinder", 14, 120, 0.01)]
    [InlineData("hemisphere", 5.5, 60, 0.01)]
    [InlineData("tanker", 2, 40, 0.01)]
    [InlineData("rm3", 3.2, 40, 0.01)]
    [InlineData("coarse barge", 3, 60, 0.02)]
    public void Solve_WholeSweep_AgreesWithWamit(string name, double highestOmega, int count, double tolerance) =>
        AssertWithin(tolerance, Errors(name, highestOmega, count));

    private void AssertWithin(double tolerance, IEnumerable<(double Error, (char Kind, int, int) Curve, double Omega)> errors)
    {
        foreach (var worst in errors.GroupBy(error => error.Curve.Kind).Select(group => group.Max()))
        {
            output.WriteLine($"{worst.Curve} is off by {worst.Error:P2} at {worst.Omega:F2} rad/s");
        }

        Assert.InRange(errors.Select(error => error.Error).Aggregate(Math.Max), 0, tolerance);
    }

    private static List<(double Error, (char Kind, int, int) Curve, double Omega)> Errors(
        string name, double highestOmega, int count)
    {
        WamitRun run = WamitRun.Named(name);
        ILookup<double, double[]> radiation = run.Rows(".1"), forces = run.Rows(".3");
        double[] resolved = [.. radiation.Select(group => group.Key)
            .Where(period => period > 0 && WamitRun.OmegaOf(period) <= highestOmega).Order()];
        double[] limits = count < 10 ? [] : run.Problem.Water.IsDeep ? [-1, 0] : [0];
        Dictionary<(char Kind, int Row, int Column), double> peaks =
            resolved.SelectMany(period => Curves(radiation[period], forces[period]))
            .GroupBy(entry => entry.Curve).ToDictionary(group => group.Key, group => group.Max(entry => entry.Value.Magnitude));
        HashSet<(char, int, int)> significant = [.. peaks.Keys.Where(curve => IsSignificant(curve, peaks))];

        var solver = new RestSolver(run.Problem);
        List<(double Error, (char Kind, int, int) Curve, double Omega)> errors = [];
        foreach (double period in resolved.Where((_, index) => index % ((resolved.Length + count - 1) / count) == 0)
            .Concat(limits))
        {
            (FlowSolution solution, List<double> headings) = WamitRun.Solve(solver, period, forces[period]);
            double omega = WamitRun.OmegaOf(period);
            Complex Own((char Kind, int Row, int Column) curve) => curve.Kind switch
            {
                'A' => solution.AddedMass[curve.Row - 1, curve.Column - 1],
                'B' => solution.Damping[curve.Row - 1, curve.Column - 1] / omega,
                _ => solution.Excitation[headings.IndexOf(curve.Column)][curve.Row - 1] / run.Problem.Water.Gravity,
            };
            errors.AddRange(Curves(radiation[period], forces[period]).Where(entry => significant.Contains(entry.Curve))
                .Select(entry => ((Own(entry.Curve) - entry.Value).Magnitude / peaks[entry.Curve], entry.Curve, omega)));
        }

        return errors;
    }

    private static bool IsSignificant(
        (char Kind, int Row, int Column) curve, Dictionary<(char Kind, int Row, int Column), double> peaks)
    {
        double Own(char kind, int mode) => peaks.GetValueOrDefault((kind, mode, mode));
        bool Moves(int mode) => Own('A', mode) > 1e-6 * Own('A', 1);

        // By Haskind's relation a force is of the order of √(B/k), where k is of the order of 1/m in these runs.
        return Moves(curve.Row) && (curve.Kind == 'X'
            ? peaks[curve] > Nil * Math.Sqrt(Own('B', curve.Row))
            : Moves(curve.Column) && peaks[curve] > Nil * Math.Sqrt(Own(curve.Kind, curve.Row) * Own(curve.Kind, curve.Column)));
    }

    private static IEnumerable<((char Kind, int Row, int Column) Curve, Complex Value)> Curves(
        IEnumerable<double[]> radiation, IEnumerable<double[]> forces) =>
        radiation.Select(row => (('A', (int)row[1], (int)row[2]), (Complex)row[3]))
            .Concat(radiation.Where(row => row.Length > 4).Select(row => (('B', (int)row[1], (int)row[2]), (Complex)row[4])))
            .Concat(forces.Select(row => (('X', (int)row[2], (int)row[1]), WamitRun.ComplexAtEnd(row))));
}
