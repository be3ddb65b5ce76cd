using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The pressure and the waves of some flows at rest. Outside the bodies the elevation is ∫(ψ ∂G/∂n - G ∂ψ/∂n) dS / 4π.
/// </summary>
internal sealed class RestField
{
    private const int PointsAtOnce = 160;

    private readonly PanelPart part;
    private readonly Dispersion wave;
    private readonly RestGreenFunction green;
    private readonly RankineInfluence rankine;
    private readonly WavePoints sources;

    // ψ and ∂ψ/∂n in each class of symmetry: the real parts of every flow, then the imaginary parts.
    private readonly Matrix<float>[] heads, velocities;

    // The same as the centroid rule takes them, for the wave part.
    private readonly Matrix<float>[] weightedHeads, weightedVelocities;

    private RestField(RestFlow flow, PartField[] headFields, PartField[] velocityFields, PartField[] sampleFields, double radius)
    {
        part = flow.Part;
        wave = flow.Dispersion;
        green = new RestGreenFunction(wave, part.Range with { Farthest = radius + part.Range.Farthest });
        rankine = RankineInfluence.Of(part, 1);
        sources = new WavePoints(Array.ConvertAll(part.Centroids, centroid => centroid - part.Center), wave);
        heads = InClasses(headFields, part.Size);
        velocities = InClasses(sampleFields, part.Samples.Length);
        weightedHeads = InClasses(Array.ConvertAll(headFields, part.Weighted), part.Size);
        weightedVelocities = InClasses(velocityFields, part.Size);
    }

    public static ImmutableArray<FlowField> Of(RestFlow flow, Waterplane[] waterplanes, FieldQuery query, Workers workers)
    {
        PanelPart part = flow.Part;
        PartField[] heads = [.. query.Columns.Select(_ => new PartField(part.Order))];
        PartField[] velocities = [.. query.Columns.Select(_ => new PartField(part.Order))];
        PartField[] onSamples = [.. query.Columns.Select(_ => new PartField(part.Order))];
        foreach ((int index, int column) in query.Columns.Index())
        {
            // The head that a motion radiates is K times its potential.
            bool isMotion = column < flow.Velocities.Length;
            heads[index].Add(isMotion ? flow.Dispersion.DeepWavenumber : 1, flow.Potentials[column]);
            if (isMotion)
            {
                velocities[index].Add(flow.Dispersion.DeepWavenumber, flow.Velocities[column].Values);
                onSamples[index].Add(flow.Dispersion.DeepWavenumber, flow.Velocities[column].OnSamples);
            }
        }

        double radius = query.Points.Select(point => (point - part.Center).Length).DefaultIfEmpty().Max();
        if (RestGreenFunction.HasRingWave(flow.Dispersion, part.Range))
        {
            // Points farther off are left empty, like those inside a body.
            radius = Math.Min(radius, RestEquations.MaxPhase / flow.Dispersion.Wavenumber);
        }

        var field = new RestField(flow, heads, velocities, onSamples, radius);
        Complex[][] elevations = Array.ConvertAll(heads, _ => new Complex[query.Points.Length]);
        workers.For((query.Points.Length + PointsAtOnce - 1) / PointsAtOnce, task =>
        {
            Vector3D[] points = [.. query.Points.Skip(task * PointsAtOnce).Take(PointsAtOnce)];
            ComplexMatrix<float> sums = field.Integrals(points);
            foreach ((int row, Vector3D point) in points.Index())
            {
                bool isEmpty =
                    (point - part.Center).Length > radius || Array.Exists(waterplanes, plane => plane.Outline.Contains(point));
                for (int index = 0; index < heads.Length; index++)
                {
                    elevations[index][(task * PointsAtOnce) + row] = isEmpty ? Complex.NaN : sums[row, index] / (4 * Math.PI);
                }
            }
        });

        double weight = part.Water.Density * part.Water.Gravity;
        return [.. heads.Select((head, index) =>
            new FlowField(Array.ConvertAll(part.Whole(head), value => weight * value), elevations[index]))];
    }

    private Matrix<float>[] InClasses(PartField[] fields, int size) => [.. Enumerable.Range(0, part.Order).Select(parity =>
    {
        var halves = new Matrix<float>(size, 2 * fields.Length);
        var values = ComplexMatrix<float>.OfHalves(halves);
        for (int column = 0; column < fields.Length; column++)
        {
            for (int panel = 0; panel < size; panel++)
            {
                values[panel, column] = fields[column][parity, panel];
            }
        }

        return halves;
    })];

    /// <summary>A row for each point and a column for each flow.</summary>
    private ComplexMatrix<float> Integrals(Vector3D[] points)
    {
        using var arena = new MatrixArena();
        var halves = new Matrix<float>(points.Length, heads[0].Columns);
        var sums = ComplexMatrix<float>.OfHalves(halves);
        Matrix<float>[] rankineDipoles = Array.ConvertAll(heads, _ => arena.Real<float>(points.Length, part.Size));
        Matrix<float>[] potentials = rankine.Assemble(points, rankineDipoles, velocities, default);
        for (int parity = 0; parity < part.Order; parity++)
        {
            Dense.MultiplyAdd(-1, rankineDipoles[parity], heads[parity], potentials[parity]);
            for (int column = 0; column < halves.Columns; column++)
            {
                float scale = (float)(-1 / RankineInfluence.EquationScale);
                Dense.AddScaled<float>(scale, potentials[parity].Column(column)[..points.Length], halves.Column(column));
            }
        }

        // The wave part of one image at a time, with a row for each panel and a column for each point.
        ComplexMatrix<float> dipoles = arena.Complex<float>(part.Size, points.Length);
        ComplexMatrix<float> monopoles = arena.Complex<float>(part.Size, points.Length);
        NearSurfacePair[] pairs = NearSurfacePair.Find(part, points, default);
        for (int image = 0; image < part.Order; image++)
        {
            var kernel = new WavePart(this, points, image, monopoles, dipoles);
            Simd.Run<WavePart, float>(ref kernel);
            foreach (NearSurfacePair pair in pairs.Where(pair => pair.Image == image))
            {
                (double source, double dipole) = pair.Logarithm.At(wave.DeepWavenumber);
                monopoles.Real[pair.Panel, pair.Point] += (float)source;
                dipoles.Real[pair.Panel, pair.Point] += (float)dipole;
            }

            for (int parity = 0; parity < part.Order; parity++)
            {
                int sign = Symmetry.Sign(parity, image);
                Dense.MultiplyAdd(
                    sign, dipoles, ComplexMatrix<float>.OfHalves(weightedHeads[parity]), sums, default, Transpose.Left);
                Dense.MultiplyAdd(
                    -sign, monopoles, ComplexMatrix<float>.OfHalves(weightedVelocities[parity]), sums, default, Transpose.Left);
            }
        }

        return sums;
    }

    // Fills G and ∂G/∂n of the Green function's wave part, times the panels' areas.
    private readonly struct WavePart(
        RestField field, Vector3D[] points, int image, ComplexMatrix<float> monopoles, ComplexMatrix<float> dipoles)
        : ISimdKernel<float>
    {
        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            byte* room = stackalloc byte[GreenRow.Room];
            GreenRow* row = GreenRow.In(room);
            (double profile, double slope) = field.wave.Profile(0);
            for (int i = 0; i < points.Length; i++)
            {
                Vector3D place = field.part.Symmetry.ReflectPoint(points[i], image) - field.part.Center;
                var point = new WavePoint((float)place.X, (float)place.Y, 0, (float)profile, (float)slope);
                for (int first = 0; first < field.part.Size; first += GreenRow.Length)
                {
                    field.green.Evaluate<TVector>(point, field.sources, first, row);
                    Store(row, 0, first, monopoles.Real.Column(i), dipoles.Real.Column(i));
                    Store(row, GreenRow.Length, first, monopoles.Imaginary.Column(i), dipoles.Imaginary.Column(i));
                }
            }
        }

        [MethodImpl(Simd.Kernel)]
        private unsafe void Store(GreenRow* row, int offset, int first, Span<float> values, Span<float> slopes)
        {
            for (int j = 0; j < Math.Min(GreenRow.Length, field.part.Size - first); j++)
            {
                ref Panel panel = ref field.part.Panels[first + j];
                double outward = (row->TowardsX[j] * panel.Normal.X) + (row->TowardsY[j] * panel.Normal.Y);
                double slope = (outward * row->Radial[offset + j]) + (panel.Normal.Z * row->SourceRise[offset + j]);
                values[first + j] = (float)(panel.Area * row->Value[offset + j]);
                slopes[first + j] = (float)(panel.Area * slope);
            }
        }
    }
}
