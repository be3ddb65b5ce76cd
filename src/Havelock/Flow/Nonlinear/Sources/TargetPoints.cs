using System.Runtime.CompilerServices;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>Points to port at which the field of sources, with their images in y = 0, is summed.</summary>
/// <remarks>
/// A first pass takes a cluster as a point and notes the vectors that have a lane within its reach. A second pass
/// gives those lanes its elements. The first makes no calls, so that its constants stay in registers.
/// </remarks>
internal sealed unsafe class TargetPoints
{
    // Keeps a triangle's own middle from dividing by zero.
    private const float Tiny = 1e-16f;

    private readonly AlignedSingles coordinates;

    public TargetPoints(ReadOnlySpan<Vector3D> points)
    {
        Stride = Simd.Padded(points.Length);
        coordinates = new AlignedSingles(3 * Stride);
        for (int index = 0; index < Stride; index++)
        {
            Vector3D point = index < points.Length ? points[index] : Nowhere;
            coordinates[index] = (float)point.X;
            coordinates[Stride + index] = (float)point.Y;
            coordinates[(2 * Stride) + index] = (float)point.Z;
        }
    }

    /// <summary>A place beyond the reach of every cluster, for lanes that are not wanted.</summary>
    public static Vector3D Nowhere => new(0, 0, -1000);

    /// <summary>The count of points, padded to whole vectors.</summary>
    public int Stride { get; }

    /// <summary>Adds the field of one unknown with a density.</summary>
    /// <param name="sources">The sources.</param>
    /// <param name="unknown">Which of them.</param>
    /// <param name="density">Its density.</param>
    /// <param name="sums">One stride for the potential, or three for the components of the velocity.</param>
    [SkipLocalsInit]
    [MethodImpl(Simd.Kernel)]
    public void Add(SourceSet sources, int unknown, float density, AlignedSingles sums)
    {
        int* near = stackalloc int[(Stride / 4) + 1];
        fixed (float* points = coordinates, target = sums)
        {
            var kernel = new Kernel(sources, unknown, density, points, Stride, target, sums.Length == Stride, near);
            Simd.Run<Kernel, float>(ref kernel);
        }
    }

    private readonly struct Kernel(
        SourceSet sources, int unknown, float density, float* points, nint stride, float* sums, bool isPotential,
        int* near)
        : ISimdKernel<float>
    {
        [MethodImpl(Simd.Kernel)]
        public void Run<TVector>()
            where TVector : struct, ISimd<TVector, float>
        {
            foreach (ref readonly SourceCluster cluster in sources.ClustersOf(unknown))
            {
                int count = AddFar<TVector>(cluster);
                for (int index = 0; index < count; index++)
                {
                    AddNear<TVector>(cluster, near[index]);
                }
            }
        }

        [MethodImpl(Simd.Kernel)]
        private int AddFar<TVector>(in SourceCluster cluster)
            where TVector : struct, ISimd<TVector, float>
        {
            Lanes3<TVector> center = Lanes3<TVector>.All(cluster.Center);
            TVector strength = TVector.Create(density * cluster.Strength);
            TVector reach = TVector.Create(cluster.Reach * cluster.Reach);
            float* from = points, to = sums;
            int* list = near;
            nint length = stride;
            bool wantsPotential = isPotential;
            int count = 0;
            for (nint first = 0; first < length; first += TVector.Count)
            {
                Lanes3<TVector> point = Lanes3<TVector>.Load(from + first, length);
                TVector x = point.X - center.X, y = point.Y - center.Y, z = point.Z - center.Z;
                TVector imageY = point.Y + center.Y;
                TVector inPlane = TVector.MultiplyAdd(x, x, z * z), squared = TVector.MultiplyAdd(y, y, inPlane);
                TVector inverse = TVector.InverseSqrtEstimate(TVector.Max(squared, reach));
                TVector imageInverse = TVector.InverseSqrtEstimate(TVector.MultiplyAdd(imageY, imageY, inPlane));
                TVector weight = strength;
                if (TVector.Any(TVector.LessThan(squared, reach)))
                {
                    list[count++] = (int)first;
                    weight = TVector.Select(TVector.LessThan(squared, reach), default, strength);
                    imageInverse = TVector.Select(TVector.LessThan(squared, reach), default, imageInverse);
                }

                if (wantsPotential)
                {
                    (TVector.Load(to + first) - (weight * (inverse + imageInverse))).Store(to + first);
                    continue;
                }

                TVector own = weight * inverse * (inverse * inverse);
                TVector image = weight * imageInverse * (imageInverse * imageInverse), both = own + image;
                Lanes3<TVector> sum = Lanes3<TVector>.Load(to + first, length);
                new Lanes3<TVector>(
                    TVector.MultiplyAdd(both, x, sum.X),
                    TVector.MultiplyAdd(own, y, TVector.MultiplyAdd(image, imageY, sum.Y)),
                    TVector.MultiplyAdd(both, z, sum.Z)).Store(to + first, length);
            }

            return count;
        }

        [MethodImpl(Simd.Kernel)]
        private void AddNear<TVector>(in SourceCluster cluster, int first)
            where TVector : struct, ISimd<TVector, float>
        {
            Lanes3<TVector> point = Lanes3<TVector>.Load(points + first, stride);
            Lanes3<TVector> offset = point - Lanes3<TVector>.All(cluster.Center);
            TVector squared = TVector.MultiplyAdd(
                offset.Y, offset.Y, TVector.MultiplyAdd(offset.X, offset.X, offset.Z * offset.Z));
            TVector weight =
                TVector.LessThan(squared, TVector.Create(cluster.Reach * cluster.Reach)) & TVector.Create(density);

            // The images' field at a point mirrors the sources' own field at its image.
            Sum(cluster, point, out TVector potential, out Lanes3<TVector> own);
            Sum(cluster, new Lanes3<TVector>(point.X, -point.Y, point.Z), out TVector imagePotential, out var image);
            if (isPotential)
            {
                TVector.MultiplyAdd(weight, potential + imagePotential, TVector.Load(sums + first)).Store(sums + first);
                return;
            }

            var velocity = new Lanes3<TVector>(own.X + image.X, own.Y - image.Y, own.Z + image.Z);
            Lanes3<TVector>.Load(sums + first, stride).Plus(weight, velocity).Store(sums + first, stride);
        }

        [MethodImpl(Simd.Kernel)]
        private void Sum<TVector>(
            in SourceCluster cluster, in Lanes3<TVector> point, out TVector potential, out Lanes3<TVector> velocity)
            where TVector : struct, ISimd<TVector, float>
        {
            ReadOnlySpan<SourceElement> elements = sources.ElementsOf(cluster);
            TVector potentialSum = default;
            Lanes3<TVector> velocitySum = default, fromCenter = point - Lanes3<TVector>.All(cluster.Center);
            TVector reach = TVector.Create(cluster.Reach * cluster.Reach);
            if (!TVector.Any(TVector.LessThan(fromCenter.Dot(fromCenter), reach)))
            {
                AddPoint(fromCenter, TVector.Create(cluster.Strength), ref potentialSum, ref velocitySum);
            }
            else if (elements[0].Triangle < 0)
            {
                foreach (ref readonly SourceElement element in elements)
                {
                    Lanes3<TVector> offset = point - Lanes3<TVector>.All(element.Center);
                    AddPoint(offset, TVector.Create(element.Strength), ref potentialSum, ref velocitySum);
                }
            }
            else
            {
                SumTriangles(elements, point, out potential, out velocity);
                return;
            }

            potential = potentialSum;
            velocity = velocitySum;
        }

        [MethodImpl(Simd.Kernel)]
        private void SumTriangles<TVector>(
            ReadOnlySpan<SourceElement> elements, in Lanes3<TVector> point, out TVector potential,
            out Lanes3<TVector> velocity)
            where TVector : struct, ISimd<TVector, float>
        {
            potential = default;
            velocity = default;
            foreach (ref readonly SourceElement element in elements)
            {
                ref readonly SourceTriangle triangle = ref sources.Triangles[element.Triangle];
                Lanes3<TVector> offset = point - Lanes3<TVector>.All(element.Center);
                TVector strength = TVector.Create(element.Strength);
                TVector exact = strength * triangle.ExactShare(offset.Dot(offset));
                AddPoint(offset, strength - exact, ref potential, ref velocity);
                if (TVector.Any(TVector.LessThan(default, exact)))
                {
                    triangle.Field(offset, out TVector exactPotential, out Lanes3<TVector> exactVelocity);
                    potential = TVector.MultiplyAdd(exact, exactPotential, potential);
                    velocity = velocity.Plus(exact, exactVelocity);
                }
            }
        }

        [MethodImpl(Simd.Inline)]
        private static void AddPoint<TVector>(
            in Lanes3<TVector> offset, TVector strength, ref TVector potential, ref Lanes3<TVector> velocity)
            where TVector : struct, ISimd<TVector, float>
        {
            TVector inverse = TVector.InverseSqrtEstimate(offset.Dot(offset) + TVector.Create(Tiny));
            potential -= strength * inverse;
            velocity = velocity.Plus(strength * inverse * (inverse * inverse), offset);
        }
    }
}
