using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The mean velocity through each wetted panel that a source and its image in y = 0 cause.</summary>
/// <remarks>
/// Near a panel, each element counts as a point whose flux is the solid angle of the panel's pieces. That conserves
/// mass, and slivers at the waterline do no harm. Far away the velocity at the panel's middle serves.
/// </remarks>
internal sealed unsafe class PanelFlux
{
    // In a panel's longest edges.
    private const double NearEdges = 3;

    // A panel's middle, its mean normal, its reach and one over its area.
    private const int Middle = 0, Normal = 3, Reach = 6, InverseArea = 7, PanelParts = 8;

    // A piece's middle, its corners from there, and twice its area as a vector.
    private const int CornerA = 3, CornerB = 6, CornerC = 9, TwiceArea = 12, PieceParts = 15;

    // Nearer than the root of this, a source is the piece's own.
    private const float OwnSquared = 1e-24f;

    // Each holds its parts one after another, a stride apart. A panel's first piece is in layer 0, and so on.
    private readonly AlignedSingles panels, layers;

    // For each group of the most lanes that a vector has.
    private readonly int[] layerCounts;

    /// <param name="pieces">Of the hull and any wall.</param>
    /// <param name="starts">Where each panel's pieces start among them, and where the last end.</param>
    public PanelFlux(PanelPiece[] pieces, int[] starts)
    {
        int count = starts.Length - 1;
        Stride = Simd.Padded(count);
        StreamFlux = new double[count];
        panels = new AlignedSingles(PanelParts * Stride);
        layerCounts = new int[Stride / Simd.MaxLanes];
        for (int panel = 0; panel < count; panel++)
        {
            ref int most = ref layerCounts[panel / Simd.MaxLanes];
            most = Math.Max(most, starts[panel + 1] - starts[panel]);
        }

        layers = new AlignedSingles(layerCounts.Max() * PieceParts * Stride);
        for (int panel = 0; panel < Stride; panel++)
        {
            Set(panels, Middle, panel, TargetPoints.Nowhere);
            for (int layer = 0; layer < layerCounts[panel / Simd.MaxLanes]; layer++)
            {
                Set(layers, layer * PieceParts, panel, TargetPoints.Nowhere);
            }

            if (panel < count)
            {
                Enter(panel, pieces.AsSpan(starts[panel]..starts[panel + 1]));
            }
        }
    }

    /// <summary>The count of panels, padded to whole vectors.</summary>
    public int Stride { get; }

    /// <summary>The mean velocity of the bare stream out through each panel.</summary>
    public double[] StreamFlux { get; }

    /// <summary>Sets a stride of velocities, for a unit density of one unknown.</summary>
    [SkipLocalsInit]
    [MethodImpl(Simd.Kernel)]
    public void Column(SourceSet sources, int unknown, AlignedSingles column)
    {
        column.Span[..Stride].Clear();
        int* near = stackalloc int[(Stride / 4) + 1];
        fixed (float* panelParts = panels, pieceParts = layers, sums = column)
        {
            var kernel = new Kernel(sources, unknown, panelParts, pieceParts, layerCounts, Stride, sums, near);
            Simd.Run<Kernel, float>(ref kernel);
        }
    }

    private void Set(AlignedSingles parts, int part, int panel, Vector3D vector)
    {
        parts[(part * Stride) + panel] = (float)vector.X;
        parts[((part + 1) * Stride) + panel] = (float)vector.Y;
        parts[((part + 2) * Stride) + panel] = (float)vector.Z;
    }

    private void Enter(int panel, ReadOnlySpan<PanelPiece> pieces)
    {
        double area = 0, longestSquared = 0;
        Vector3D moment = default, areaVector = default;
        for (int layer = 0; layer < pieces.Length; layer++)
        {
            Triangle shape = pieces[layer].Shape;
            Vector3D middle = shape.Centroid;
            area += shape.Area;
            moment += shape.Area * middle;
            areaVector += shape.TwiceArea / 2;
            longestSquared = Math.Max(longestSquared, shape.LongestSquared);
            int first = layer * PieceParts;
            Set(layers, first + Middle, panel, middle);
            Set(layers, first + CornerA, panel, shape.A - middle);
            Set(layers, first + CornerB, panel, shape.B - middle);
            Set(layers, first + CornerC, panel, shape.C - middle);
            Set(layers, first + TwiceArea, panel, shape.TwiceArea);
        }

        Set(panels, Middle, panel, moment / area);
        Set(panels, Normal, panel, areaVector / area);
        panels[(Reach * Stride) + panel] = (float)(NearEdges * Math.Sqrt(longestSquared));
        panels[(InverseArea * Stride) + panel] = (float)(1 / area);
        StreamFlux[panel] = SourceField.Stream.Dot(areaVector) / area;
    }

    private readonly struct Kernel(
        SourceSet sources, int unknown, float* panels, float* layers, int[] layerCounts, nint stride, float* sums,
        int* near)
        : ISimdKernel<float>
    {
        [MethodImpl(Simd.Kernel)]
        public void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            foreach (ref readonly SourceCluster cluster in sources.ClustersOf(unknown))
            {
                for (int side = 1; side >= -1; side -= 2)
                {
                    int count = AddFar<TVector>(cluster, side);
                    for (int index = 0; index < count; index++)
                    {
                        AddNear<TVector>(cluster, side, near[index]);
                    }
                }
            }
        }

        [MethodImpl(Simd.Inline)]
        private static Lanes3<TVector> OnSide<TVector>(in Vector3 point, int side)
            where TVector : struct, ISimd<TVector, float> =>
            new(TVector.Create(point.X), TVector.Create(side * point.Y), TVector.Create(point.Z));

        [MethodImpl(Simd.Inline)]
        private static TVector IsNear<TVector>(TVector squared, TVector clusterReach, float* panelReach)
            where TVector : struct, ISimd<TVector, float>
        {
            TVector reach = TVector.Max(clusterReach, TVector.Load(panelReach));
            return TVector.LessThan(squared, reach * reach);
        }

        [MethodImpl(Simd.Kernel)]
        private int AddFar<TVector>(in SourceCluster cluster, int side)
            where TVector : struct, ISimd<TVector, float>
        {
            Lanes3<TVector> center = OnSide<TVector>(cluster.Center, side);
            TVector strength = TVector.Create(cluster.Strength), reach = TVector.Create(cluster.Reach);
            float* parts = panels, to = sums;
            int* list = near;
            nint length = stride;
            int count = 0;
            for (nint first = 0; first < length; first += TVector.Count)
            {
                Lanes3<TVector> offset = Lanes3<TVector>.Load(parts + first, length) - center;
                TVector squared = offset.Dot(offset), inverse = TVector.InverseSqrtEstimate(squared);
                TVector outward = offset.Dot(Lanes3<TVector>.Load(parts + (Normal * length) + first, length));
                TVector flux = strength * outward * inverse * (inverse * inverse);
                TVector isNear = IsNear(squared, reach, parts + (Reach * length) + first);
                if (TVector.Any(isNear))
                {
                    list[count++] = (int)first;
                    flux = TVector.Select(isNear, default, flux);
                }

                (TVector.Load(to + first) + flux).Store(to + first);
            }

            return count;
        }

        [MethodImpl(Simd.Kernel)]
        private void AddNear<TVector>(in SourceCluster cluster, int side, int first)
            where TVector : struct, ISimd<TVector, float>
        {
            TVector sum = default;
            foreach (ref readonly SourceElement element in sources.ElementsOf(cluster))
            {
                for (int layer = 0; layer < layerCounts[first / Simd.MaxLanes]; layer++)
                {
                    TVector half =
                        HalfAngle<TVector>(layers + (layer * PieceParts * stride) + first, element.Center, side);
                    sum = TVector.MultiplyAdd(TVector.Create(2 * element.Strength), half, sum);
                }
            }

            Lanes3<TVector> offset =
                Lanes3<TVector>.Load(panels + first, stride) - OnSide<TVector>(cluster.Center, side);
            sum &= IsNear(offset.Dot(offset), TVector.Create(cluster.Reach), panels + (Reach * stride) + first);
            TVector inverseArea = TVector.Load(panels + (InverseArea * stride) + first);
            TVector.MultiplyAdd(sum, inverseArea, TVector.Load(sums + first)).Store(sums + first);
        }

        [MethodImpl(Simd.Kernel)]
        private TVector HalfAngle<TVector>(float* piece, in Vector3 source, int side)
            where TVector : struct, ISimd<TVector, float>
        {
            nint length = stride;
            Lanes3<TVector> offset = OnSide<TVector>(source, side) - Lanes3<TVector>.Load(piece, length);
            Lanes3<TVector> a = Lanes3<TVector>.Load(piece + (CornerA * length), length) - offset;
            Lanes3<TVector> b = Lanes3<TVector>.Load(piece + (CornerB * length), length) - offset;
            Lanes3<TVector> c = Lanes3<TVector>.Load(piece + (CornerC * length), length) - offset;
            var lengths = new Lanes3<TVector>(TVector.Sqrt(a.Dot(a)), TVector.Sqrt(b.Dot(b)), TVector.Sqrt(c.Dot(c)));
            TVector triple = -offset.Dot(Lanes3<TVector>.Load(piece + (TwiceArea * length), length));
            TVector isOwn = TVector.LessThan(offset.Dot(offset), TVector.Create(OwnSquared));
            return TVector.Select(
                isOwn, TVector.Create(MathF.PI), SourceTriangle.HalfSolidAngle(a, b, c, lengths, triple));
        }
    }
}
