using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>The wave on a floating hull's side, or a catamaran's outer side, at one speed and station.</summary>
public sealed record WaveProfileRow : ResultRow
{
    internal static readonly ImmutableArray<string> Columns = ["x", "elevation"];

    internal WaveProfileRow()
    {
    }

    /// <summary>In m/s.</summary>
    public double Speed { get; internal init; }

    /// <summary>From 0 at the aft end of the waterline at rest to 100 at its fore end.</summary>
    public int Station { get; internal init; }

    /// <summary>Of the station, in metres.</summary>
    public double X => Values[0] ?? double.NaN;

    /// <summary>Above the calm surface, in metres.</summary>
    public double? Elevation => Values[1];

    internal override ImmutableArray<string> ValueColumns => Columns;
}
