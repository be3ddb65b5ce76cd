using System.Globalization;

namespace Havelock.Analysis;

/// <summary>
/// One of several equal shares of a sweep. The points are dealt in turn, since their cost drifts with frequency.
/// </summary>
/// <param name="Number">From 1 to <paramref name="Count"/>.</param>
/// <param name="Count">How many shares there are.</param>
internal readonly record struct Shard(int Number, int Count)
{
    public const int MaxShards = 10_000;

    public static Shard Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count && count <= MaxShards
            ? new Shard(number, count)
            : throw new InputException(Text.Invariant(
                $"--shard is '{text}', but must be I/N with I from 1 to N and N at most {MaxShards}, such as 2/8."));

    public bool Owns(int point) => point % Count == Number - 1;

    public override string ToString() => Text.Invariant($"{Number}/{Count}");
}
