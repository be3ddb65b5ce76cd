using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>A beam's deflection in one mode, scaled to a largest value of 1.</summary>
public sealed record BeamShape
{
    internal BeamShape(
        string direction, int mode, ImmutableArray<double> x, ImmutableArray<double> dry, ImmutableArray<double> wet)
    {
        Direction = direction;
        Mode = mode;
        X = x;
        Dry = dry;
        Wet = wet;
    }

    /// <summary>As in the mode's row.</summary>
    public string Direction { get; }

    /// <summary>As in the mode's row.</summary>
    public int Mode { get; }

    /// <summary>Rising, in metres.</summary>
    public ImmutableArray<double> X { get; }

    /// <summary>In vacuum.</summary>
    public ImmutableArray<double> Dry { get; }

    /// <summary>In water.</summary>
    public ImmutableArray<double> Wet { get; }
}
