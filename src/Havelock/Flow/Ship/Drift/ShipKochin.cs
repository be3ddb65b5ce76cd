using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The Kochin function of a flow round a ship, about the middle of its waterline: Green's theorem with the free wave
/// exp(kz + ik(x cos θ + y sin θ)), over the hull and over a strip of surface that fades out away from it.
/// </summary>
/// <remarks>
/// The strip stands in for the waterline integral. It also takes in the water that the hull's steady flow disturbs,
/// where the uniform stream's surface condition does not hold.
/// </remarks>
internal sealed class ShipKochin
{
    private const int GaussOrder = 2, PointsPerPanel = GaussOrder * GaussOrder;

    // The columns of the table of Gauss points. A complex strength takes two.
    private const int X = 0, Y = 1, Z = 2, NormalX = 3, NormalY = 4, NormalZ = 5, Source = 6, Dipole = 8, PerSigma = 10;

    private readonly double spacing;
    private readonly Matrix<double> table;
    private int count;

    /// <param name="stream">The double-body flow.</param>
    /// <param name="flow">The whole disturbance, without the incident wave.</param>
    /// <param name="speed">In m/s.</param>
    /// <param name="gravity">In m/s².</param>
    /// <param name="stripWidth">In metres. The strip must end before the beach starts.</param>
    public ShipKochin(DoubleBodyFlow stream, ShipDisturbance flow, double speed, double gravity, double stripWidth)
    {
        ShipGrid grid = stream.Grid;
        spacing = grid.Spacing;
        double[] weight = Array.ConvertAll(grid.Distances, distance => Interpolation.Fade(distance / stripWidth));
        double[] slope = stream.Surface.DerivativeInX.Apply(weight);
        int[] strip = [.. Enumerable.Range(0, grid.Count).Where(cell => weight[cell] > 0 || slope[cell] != 0)];
        table = new Matrix<double>(Simd.Padded((stream.Panels.Length + strip.Length) * PointsPerPanel), PerSigma + 2);

        Vector3D origin = grid.Waterline.Middle;
        for (int index = 0; index < stream.Panels.Length; index++)
        {
            Panel panel = stream.Panels[index];
            Add(panel, origin, panel.Normal, flow.HullFlux[index], flow.HullPotential[index], 0);
        }

        foreach (int cell in strip)
        {
            Complex potential = flow.SurfacePotential[cell];
            Complex source = (speed * slope[cell] * flow.Elevation[cell]) - (weight[cell] * flow.SurfaceFlux[cell]);
            Complex perSigma = new Complex(0, -speed * slope[cell] / gravity) * potential;
            Add(grid.Panels[cell], origin, -Vector3D.UnitZ, source, weight[cell] * potential, perSigma);
        }
    }

    /// <summary>The weight of a wave in a far-field force: 1 down to four cells a wavelength, and 0 from two.</summary>
    public double Resolved(double wavenumber) => Math.Clamp(2 - (2 * wavenumber * spacing / Math.PI), 0, 1);

    /// <summary>H, and its derivative in θ at constant k.</summary>
    /// <param name="wavenumber">k, in rad/m.</param>
    /// <param name="direction">θ, in radians.</param>
    /// <param name="sigma">The wave's own frequency ±√(gk), with the sign that the dispersion relation gives it.</param>
    public (Complex Value, Complex Slope) At(double wavenumber, double direction, double sigma)
    {
        var kernel = new Kernel(table, wavenumber, direction, sigma);
        Simd.Run<Kernel, double>(ref kernel);
        return (kernel.Value, kernel.Slope);
    }

    private void Add(Panel panel, Vector3D origin, Vector3D normal, Complex source, Complex dipole, Complex perSigma)
    {
        Span<Vector3D> points = stackalloc Vector3D[PointsPerPanel];
        Span<double> areas = stackalloc double[PointsPerPanel];
        panel.GaussPoints(GaussOrder, points, areas);
        for (int i = 0; i < PointsPerPanel; i++, count++)
        {
            Vector3D point = points[i] - origin;
            (table[count, X], table[count, Y], table[count, Z]) = (point.X, point.Y, Math.Min(point.Z, 0));
            (table[count, NormalX], table[count, NormalY], table[count, NormalZ]) = normal;
            Set(Source, areas[i] * source);
            Set(Dipole, areas[i] * dipole);
            Set(PerSigma, areas[i] * perSigma);
        }

        void Set(int column, Complex value) => (table[count, column], table[count, column + 1]) = (value.Real, value.Imaginary);
    }

    private struct Kernel(Matrix<double> table, double wavenumber, double direction, double sigma) : ISimdKernel<double>
    {
        public Complex Value { get; private set; }

        public Complex Slope { get; private set; }

        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, double>
        {
            TVector k = TVector.Create(wavenumber), frequency = TVector.Create(sigma);
            TVector kx = TVector.Create(wavenumber * Math.Cos(direction)), ky = TVector.Create(wavenumber * Math.Sin(direction));
            TVector valueRe = default, valueIm = default, turnRe = default, turnIm = default;
            nint stride = table.Stride;
            fixed (double* start = table)
            {
                for (double* row = start; row < start + table.Rows; row += TVector.Count)
                {
                    TVector x = TVector.Load(row + (X * stride)), y = TVector.Load(row + (Y * stride));
                    TVector size = TVector.Exp(k * TVector.Load(row + (Z * stride)));
                    (TVector sin, TVector cos) = TVector.SinCos((kx * x) + (ky * y));
                    TVector waveRe = size * cos, waveIm = size * sin;

                    // The strength is source + σ perSigma - dipole (k n_z + i k·n).
                    TVector nx = TVector.Load(row + (NormalX * stride)), ny = TVector.Load(row + (NormalY * stride));
                    TVector up = k * TVector.Load(row + (NormalZ * stride)), along = (kx * nx) + (ky * ny);
                    double* source = row + (Source * stride);
                    double* dipole = row + (Dipole * stride), varying = row + (PerSigma * stride);
                    TVector dipoleRe = TVector.Load(dipole), dipoleIm = TVector.Load(dipole + stride);
                    TVector re = TVector.MultiplyAdd(frequency, TVector.Load(varying), TVector.Load(source));
                    TVector im = TVector.MultiplyAdd(frequency, TVector.Load(varying + stride), TVector.Load(source + stride));
                    re += (along * dipoleIm) - (up * dipoleRe);
                    im -= (up * dipoleIm) + (along * dipoleRe);
                    valueRe += (re * waveRe) - (im * waveIm);
                    valueIm += (re * waveIm) + (im * waveRe);

                    // The rates in θ of the strength and of the wave share a factor i.
                    TVector lever = (kx * y) - (ky * x), across = (kx * ny) - (ky * nx);
                    TVector rateRe = (lever * re) - (across * dipoleRe), rateIm = (lever * im) - (across * dipoleIm);
                    turnRe += (rateRe * waveRe) - (rateIm * waveIm);
                    turnIm += (rateRe * waveIm) + (rateIm * waveRe);
                }
            }

            Value = new Complex(TVector.Sum(valueRe), TVector.Sum(valueIm));
            Slope = new Complex(-TVector.Sum(turnIm), TVector.Sum(turnRe));
        }
    }
}
