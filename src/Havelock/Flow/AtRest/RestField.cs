using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The pressure and the waves of one flow at rest. Outside the bodies the elevation is ∫(ψ ∂G/∂n - G ∂ψ/∂n) dS / 4π.
/// </summary>
internal sealed class RestField
{
    private const int PointsAtOnce = 160;

    private readonly PanelPart part;
    private readonly Dispersion wave;
    private readonly PartField head, velocity;
    private readonly RankineInfluence rankine;
    private readonly WavePoints sources;

    // On each image of the part.
    private readonly Complex[][] heads, velocities;

    private RestField(RestFlow flow, int? incident, Complex[] motions)
    {
        (part, wave) = (flow.Part, flow.Dispersion);
        (head, velocity) = (new PartField(part.Order), new PartField(part.Order));
        if (incident is int index)
        {
            head.Add(1, flow.Potentials[flow.Velocities.Length + index]);
        }

        for (int mode = 0; mode < motions.Length; mode++)
        {
            head.Add(wave.DeepWavenumber * motions[mode], flow.Potentials[mode]);
            velocity.Add(wave.DeepWavenumber * motions[mode], flow.Velocities[mode].Values);
        }

        Complex[] OnImage(Complex[] whole, int image) => [.. part.Panels.Select((_, i) => whole[part.IndexOf(image, i)])];
        Complex[][] OnImages(Complex[] whole) => [.. Enumerable.Range(0, part.Order).Select(image => OnImage(whole, image))];
        (heads, velocities) = (OnImages(part.Whole(head)), OnImages(part.Whole(velocity)));
        rankine = new RankineInfluence(part, 1);
        sources = new WavePoints(Array.ConvertAll(part.Centroids, centroid => centroid - part.Center), wave);
    }

    public static FlowField Of(
        RestFlow flow, Waterplane[] waterplanes, int? incident, Complex[] motions, ImmutableArray<Vector3D> points,
        Workers workers)
    {
        var field = new RestField(flow, incident, motions);
        PanelPart part = flow.Part;
        double radius = points.Select(point => (point - part.Center).Length).DefaultIfEmpty().Max();
        if (RestGreenFunction.HasRingWave(flow.Dispersion, part.Range))
        {
            // Points farther off are left empty, like those inside a body.
            radius = Math.Min(radius, RestEquations.MaxPhase / flow.Dispersion.Wavenumber);
        }

        var green = new RestGreenFunction(flow.Dispersion, part.Range with { Farthest = radius + part.Range.Farthest });
        var elevation = new Complex[points.Length];
        workers.For((points.Length + PointsAtOnce - 1) / PointsAtOnce, task =>
        {
            Vector3D[] some = [.. points.Skip(task * PointsAtOnce).Take(PointsAtOnce)];
            Span<Complex> sums = elevation.AsSpan(task * PointsAtOnce, some.Length);
            field.AddRankinePart(some, sums);
            field.AddLogarithms(some, sums);
            var kernel = new WavePart(field, green, some, sums);
            Simd.Run<WavePart, float>(ref kernel);
            for (int i = 0; i < some.Length; i++)
            {
                bool empty =
                    (some[i] - part.Center).Length > radius || Array.Exists(waterplanes, plane => plane.Contains(some[i]));
                sums[i] = empty ? new Complex(double.NaN, double.NaN) : sums[i] / (4 * Math.PI);
            }
        });

        double weight = part.Water.Density * part.Water.Gravity;
        return new FlowField(Array.ConvertAll(part.Whole(field.head), value => weight * value), elevation);
    }

    private Matrix<float> Columns(PartField field, int parity)
    {
        var columns = new Matrix<float>(part.Size, 2);
        for (int i = 0; i < part.Size; i++)
        {
            (columns[i, 0], columns[i, 1]) = ((float)field[parity, i].Real, (float)field[parity, i].Imaginary);
        }

        return columns;
    }

    private void AddRankinePart(Vector3D[] points, Span<Complex> sums)
    {
        using var arena = new MatrixArena();
        var dipoles = new Matrix<float>[part.Order];
        var strengths = new Matrix<float>[part.Order];
        for (int parity = 0; parity < part.Order; parity++)
        {
            (dipoles[parity], strengths[parity]) = (arena.Real<float>(points.Length, part.Size), Columns(velocity, parity));
        }

        Matrix<float>[] potentials = rankine.Assemble(points, dipoles, strengths, default);
        for (int parity = 0; parity < part.Order; parity++)
        {
            Dense.MultiplyAdd(-1, dipoles[parity], Columns(head, parity), potentials[parity]);
            for (int i = 0; i < points.Length; i++)
            {
                sums[i] -= new Complex(potentials[parity][i, 0], potentials[parity][i, 1]) / RankineInfluence.EquationScale;
            }
        }
    }

    private void AddLogarithms(Vector3D[] points, Span<Complex> sums)
    {
        foreach (NearSurfacePair pair in NearSurfacePair.Find(part, points, default))
        {
            (double source, double dipole) = pair.Logarithm.At(wave.DeepWavenumber);
            sums[pair.Point] += (dipole * heads[pair.Image][pair.Panel]) - (source * velocities[pair.Image][pair.Panel]);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private unsafe Complex SumRow(GreenRow* row, int image, int first)
    {
        const int Length = GreenRow.Length;
        Complex sum = 0;
        for (int j = 0; j < Math.Min(Length, part.Size - first); j++)
        {
            ref Panel panel = ref part.Panels[first + j];
            double outward = (row->TowardsX[j] * panel.Normal.X) + (row->TowardsY[j] * panel.Normal.Y);
            Complex dipole = (outward * new Complex(row->Radial[j], row->Radial[Length + j]))
                + (panel.Normal.Z * new Complex(row->SourceRise[j], row->SourceRise[Length + j]));
            var source = new Complex(row->Value[j], row->Value[Length + j]);
            sum += panel.Area * ((dipole * heads[image][first + j]) - (source * velocities[image][first + j]));
        }

        return sum;
    }

    private readonly ref struct WavePart(RestField field, RestGreenFunction green, Vector3D[] points, Span<Complex> sums)
        : ISimdKernel<float>
    {
        private readonly Span<Complex> sums = sums;

        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            byte* room = stackalloc byte[GreenRow.Room];
            GreenRow* row = GreenRow.In(room);
            (double profile, double slope) = field.wave.Profile(0);
            Symmetry symmetry = field.part.Symmetry;
            for (int i = 0; i < points.Length; i++)
            {
                for (int image = 0; image < symmetry.Order; image++)
                {
                    Vector3D place = symmetry.ReflectPoint(points[i], image) - field.part.Center;
                    var point = new WavePoint((float)place.X, (float)place.Y, 0, (float)profile, (float)slope);
                    for (int first = 0; first < field.part.Size; first += GreenRow.Length)
                    {
                        green.Evaluate<TVector>(point, field.sources, first, row);
                        sums[i] += field.SumRow(row, image, first);
                    }
                }
            }
        }
    }
}
