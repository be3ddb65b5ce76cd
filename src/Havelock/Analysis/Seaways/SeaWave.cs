using System.Numerics;

namespace Havelock.Analysis;

/// <summary>One of the regular waves over which a sea is summed.</summary>
/// <param name="curve">Of its speed and heading.</param>
/// <param name="flow">From that curve.</param>
/// <param name="bandwidth">The frequencies that it stands for, in rad/s.</param>
/// <param name="motions">Per metre of amplitude; null if there are none.</param>
internal sealed class SeaWave(FlowCurve curve, WaveFlow flow, double bandwidth, Complex[]? motions)
{
    private readonly Dictionary<MeanLoadSet, double[]> meanLoads = [];

    public WaveFlow Flow => flow;

    public double Bandwidth => bandwidth;

    public Complex[]? Motions => motions;

    /// <summary>Its amplitude at the top of the bodies, over that at the surface.</summary>
    public double Strength { get; } = curve.StrengthOf(flow.Wave);

    /// <summary>One of a set, per square metre of amplitude; NaN if it is unknown.</summary>
    public double MeanLoad(MeanLoadSet set, int load) => motions is null
        ? double.NaN
        : (meanLoads.GetValueOrDefault(set) ?? (meanLoads[set] = curve.MeanLoads(set, flow.Wave, motions)))[load];
}
