using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using MathNet.Numerics.LinearAlgebra;

namespace Havelock.Tests.Flow;

/// <summary>
/// Motions and drift against WAMIT's, with its mass and hydrostatic matrices, so that the flow alone is compared.
/// </summary>
public class WamitMotionTests(ITestOutputHelper output)
{
    [Fact]
    public void Drift_FreeHemisphere_AgreesWithWamitBelowTheFirstIrregularFrequency()
    {
        WamitRun run = WamitRun.Named("drift");
        var solver = new RestSolver(run.Problem);
        double volume = VolumeIntegrals.Of(run.Problem.Surface.Meshes[0]).Volume, gravity = run.Problem.Water.Gravity;
        Matrix<double> mass = Matrix<double>.Build.DenseOfDiagonalArray([1, 1, 1, 0.16, 0.16, 0.16]) * volume;
        Matrix<double> stiffness = run.Stiffness();
        List<(double Own, double Wamit)> forces = [];
        foreach (double[] row in run.Rows(".8").SelectMany(rows => rows)
            .Where(row => row[3] == 1 && WamitRun.OmegaOf(row[0]) < 4.98))
        {
            FlowSolution solution = solver.At(WamitRun.OmegaOf(row[0]), 0);
            Complex[] motions = Motions(solution, 0, WamitRun.OmegaOf(row[0]), mass, 0 * mass, stiffness);
            forces.Add((-solution.MeanLoad(0, motions).AddedResistance!.Value / gravity, row[^2]));
        }

        double error = forces.Max(force => Math.Abs(force.Own - force.Wamit)) / forces.Max(force => force.Wamit);
        output.WriteLine($"{forces.Count} frequencies, {error:P2} of the peak");

        // A regression bound: the worst is now 0.017.
        Assert.InRange(error, 0, 0.03);
    }

    [Fact(Explicit = true)]
    public void Motions_Tanker_AgreeWithWamit()
    {
        const double Density = 1025;
        WamitRun run = WamitRun.Named("tanker");
        var solver = new RestSolver(run.Problem);
        double[][] lines = [.. WamitRun.Numbers(run.Root + ".frc", skip: 5)];
        Matrix<double> mass = Matrix<double>.Build.DenseOfRowArrays(lines[..6]) / Density;
        Matrix<double> damping = Matrix<double>.Build.DenseOfRowArrays(lines[7..13]) / Density;
        List<(int Mode, double Heading, double Error, double Size)> motions = [];
        foreach (IGrouping<double, double[]> rows in run.Rows(".4").Where(rows => rows.Key > 3.2))
        {
            (FlowSolution solution, List<double> headings) = WamitRun.Solve(solver, rows.Key, rows);
            Complex[][] own = [.. headings.Select(
                (_, wave) => Motions(solution, wave, WamitRun.OmegaOf(rows.Key), mass, damping, run.Stiffness()))];
            motions.AddRange(rows.Select(row =>
                ((int)row[2], row[1], (own[headings.IndexOf(row[1])][(int)row[2] - 1] - WamitRun.ComplexAtEnd(row)).Magnitude,
                    row[3])));
        }

        foreach (var mode in motions.GroupBy(motion => motion.Mode))
        {
            double largest = mode.Max(motion => motion.Size);
            double error =
                mode.GroupBy(motion => motion.Heading).Where(curve => curve.Max(motion => motion.Size) > 0.01 * largest)
                .Max(curve => curve.Max(motion => motion.Error) / curve.Max(motion => motion.Size));
            output.WriteLine($"{RigidMode.Names[mode.Key - 1]}: {error:P2} of the peak at its heading");

            // A regression bound: the worst is now 0.0042.
            Assert.InRange(error, 0, 0.02);
        }
    }

    private static Complex[] Motions(
        FlowSolution solution, int wave, double omega, Matrix<double> mass, Matrix<double> damping, Matrix<double> stiffness) =>
    [
        .. Matrix<Complex>.Build
            .Dense(6, 6, (i, j) => new Complex(
                stiffness[i, j] - (omega * omega * (mass[i, j] + solution.AddedMass[i, j])),
                omega * (damping[i, j] + solution.Damping[i, j])))
            .Solve(CreateVector.Dense(solution.Excitation[wave])),
    ];
}
