using System.Collections.Immutable;

namespace Havelock.Model;

/// <summary>
/// The flows for which the hull's pressure and the wave pattern are kept. Each value picks the nearest one of the sweep.
/// </summary>
public sealed record FieldRequest
{
    internal const int MaxFields = 24;

    /// <summary>In the unit of the case's speeds; null for the highest.</summary>
    public IReadOnlyList<double>? Speeds { get; init => field = Checked(value, "speed", InputRange.Speed); }

    /// <summary>Of the wave, and of the oscillation, in rad/s; null for the middle one.</summary>
    public IReadOnlyList<double>? Frequencies { get; init => field = Checked(value, "frequency", InputRange.Positive); }

    /// <summary>In degrees; null for the first.</summary>
    public IReadOnlyList<double>? Headings { get; init => field = Checked(value, "heading", InputRange.Angle); }

    /// <summary>The names of the modes whose radiated waves are kept; null for the first body's heave.</summary>
    public IReadOnlyList<string>? Modes { get; init => field = value?.ToArray(); }

    /// <summary>The extent of the surface along x, in metres; null for one that suits the hull.</summary>
    public (double From, double To)? X { get; init => field = Rising(value, nameof(X)); }

    /// <summary>The extent of the surface along y, in metres; null for one that suits the hull.</summary>
    public (double From, double To)? Y { get; init => field = Rising(value, nameof(Y)); }

    /// <summary>The number of points along the longer side; 120 by default.</summary>
    public int Points { get; init => field = (int)Require.Between(value, 10, 400, nameof(Points)); } = 120;

    /// <summary>The file and line of the table, for messages.</summary>
    internal string? Origin { get; init; }

    private static ImmutableArray<double>? Checked(
        IReadOnlyList<double>? values, string name, Func<double, string, double> check) =>
        values is null ? null : Sweep.Of(values, name, check);

    private static (double, double)? Rising((double From, double To)? extent, string name) =>
        extent is var (from, to) && !(from < to && double.IsFinite(to - from))
            ? throw new InputException(
                Text.Invariant($"{name} is [{from}, {to}], but must run from a smaller number to a larger one, in metres."))
            : extent;
}
