using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The Rankine source and its images in the surface and the bed, block by block.</summary>
internal sealed class RankineEntries : BlockEntries
{
    // The columns of the table of far fields: the centroid, the normal, the area, and the second moments xx, yy, zz, xy, yz, zx.
    private const int Place = 0, Normal = 3, Area = 6, Squares = 7, Products = 10, ColumnCount = 13;

    private readonly int imageSign;
    private readonly RankinePanel[] panels;
    private readonly Matrix<double> far;

    public RankineEntries(PanelPart part, ClusterTree tree, int imageSign)
        : base(part, tree)
    {
        this.imageSign = imageSign;
        panels = Array.ConvertAll(part.Panels, panel => new RankinePanel(panel));
        far = new Matrix<double>(tree.Nodes.Length, ColumnCount);
        for (int place = 0; place < far.Rows; place++)
        {
            bool isPanel = place < tree.Hull.Count && tree.Areas[place] > 0;
            far[place, Area] = tree.Areas[place];
            for (int axis = 0; axis < 3; axis++)
            {
                far[place, Place + axis] = tree.Nodes[place][axis];
                if (isPanel)
                {
                    far[place, Normal + axis] = part.Panels[tree.Unknowns[place]].Normal[axis];
                    far[place, Squares + axis] = panels[tree.Unknowns[place]].SecondMoment(axis, axis);
                    far[place, Products + axis] = panels[tree.Unknowns[place]].SecondMoment(axis, (axis + 1) % 3);
                }
            }
        }
    }

    public override bool IsReal => true;

    public override BlockReader Read(Block block, float sourceScale) => new Reader(this, block, sourceScale);

    protected override Vector3D Singularity(Vector3D source, int image) => Part.Symmetry.ReflectPoint(source, image);

    protected override double LeastGap(Cluster columns) => RankinePanel.FarDiameters * columns.Diameter;

    /// <summary>Adds the far fields at one point of a run of places, as <see cref="RankinePanel"/> expands them.</summary>
    [MethodImpl(Simd.Kernel)]
    private void AddFar(Vector3D point, double scale, int first, Span<double> sources, Span<double> dipoles)
    {
        for (int j = 0; j < sources.Length; j += Vector<double>.Count)
        {
            int place = first + j;
            Vector<double> x = new Vector<double>(point.X) - Far(place, Place);
            Vector<double> y = new Vector<double>(point.Y) - Far(place, Place + 1);
            Vector<double> z = new Vector<double>(point.Z) - Far(place, Place + 2), area = Far(place, Area);
            Vector<double> xx = Far(place, Squares), yy = Far(place, Squares + 1), zz = Far(place, Squares + 2);
            Vector<double> inverseSquared = Vector<double>.One / ((x * x) + (y * y) + (z * z));
            Vector<double> mixed =
                (x * y * Far(place, Products)) + (y * z * Far(place, Products + 1)) + (z * x * Far(place, Products + 2));
            Vector<double> quadratic = 1.5 * inverseSquared * ((x * x * xx) + (y * y * yy) + (z * z * zz) + mixed + mixed);
            Vector<double> second = quadratic - (0.5 * (xx + yy + zz)), inverse = scale * Vector.SquareRoot(inverseSquared);
            Vector<double> height = (x * Far(place, Normal)) + (y * Far(place, Normal + 1)) + (z * Far(place, Normal + 2));
            Vector<double> dipole =
                height * inverse * inverseSquared * (area + (((3 * second) + (2 * quadratic)) * inverseSquared));
            (new Vector<double>(sources[j..]) + (inverse * (area + (second * inverseSquared)))).CopyTo(sources[j..]);
            (new Vector<double>(dipoles[j..]) + dipole).CopyTo(dipoles[j..]);
        }
    }

    [MethodImpl(Simd.Inline)]
    private Vector<double> Far(int place, int column) => Vector.LoadUnsafe(ref far[place, column]);

    private sealed class Reader : BlockReader
    {
        private const double Scale = RankineInfluence.EquationScale;

        private readonly RankineEntries entries;
        private readonly float sourceScale;
        private readonly bool isLid;
        private readonly double[] rowValues;

        // The rows' nodes as the panels' image sees them, then their images in the surface and the bed; and the sign of each.
        private readonly FieldPoints[] nodes;
        private readonly int[] signs;

        public Reader(RankineEntries entries, Block block, float sourceScale)
            : base(block, isReal: true)
        {
            this.entries = entries;
            this.sourceScale = sourceScale;
            PanelPart part = entries.Part;
            isLid = entries.Tree.IsLid(block.Columns);
            rowValues = new double[2 * block.Columns.Count];
            Vector3D[] own = entries.Tree.Nodes[block.Rows.First..(block.Rows.First + block.Rows.Count)];
            var direct = new FieldPoints(Array.ConvertAll(own, node => part.Symmetry.ReflectPoint(node, block.Image)));
            nodes = part.Water.IsDeep
                ? [direct, direct.Mirrored(2, 0)]
                : [direct, direct.Mirrored(2, 0), direct.Mirrored(2, -part.Water.Depth)];
            signs = [1, entries.imageSign, 1];
        }

        [MethodImpl(Simd.Kernel)]
        public override void Row(int row, ComplexMatrix<float> values)
        {
            int count = Block.Columns.Count;
            Span<double> dipoles = rowValues.AsSpan(0, count), sources = rowValues.AsSpan(count);
            Array.Clear(rowValues);
            for (int image = 0; image < nodes.Length; image++)
            {
                entries.AddFar(nodes[image][row], signs[image] * Scale, Block.Columns.First, sources, dipoles);
            }

            Span<float> target = values.Real.Column(0);
            for (int j = 0; j < count; j++)
            {
                target[j] = (float)(isLid ? sources[j] : dipoles[j]);
                target[count + j] = isLid ? 0 : sourceScale * (float)sources[j];
            }
        }

        [MethodImpl(Simd.Kernel)]
        public override void Columns(int column, ComplexMatrix<float> values, ComplexMatrix<float> sources)
        {
            ClusterTree tree = entries.Tree;
            int place = Block.Columns.First + column;
            Span<float> own = values.Real.Column(0), ofSource = sources.Real.Column(0);
            own.Clear();
            ofSource.Clear();
            double area = tree.Areas[place];
            for (int row = 0; isLid && area > 0 && row < own.Length; row++)
            {
                own[row] = (float)(Scale * area * Lid.RankinePotential(
                    tree.Nodes[place], area, nodes[0][row], entries.Part.Water.Depth));
            }

            for (int image = 0; !isLid && area > 0 && image < nodes.Length; image++)
            {
                entries.panels[tree.Unknowns[place]].Add(nodes[image], signs[image] * Scale, ofSource, own);
            }

            foreach (ref Vector<float> some in MemoryMarshal.Cast<float, Vector<float>>(ofSource))
            {
                some *= sourceScale;
            }
        }
    }
}
