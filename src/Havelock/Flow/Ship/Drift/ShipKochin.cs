using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The Kochin functions of some flows round a ship, about the middle of its waterline: Green's theorem with the free wave
/// exp(kz + ik(x cos θ + y sin θ)), over the hull and over a strip of surface that fades out away from it.
/// </summary>
/// <remarks>
/// The strip stands in for the waterline integral. It also takes in the water that the hull's steady flow disturbs,
/// where the uniform stream's surface condition does not hold.
/// </remarks>
internal sealed class ShipKochin
{
    private const int GaussOrder = 2, PointsPerPanel = GaussOrder * GaussOrder;

    // The columns of the table of panels: the normal, then the place and the area of each Gauss point.
    private const int NormalX = 0, NormalY = 1, NormalZ = 2, FirstPoint = 3, X = 0, Y = 1, Z = 2, Area = 3, PerPoint = 4;

    // The columns of each flow's strengths. A complex strength takes two.
    private const int Source = 0, Dipole = 2, PerSigma = 4, PerFlow = 6;

    private readonly double spacing;
    private readonly Matrix<double> panels;
    private readonly Matrix<double> strengths;

    /// <param name="stream">The double-body flow.</param>
    /// <param name="flows">Each a whole disturbance, without the incident wave.</param>
    /// <param name="speed">In m/s.</param>
    /// <param name="gravity">In m/s².</param>
    /// <param name="stripWidth">In metres. The strip must end before the beach starts.</param>
    public ShipKochin(DoubleBodyFlow stream, ShipDisturbance[] flows, double speed, double gravity, double stripWidth)
    {
        ShipGrid grid = stream.Grid;
        spacing = grid.Spacing;
        double[] weight = Array.ConvertAll(grid.Distances, distance => Interpolation.Fade(distance / stripWidth));
        double[] slope = stream.Surface.DerivativeInX.Apply(weight);
        int[] strip = [.. Enumerable.Range(0, grid.Count).Where(cell => weight[cell] > 0 || slope[cell] != 0)];
        int rows = Simd.Padded(stream.Panels.Length + strip.Length);
        panels = new Matrix<double>(rows, FirstPoint + (PointsPerPanel * PerPoint));
        strengths = new Matrix<double>(rows, flows.Length * PerFlow);
        for (int row = 0; row < stream.Panels.Length; row++)
        {
            SetPanel(row, stream.Panels[row], stream.Panels[row].Normal, grid.Waterline.Middle);
            for (int flow = 0; flow < flows.Length; flow++)
            {
                SetStrength(row, flow, Source, flows[flow].HullFlux[row]);
                SetStrength(row, flow, Dipole, flows[flow].HullPotential[row]);
            }
        }

        foreach ((int index, int cell) in strip.Index())
        {
            int row = stream.Panels.Length + index;
            SetPanel(row, grid.Panels[cell], -Vector3D.UnitZ, grid.Waterline.Middle);
            for (int flow = 0; flow < flows.Length; flow++)
            {
                Complex potential = flows[flow].SurfacePotential[cell];
                Complex carriedOut = speed * slope[cell] * flows[flow].Elevation[cell];
                SetStrength(row, flow, Source, carriedOut - (weight[cell] * flows[flow].SurfaceFlux[cell]));
                SetStrength(row, flow, Dipole, weight[cell] * potential);
                SetStrength(row, flow, PerSigma, new Complex(0, -speed * slope[cell] / gravity) * potential);
            }
        }
    }

    /// <summary>The weight of a wave in a far-field force: 1 down to four cells a wavelength, and 0 from two.</summary>
    public double Resolved(double wavenumber) => Math.Clamp(2 - (2 * wavenumber * spacing / Math.PI), 0, 1);

    /// <summary>For each flow: H, and -i times its derivative in θ at constant k.</summary>
    /// <param name="wavenumber">k, in rad/m.</param>
    /// <param name="direction">θ, in radians.</param>
    /// <param name="sigma">The wave's own frequency ±√(gk), with the sign that the dispersion relation gives it.</param>
    public (Complex Value, Complex Turning)[] At(double wavenumber, double direction, double sigma)
    {
        var values = new (Complex, Complex)[strengths.Columns / PerFlow];
        var kernel = new Kernel(panels, strengths, wavenumber, direction, sigma, values);
        Simd.Run<Kernel, double>(ref kernel);
        return values;
    }

    private void SetPanel(int row, Panel panel, Vector3D normal, Vector3D origin)
    {
        Span<Vector3D> points = stackalloc Vector3D[PointsPerPanel];
        Span<double> areas = stackalloc double[PointsPerPanel];
        panel.GaussPoints(GaussOrder, points, areas);
        (panels[row, NormalX], panels[row, NormalY], panels[row, NormalZ]) = normal;
        for (int i = 0, first = FirstPoint; i < PointsPerPanel; i++, first += PerPoint)
        {
            Vector3D point = points[i] - origin;
            (panels[row, first + X], panels[row, first + Y], panels[row, first + Z]) = point with { Z = Math.Min(point.Z, 0) };
            panels[row, first + Area] = areas[i];
        }
    }

    private void SetStrength(int row, int flow, int column, Complex value)
    {
        strengths[row, (flow * PerFlow) + column] = value.Real;
        strengths[row, (flow * PerFlow) + column + 1] = value.Imaginary;
    }

    private readonly struct Kernel(
        Matrix<double> panels, Matrix<double> strengths, double wavenumber, double direction, double sigma,
        (Complex, Complex)[] values)
        : ISimdKernel<double>
    {
        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, double>
        {
            TVector k = TVector.Create(wavenumber), frequency = TVector.Create(sigma);
            TVector kx = TVector.Create(wavenumber * Math.Cos(direction)), ky = TVector.Create(wavenumber * Math.Sin(direction));

            // For each flow: the real and imaginary parts of H, then of -i ∂H/∂θ.
            var sums = new TVector[4 * values.Length];
            nint stride = panels.Stride;
            fixed (double* panelStart = panels, strengthStart = strengths)
            {
                for (int row = 0; row < panels.Rows; row += TVector.Count)
                {
                    // The integrals over the panel of the wave, and of the wave times its lever.
                    TVector waveRe = default, waveIm = default, leverRe = default, leverIm = default;
                    double* panel = panelStart + row, point = panel + (FirstPoint * stride);
                    for (int i = 0; i < PointsPerPanel; i++, point += PerPoint * stride)
                    {
                        TVector x = TVector.Load(point + (X * stride)), y = TVector.Load(point + (Y * stride));
                        TVector size =
                            TVector.Load(point + (Area * stride)) * TVector.Exp(k * TVector.Load(point + (Z * stride)));
                        (TVector sin, TVector cos) = TVector.SinCos((kx * x) + (ky * y));
                        TVector lever = size * ((kx * y) - (ky * x));
                        waveRe += size * cos;
                        waveIm += size * sin;
                        leverRe += lever * cos;
                        leverIm += lever * sin;
                    }

                    TVector nx = TVector.Load(panel + (NormalX * stride)), ny = TVector.Load(panel + (NormalY * stride));
                    TVector up = k * TVector.Load(panel + (NormalZ * stride));
                    TVector along = (kx * nx) + (ky * ny), across = (kx * ny) - (ky * nx);
                    double* flow = strengthStart + row;
                    for (int sum = 0; sum < sums.Length; sum += 4, flow += PerFlow * stride)
                    {
                        // The strength is source + σ perSigma - dipole (k n_z + i k·n).
                        double* source = flow + (Source * stride), dipole = flow + (Dipole * stride);
                        double* varying = flow + (PerSigma * stride);
                        TVector dipoleRe = TVector.Load(dipole), dipoleIm = TVector.Load(dipole + stride);
                        TVector re = TVector.MultiplyAdd(frequency, TVector.Load(varying), TVector.Load(source));
                        TVector im =
                            TVector.MultiplyAdd(frequency, TVector.Load(varying + stride), TVector.Load(source + stride));
                        re += (along * dipoleIm) - (up * dipoleRe);
                        im -= (up * dipoleIm) + (along * dipoleRe);
                        sums[sum] += (re * waveRe) - (im * waveIm);
                        sums[sum + 1] += (re * waveIm) + (im * waveRe);
                        sums[sum + 2] += (re * leverRe) - (im * leverIm) - (across * ((dipoleRe * waveRe) - (dipoleIm * waveIm)));
                        sums[sum + 3] += (re * leverIm) + (im * leverRe) - (across * ((dipoleRe * waveIm) + (dipoleIm * waveRe)));
                    }
                }
            }

            for (int flow = 0, sum = 0; flow < values.Length; flow++, sum += 4)
            {
                values[flow] = (
                    new Complex(TVector.Sum(sums[sum]), TVector.Sum(sums[sum + 1])),
                    new Complex(TVector.Sum(sums[sum + 2]), TVector.Sum(sums[sum + 3])));
            }
        }
    }
}
