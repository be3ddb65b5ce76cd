using System.Collections;

namespace Havelock.Model;

/// <summary>A list whose rows are made as they are read, and which can be split and joined without making them.</summary>
internal interface IUnmadeRows
{
    IReadOnlyList<IOfVariant> Of(Variant variant);

    /// <summary>These rows and then some more; null if those are not of the same kind.</summary>
    IUnmadeRows? Then(IEnumerable<IOfVariant> more);
}

internal static class PairRows
{
    /// <summary>
    /// With more modes than this, as in a farm, a row for each pair would take far more memory than the matrices.
    /// </summary>
    public const int MaxModesKept = 48;

    /// <summary>A row for each pair of modes of each matrix, with the motion varying fastest.</summary>
    /// <param name="modes">The matrices' size.</param>
    /// <param name="matrices">For each, makes the row of a force and a motion.</param>
    public static Results Holding<T>(int modes, IEnumerable<Func<int, int, T>> matrices)
        where T : ResultRow
    {
        var rows = new PairRows<T>(modes, [.. matrices]);
        return Results.Holding<T>(modes > MaxModesKept ? rows : rows.ToArray());
    }
}

/// <summary>The rows of a table with one for each pair of modes, made from the matrices as they are read.</summary>
internal sealed class PairRows<T>(int modes, Func<int, int, T>[] matrices) : IReadOnlyList<T>, IUnmadeRows
    where T : ResultRow
{
    public int Count => checked(matrices.Length * modes * modes);

    private Func<int, int, T>[] Matrices => matrices;

    public T this[int index] => (uint)index < Count
        ? matrices[index / modes / modes](index / modes % modes, index % modes)
        : throw new ArgumentOutOfRangeException(nameof(index));

    public IReadOnlyList<IOfVariant> Of(Variant variant) =>
        new PairRows<T>(modes, Array.FindAll(matrices, row => row(0, 0).Variant == variant));

    public IUnmadeRows? Then(IEnumerable<IOfVariant> more) =>
        more is PairRows<T> other && other.Count == other.Matrices.Length * modes * modes
            ? new PairRows<T>(modes, [.. matrices, .. other.Matrices])
            : null;

    public IEnumerator<T> GetEnumerator()
    {
        for (int index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
