namespace Havelock.Model;

/// <summary>
/// The flows for which the hull's pressure and the wave pattern are kept. Each value picks the nearest one of the sweep.
/// </summary>
internal sealed record FieldRequest
{
    public const int MaxFields = 24;

    /// <summary>The file and line of the table, for messages.</summary>
    public string Origin { get; init; } = "";

    /// <summary>In the unit of the case's speeds; null for the highest.</summary>
    public IReadOnlyList<double>? Speeds { get; init; }

    /// <summary>Of the wave, and of the oscillation; null for the middle one.</summary>
    public IReadOnlyList<double>? Frequencies { get; init; }

    /// <summary>Null for the first.</summary>
    public IReadOnlyList<double>? Headings { get; init; }

    /// <summary>The modes whose radiated waves are kept; null for the first body's heave.</summary>
    public IReadOnlyList<string>? Modes { get; init; }

    /// <summary>The extent of the surface in metres; null for one that suits the hull.</summary>
    public (double From, double To)? X { get; init; }

    public (double From, double To)? Y { get; init; }

    /// <summary>The number of points along the longer side.</summary>
    public int Points { get; init => field = (int)Require.Between(value, 10, 400, "points"); } = 120;
}
