using System.Numerics;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>Mean loads that an analysis gives in regular waves, and whose means in each sea go to the seaway's table.</summary>
/// <param name="Loads">In the order in which <paramref name="Of"/> gives them.</param>
/// <param name="Of">
/// For a solved wave and any motions, the loads per square metre of amplitude; null for one that the method lacks.
/// </param>
internal sealed record MeanLoadSet(IReadOnlyList<MeanLoadSet.Load> Loads, Func<WaveResponse, Complex[], double?[]> Of)
{
    /// <summary>Those that flag a solved wave's loads; by default the far field's.</summary>
    public Func<WaveResponse, IEnumerable<Notice>> NoticesOf { get; init; } = response => response.LoadNotices;

    /// <param name="Name">In the quantity column.</param>
    /// <param name="Parity">Whether it changes sign when the waves come from the other side.</param>
    /// <param name="IsMoment">Whether it is in N m, and not in N.</param>
    internal sealed record Load(string Name, Parity Parity, bool IsMoment);
}
