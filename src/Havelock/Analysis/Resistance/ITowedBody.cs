using System.Collections.Immutable;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>The part of a resistance that a potential flow gives, and what friction must know of the body.</summary>
internal interface ITowedBody
{
    /// <summary>For the Reynolds number, in metres.</summary>
    double Length { get; }

    /// <summary>An estimate from the body's proportions.</summary>
    double FormFactor { get; }

    /// <exception cref="InputException">The case is at fault.</exception>
    void Plan(FlowOrder order);

    InviscidResistance At(double speed, SolvedVariant solved);

    /// <summary>Any wave profiles and patterns.</summary>
    Results Waves(SolvedVariant solved);
}

/// <summary>
/// At one speed, in SI units and with the signs of <see cref="ResistanceRow"/>. What is unknown is null.
/// </summary>
internal sealed record InviscidResistance(string Method, ImmutableArray<Notice> Notices)
{
    public double? Wave { get; init; }

    public double? Induced { get; init; }

    public double? WettedArea { get; init; }

    public double? Sinkage { get; init; }

    public double? Trim { get; init; }
}
