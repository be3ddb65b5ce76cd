using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The exact field of an even source on a triangle (Hess and Smith 1964).</summary>
internal readonly struct SourceTriangle
{
    // In squares of the longest edge: exact within the first, a point source beyond the second, and blended between.
    private const float NearSquared = 5, FarSquared = 10;

    // On an edge the logarithm is infinite. This share of the edge's length is what single precision can tell apart.
    private const float MinGap = 1e-7f;

    // From the centroid.
    private readonly Vector3 a, b, c;

    // In the triangle's plane, out of the edges that start at a, b and c.
    private readonly Vector3 outwardA, outwardB, outwardC;
    private readonly Vector3 normal, edgeLengths;
    private readonly float twiceArea, blendSlope;

    public SourceTriangle(Triangle shape)
    {
        Vector3D middle = shape.Centroid, unit = shape.Normal;
        Vector3D first = shape.B - shape.A, second = shape.C - shape.B, third = shape.A - shape.C;
        a = SourceSet.ToSingle(shape.A - middle);
        b = SourceSet.ToSingle(shape.B - middle);
        c = SourceSet.ToSingle(shape.C - middle);
        outwardA = SourceSet.ToSingle(first.Cross(unit) / first.Length);
        outwardB = SourceSet.ToSingle(second.Cross(unit) / second.Length);
        outwardC = SourceSet.ToSingle(third.Cross(unit) / third.Length);
        normal = SourceSet.ToSingle(unit);
        edgeLengths = SourceSet.ToSingle(new Vector3D(first.Length, second.Length, third.Length));
        twiceArea = (float)(2 * shape.Area);
        blendSlope = (float)(1 / ((FarSquared - NearSquared) * shape.LongestSquared));
    }

    /// <summary>The distance from its middle beyond which a triangle is a point source.</summary>
    public static double ReachOf(Triangle shape) => Math.Sqrt(FarSquared * shape.LongestSquared);

    /// <summary>
    /// Half the solid angle of a triangle with these corners, as seen from the origin (van Oosterom and Strackee 1983).
    /// </summary>
    /// <param name="a">Its first corner.</param>
    /// <param name="b">Its second.</param>
    /// <param name="c">Its third.</param>
    /// <param name="lengths">The distances of the three.</param>
    /// <param name="tripleProduct">
    /// Twice the area times the origin's distance from the plane, which gives the sign.
    /// </param>
    [MethodImpl(Simd.Inline)]
    public static TVector HalfSolidAngle<TVector>(
        in Lanes3<TVector> a, in Lanes3<TVector> b, in Lanes3<TVector> c, in Lanes3<TVector> lengths,
        TVector tripleProduct)
        where TVector : struct, ISimd<TVector, float>
    {
        TVector sum = TVector.MultiplyAdd(lengths.X, lengths.Y, a.Dot(b)) * lengths.Z;
        sum = TVector.MultiplyAdd(a.Dot(c), lengths.Y, TVector.MultiplyAdd(b.Dot(c), lengths.X, sum));
        return TVector.Atan2(tripleProduct, sum);
    }

    /// <summary>The share of the exact field at this squared distance from the middle; the rest is a point's.</summary>
    [MethodImpl(Simd.Inline)]
    public TVector ExactShare<TVector>(TVector squared)
        where TVector : struct, ISimd<TVector, float>
    {
        TVector share = TVector.MultiplyAdd(
            squared, TVector.Create(-blendSlope), TVector.Create(FarSquared / (FarSquared - NearSquared)));
        return TVector.Min(TVector.Create(1), TVector.Max(default, share));
    }

    /// <summary>The means over the triangle of −1/r and of its gradient, at an offset from the middle.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Field<TVector>(in Lanes3<TVector> offset, out TVector potential, out Lanes3<TVector> velocity)
        where TVector : struct, ISimd<TVector, float>
    {
        Lanes3<TVector> toA = Lanes3<TVector>.All(a) - offset, toB = Lanes3<TVector>.All(b) - offset;
        Lanes3<TVector> toC = Lanes3<TVector>.All(c) - offset;
        var lengths =
            new Lanes3<TVector>(TVector.Sqrt(toA.Dot(toA)), TVector.Sqrt(toB.Dot(toB)), TVector.Sqrt(toC.Dot(toC)));
        TVector height = offset.Dot(Lanes3<TVector>.All(normal)), overArea = TVector.Create(2 / twiceArea);
        TVector angle =
            (overArea + overArea) * HalfSolidAngle(toA, toB, toC, lengths, height * TVector.Create(twiceArea));
        potential = height * angle;
        velocity = default(Lanes3<TVector>).Plus(angle, Lanes3<TVector>.All(normal));
        AddEdge(toA, outwardA, edgeLengths.X, lengths.X + lengths.Y, ref potential, ref velocity);
        AddEdge(toB, outwardB, edgeLengths.Y, lengths.Y + lengths.Z, ref potential, ref velocity);
        AddEdge(toC, outwardC, edgeLengths.Z, lengths.Z + lengths.X, ref potential, ref velocity);
    }

    [MethodImpl(Simd.Kernel)]
    private void AddEdge<TVector>(
        in Lanes3<TVector> toStart, in Vector3 outward, float length, TVector distances, ref TVector potential,
        ref Lanes3<TVector> velocity)
        where TVector : struct, ISimd<TVector, float>
    {
        TVector gap = TVector.Max(distances - TVector.Create(length), TVector.Create(MinGap * length));
        TVector logarithm = TVector.Log((distances + TVector.Create(length)) / gap) * TVector.Create(2 / twiceArea);
        potential -= logarithm * toStart.Dot(Lanes3<TVector>.All(outward));
        velocity = velocity.Plus(logarithm, Lanes3<TVector>.All(outward));
    }
}
