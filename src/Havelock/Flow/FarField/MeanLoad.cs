using System.Collections.Immutable;
using Havelock.Model;

namespace Havelock.Flow;

/// <summary>The mean load of a regular wave on all the bodies together, per square metre of amplitude.</summary>
/// <param name="AddedResistance">Along -x, in N/m².</param>
/// <param name="SideForce">Along +y, in N/m².</param>
/// <param name="YawMoment">About the vertical through the first body's reference point, in N m/m².</param>
internal sealed record MeanLoad(double? AddedResistance, double? SideForce, double? YawMoment)
{
    public ImmutableArray<Check> Checks { get; init; } = [];

    public ImmutableArray<Notice> Notices { get; init; } = [];
}
