using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>
/// The motion in a regular wave, in metres or radians for each metre of amplitude. It is 0 in a mode that is held.
/// </summary>
public sealed record MotionRow : ResponseRow
{
    internal static readonly ImmutableArray<string> Columns = ["re", "im"];

    internal MotionRow()
    {
    }

    /// <summary>The mode that moves.</summary>
    public string Motion { get; internal init; } = "";

    internal override string ModeName => Motion;

    internal override ImmutableArray<string> ValueColumns => Columns;
}
