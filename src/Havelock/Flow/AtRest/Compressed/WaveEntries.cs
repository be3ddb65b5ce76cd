using System.Runtime.CompilerServices;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The wave part of one frequency's equations by the centroid rule, block by block.</summary>
internal sealed unsafe class WaveEntries : BlockEntries
{
    private const int Run = GreenRow.Length;

    private readonly RestGreenFunction green;
    private readonly WavePoints points;
    private readonly double wavenumber;

    // At each place, scaled as the equation is: a panel's dipole moment, a lid point's strength and a panel's area.
    private readonly float[] momentX, momentY, momentZ, monopoles, areas;

    public WaveEntries(PanelPart part, ClusterTree tree, Dispersion wave)
        : base(part, tree)
    {
        green = new RestGreenFunction(wave, part.Range);
        points = new WavePoints(Array.ConvertAll(tree.Nodes, node => node - part.Center), wave);
        wavenumber = RestGreenFunction.HasRingWave(wave, part.Range) ? wave.Wavenumber : 0;
        float[] Scaled(bool ofLid, Func<int, double> factor) => [.. tree.Areas.Select((area, place) =>
            (place >= tree.Hull.Count) == ofLid
                ? (float)(RankineInfluence.EquationScale * area * factor(tree.Unknowns[place]))
                : 0)];
        momentX = Scaled(ofLid: false, panel => part.Panels[panel].Normal.X);
        momentY = Scaled(ofLid: false, panel => part.Panels[panel].Normal.Y);
        momentZ = Scaled(ofLid: false, panel => part.Panels[panel].Normal.Z);
        monopoles = Scaled(ofLid: true, _ => 1);
        areas = Scaled(ofLid: false, _ => 1);
    }

    public override bool IsReal => false;

    protected override double Wavenumber => wavenumber;

    public override BlockReader Read(Block block, float sourceScale) => new Reader(this, block, sourceScale);

    protected override Vector3D Singularity(Vector3D source, int image) =>
        Part.Symmetry.ReflectPoint(source, image) with { Z = -source.Z };

    protected override double LeastGap(Cluster columns) => 0;

    private sealed class Reader(WaveEntries entries, Block block, float sourceScale) : BlockReader(block, isReal: false)
    {
        private readonly Vector3D mirror = entries.Part.Symmetry.ReflectDirection(new Vector3D(1, 1, 1), block.Image);

        public override void Row(int row, ComplexMatrix<float> values)
        {
            int count = Block.Columns.Count;
            var kernel = new Kernel(
                entries, Block.Rows.First + row, Block.Columns.First, mirror, sourceScale, values.RowRange(0, count),
                values.RowRange(count, count), isRow: true);
            Simd.Run<Kernel, float>(ref kernel);
        }

        public override void Columns(int column, ComplexMatrix<float> values, ComplexMatrix<float> sources)
        {
            var kernel = new Kernel(
                entries, Block.Columns.First + column, Block.Rows.First, mirror, sourceScale, values, sources, isRow: false);
            Simd.Run<Kernel, float>(ref kernel);
        }
    }

    // Between the image of one place and a run of others. The function is symmetric, so the one may be the node or the panel.
    private readonly struct Kernel(
        WaveEntries entries, int own, int first, Vector3D mirror, float sourceScale, ComplexMatrix<float> values,
        ComplexMatrix<float> sources, bool isRow) : ISimdKernel<float>
    {
        [SkipLocalsInit]
        [MethodImpl(Simd.Kernel)]
        public void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            byte* room = stackalloc byte[GreenRow.Room];
            GreenRow* row = GreenRow.In(room);
            WavePoint point = entries.points[own];
            point = point with { X = (float)mirror.X * point.X, Y = (float)mirror.Y * point.Y };
            for (int start = 0; start < values.Rows; start += WaveEntries.Run)
            {
                entries.green.Evaluate<TVector>(point, entries.points, first + start, row);
                Project<TVector>(row, 0, first + start, ref values.Real[start, 0], ref sources.Real[start, 0]);
                Project<TVector>(
                    row, WaveEntries.Run, first + start, ref values.Imaginary[start, 0], ref sources.Imaginary[start, 0]);
            }
        }

        [MethodImpl(Simd.Kernel)]
        private void Project<TVector>(GreenRow* row, int offset, int place, ref float value, ref float source)
            where TVector : struct, ISimd<TVector, float>
        {
            float* rise = isRow ? row->SourceRise : row->FieldRise;
            TVector towardsX = TVector.Create(isRow ? 1 : -(float)mirror.X);
            TVector towardsY = TVector.Create(isRow ? 1 : -(float)mirror.Y);
            for (int j = 0; j < WaveEntries.Run; j += TVector.Count)
            {
                TVector outward = (TVector.Load(row->TowardsX + j) * towardsX * OfPanel<TVector>(entries.momentX, place + j))
                    + (TVector.Load(row->TowardsY + j) * towardsY * OfPanel<TVector>(entries.momentY, place + j));
                TVector potential = TVector.Load(row->Value + offset + j);
                TVector dipole = (outward * TVector.Load(row->Radial + offset + j))
                    + (OfPanel<TVector>(entries.momentZ, place + j) * TVector.Load(rise + offset + j));
                (dipole + (potential * OfPanel<TVector>(entries.monopoles, place + j))).Store(ref Unsafe.Add(ref value, j));
                TVector strength = TVector.Create(sourceScale) * OfPanel<TVector>(entries.areas, place + j);
                (potential * strength).Store(ref Unsafe.Add(ref source, j));
            }
        }

        [MethodImpl(Simd.Inline)]
        private TVector OfPanel<TVector>(float[] array, int place)
            where TVector : struct, ISimd<TVector, float> => isRow ? TVector.Load(in array[place]) : TVector.Create(array[own]);
    }
}
