using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>∫(φ ∂G/∂n - G ∂φ/∂n) dS over some panels: 4π times what their flows send to a point outside the bodies.</summary>
internal sealed class FieldIntegrals
{
    private readonly PanelPart part;
    private readonly Dispersion wave;
    private readonly RestGreenFunction? green;
    private readonly RankineInfluence rankine;
    private readonly WavePoints sources;

    // φ and ∂φ/∂n in each class of symmetry: the real parts of every flow, then the imaginary parts.
    private readonly Matrix<float>[] heads, velocities;

    // The same as the centroid rule takes them, for the wave part.
    private readonly Matrix<float>[] weightedHeads, weightedVelocities;

    /// <param name="part">The panels.</param>
    /// <param name="wave">The frequency.</param>
    /// <param name="green">Its wave part as far as the points, if it has one.</param>
    /// <param name="flows">The flows.</param>
    public FieldIntegrals(PanelPart part, Dispersion wave, RestGreenFunction? green, HullFlow[] flows)
    {
        this.part = part;
        this.wave = wave;
        this.green = green;
        rankine = RankineInfluence.Of(part, wave.ImageSign);
        sources = new WavePoints(Array.ConvertAll(part.Centroids, centroid => centroid - part.Center), wave);
        heads = InClasses(Array.ConvertAll(flows, flow => flow.Potential), part.Size);
        velocities = InClasses(Array.ConvertAll(flows, flow => flow.Velocity?.OnSamples), part.Samples.Length);
        weightedHeads =
            part.IsQuadratic ? InClasses(Array.ConvertAll(flows, flow => part.Weighted(flow.Potential)), part.Size) : heads;
        weightedVelocities =
            part.IsQuadratic ? InClasses(Array.ConvertAll(flows, flow => flow.Velocity?.Values), part.Size) : velocities;
    }

    /// <summary>A row for each point and a column for each flow.</summary>
    public ComplexMatrix<float> At(Vector3D[] points)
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

        if (green is not null)
        {
            AddWavePart(points, sums, arena);
        }

        return sums;
    }

    private Matrix<float>[] InClasses(PartField?[] fields, int size) => [.. Enumerable.Range(0, part.Order).Select(parity =>
    {
        var halves = new Matrix<float>(size, 2 * fields.Length);
        for (int column = 0; column < halves.Columns; column++)
        {
            PartField? field = fields[column % fields.Length];
            if ((column < fields.Length ? field?.Real : field?.Imaginary)?[parity] is { } values)
            {
                new Matrix<double>(values, size, 1).ConvertTo(halves.ColumnRange(column, 1));
            }
        }

        return halves;
    })];

    private void AddWavePart(Vector3D[] points, ComplexMatrix<float> sums, MatrixArena arena)
    {
        // One image at a time, with a row for each panel and a column for each point.
        ComplexMatrix<float> dipoles = arena.Complex<float>(part.Size, points.Length);
        ComplexMatrix<float> monopoles = arena.Complex<float>(part.Size, points.Length);
        NearSurfacePair[] pairs = wave.HasWaves ? NearSurfacePair.Find(part, points, default) : [];
        for (int image = 0; image < part.Order; image++)
        {
            Vector3D[] mirrored = Array.ConvertAll(points, point => part.Symmetry.ReflectPoint(point, image) - part.Center);
            var kernel = new WavePart(this, new WavePoints(mirrored, wave), monopoles, dipoles);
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
    }

    // Fills G and ∂G/∂n of the Green function's wave part, times the panels' areas.
    private readonly struct WavePart(
        FieldIntegrals field, WavePoints places, ComplexMatrix<float> monopoles, ComplexMatrix<float> dipoles)
        : ISimdKernel<float>
    {
        [MethodImpl(Simd.Kernel)]
        public unsafe void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            byte* room = stackalloc byte[GreenRow.Room];
            GreenRow* row = GreenRow.In(room);
            for (int i = 0; i < monopoles.Columns; i++)
            {
                for (int first = 0; first < field.part.Size; first += GreenRow.Length)
                {
                    field.green!.Evaluate<TVector>(places[i], field.sources, first, row);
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
