using System.Numerics;
using Havelock.Analysis;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Analysis;

/// <summary>A term that depends on the motion, against the closed form of quadratic damping at resonance.</summary>
public class MotionTermTests
{
    private const double Drag = 300, Force = 5000;

    private static readonly MeshedVariant Buoy =
        new StudyPlan(Cases.Parse("[[body]]\nshape = { kind = 'box', size = [2, 2, 2] }\npanels = 60\nfree = ['heave']"))
            .Variants[0][0];

    // With no added mass the box resonates at √(g/T). A little wave damping keeps the first estimate finite.
    private static readonly WaveFlow AtResonance = new(
        0, default, Math.Sqrt(9.81), new double[6, 6], SquareArray.Of(6, (i, j) => i == j ? 1e-3 : 0), new double[6, 6],
        [0, 0, Force, 0, 0, 0]);

    private static readonly EquationOfMotion Equation = new(Buoy.Bodies, new HeaveDrag());

    [Theory]
    [InlineData(0.1)]
    [InlineData(2)]
    public void RegularWave_BalancesTheForceAgainstTheDrag(double amplitude)
    {
        double speed = amplitude * AtResonance.Omega * Equation.InRegularWave(AtResonance, amplitude)[RigidMode.Heave].Magnitude;
        Expect.Relative(amplitude * Force, 8 / (3 * Math.PI) * Drag * speed * speed, 1e-4);
    }

    [Fact]
    public void Sea_BalancesThemInTheMeanSquare()
    {
        const double Deviation = 0.5;
        double[][] sizes = Equation.Linearize(
            trial => new PresentMotion(
                [(AtResonance, Equation.Solve(AtResonance, trial), Deviation * Deviation)], IsRegular: false));

        double speed = Deviation * AtResonance.Omega * Equation.Solve(AtResonance, sizes)[RigidMode.Heave].Magnitude;
        Expect.Relative(Deviation * Force, Math.Sqrt(8 / Math.PI) * Drag * speed * speed, 1e-4);
    }

    private sealed class HeaveDrag : IMotionTerm
    {
        public double[] Measure(PresentMotion motion) =>
            [motion.DragSpeed((wave, motions) => wave.Omega * motions[RigidMode.Heave])];

        public void AddTo(WaveFlow wave, double[] sizes, Complex[,] impedance, Complex[] force) =>
            impedance[RigidMode.Heave, RigidMode.Heave] += new Complex(0, wave.Omega * Drag * sizes[0]);
    }
}
