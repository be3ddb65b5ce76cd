using Havelock.Numerics;

namespace Havelock.Theory;

/// <summary>
/// The exact added mass of a prolate spheroid that bends (Landweber 1963, eqs. 57 to 60), and its wet frequencies.
/// A shape of deflection is given by its coefficients in the Legendre polynomials of 2x/L from degree 0: [1] is heave.
/// </summary>
public sealed record LandweberSpheroid
{
    internal const int MaxNodes = 60;

    private readonly double thickness, rigidStripMass;

    /// <summary>A spheroid with its axis along x.</summary>
    /// <param name="length">In metres.</param>
    /// <param name="diameter">In metres, no more than the length.</param>
    /// <param name="immersion">Floating halves every added mass.</param>
    /// <param name="density">In kg/m³.</param>
    public LandweberSpheroid(double length, double diameter, Immersion immersion, double density = Standard.Density)
    {
        Length = Require.Positive(length, "length");
        Require.Between(Require.Positive(diameter, "diameter"), SpheroidalHarmonics.MinThickness * length, length, "diameter");
        thickness = diameter / length;
        double volume = Math.PI / 6 * length * diameter * diameter;
        rigidStripMass = Require.Positive(density, "density") * volume * (immersion == Immersion.Floating ? 0.5 : 1);
    }

    internal double Length { get; }

    /// <summary>The added mass that couples two shapes, in kg.</summary>
    public double AddedMass(IReadOnlyList<double> first, IReadOnlyList<double> second, SectionMotion motion = SectionMotion.Shear)
    {
        double[] one = Harmonics(first, motion), other = Harmonics(second, motion);
        return Kernel(one, other, Reductions(one.Length).Ratio);
    }

    /// <summary>The same by strip theory, in kg.</summary>
    public double StripAddedMass(IReadOnlyList<double> first, IReadOnlyList<double> second) =>
        Kernel(Harmonics(first, SectionMotion.Shear), Harmonics(second, SectionMotion.Shear), _ => 1);

    /// <summary>
    /// J, the added mass over strip theory's, for the shape with this many nodes that is the derivative of a Legendre
    /// polynomial. In shear these are Lewis's factors, and in bending close to Taylor's. Other shapes have other factors.
    /// </summary>
    public double ReductionFactor(int nodes, SectionMotion motion = SectionMotion.Shear)
    {
        double[] shape = Legendre.Derivative((int)Require.Between(nodes, 0, 10_000, "nodes") + 1);
        return AddedMass(shape, shape, motion) / StripAddedMass(shape, shape);
    }

    /// <summary>The frequencies of a beam that runs the spheroid's length, with sections in shear and without buoyancy.</summary>
    /// <param name="beam">The beam.</param>
    /// <param name="nodes">2 for the lowest elastic mode, 3 for the next, and so on up to 60.</param>
    public WetFrequency Frequency(UniformBeam beam, int nodes) => Frequency(beam, nodes, extraDegrees: 0);

    internal WetFrequency Frequency(UniformBeam beam, int nodes, int extraDegrees)
    {
        ArgumentNullException.ThrowIfNull(beam);
        int degree = 36 + (2 * (int)Require.Between(nodes, 2, MaxNodes, "nodes")) + extraDegrees;
        var ritz = new RitzBeam(beam, Length, degree);
        double[][] harmonics = [.. ritz.Deflections.Select(shape => Harmonics(shape, SectionMotion.Shear))];
        double Omega(Func<int, double> reduction) =>
            ritz.Frequency(nodes - 2, (i, j) => Kernel(harmonics[i], harmonics[j], reduction));
        return new WetFrequency(Omega(_ => 0), Omega(_ => 1), Omega(Reductions(degree + 2).Ratio));
    }

    private SpheroidalHarmonics Reductions(int degree) => new(thickness, degree);

    // Eq. 60. The kernel of eq. 57 is singular where its two points meet, but diagonal in the harmonics.
    private double Kernel(double[] first, double[] second, Func<int, double> reduction)
    {
        double sum = 0;
        for (int n = 1; n < Math.Min(first.Length, second.Length); n++)
        {
            sum += reduction(n) * n * (n + 1) / ((2 * n) + 1) * first[n] * second[n];
        }

        return 1.5 * rigidStripMass * sum;
    }

    // The shape's part in each harmonic from degree 1. A turning section adds -(D/L)² μ dX/dμ to the deflection X.
    private double[] Harmonics(IReadOnlyList<double> shape, SectionMotion motion)
    {
        ArgumentNullException.ThrowIfNull(shape);
        double turning = motion == SectionMotion.Bending ? thickness * thickness : 0;
        double[] means = new double[shape.Count + 2], harmonics = new double[shape.Count + 1], higher = new double[2];
        for (int n = shape.Count - 1; n >= 0; n--)
        {
            Require.Finite(shape[n], "A shape's coefficient");
            means[n] = (shape[n] * (1 - (turning * n)) / ((2 * n) + 1)) - (turning * higher[n % 2]);
            higher[n % 2] += shape[n];
            harmonics[n + 1] = means[n] - means[n + 2];
        }

        return harmonics;
    }
}
