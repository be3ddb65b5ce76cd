using System.Text.Json;
using Havelock.Analysis;
using Havelock.Model;

namespace Havelock.Formats;

/// <summary>Finds results that were damaged or edited after they were written.</summary>
internal static class ResultsSeal
{
    /// <summary>The summary's member that holds a digest of each file that is read back, itself included.</summary>
    public const string Key = "digests";

    private static readonly string[] SealedMembers = ["case", "warnings", "bodies", "files"];

    /// <summary>Whether a file is read back, and not made again from the others.</summary>
    public static bool Covers(string name) => name == PanelsFile.Name || name.EndsWith(".csv", StringComparison.Ordinal);

    public static string OfFile(string path)
    {
        using var reader = new StreamReader(path);
        var buffer = new char[1 << 16];
        ulong digest = Digest.Empty;
        for (int count; (count = reader.Read(buffer)) > 0;)
        {
            digest = Digest.OfText(buffer.AsSpan(0, count), digest);
        }

        return Text.Invariant($"{digest:x16}");
    }

    public static string OfSummary(JsonElement summary)
    {
        string TextOf(string name) => summary.TryGetProperty(name, out JsonElement member) ? member.GetRawText() : "";
        return Text.Invariant($"{Digest.OfText(string.Concat(SealedMembers.Select(TextOf)), Digest.Empty):x16}");
    }

    /// <summary>The first file that is not as it was written; null if there is none, or if the folder has no digests.</summary>
    public static string? FirstAltered(string folder, JsonElement summary)
    {
        if (!summary.TryGetProperty(Key, out JsonElement digests))
        {
            return null;
        }

        bool Matches(string name, string digest) =>
            digests.TryGetProperty(name, out JsonElement stored) && stored.ValueEquals(digest);
        return !Matches(SummaryFile.Name, OfSummary(summary)) ? SummaryFile.Name : summary.Strings("files").Where(Covers)
            .FirstOrDefault(name => !Matches(name, OfFile(Path.Combine(folder, name))));
    }

    /// <summary>
    /// For a folder with no digests: the first table that repeats a row, or names an unknown design, body or mode.
    /// </summary>
    public static string? FirstInconsistent(Results results, Registry registry)
    {
        HashSet<string> modes = [.. results.Bodies.SelectMany(body => body.Modes)];
        HashSet<string> bodies = [.. results.Bodies.Select(body => body.Name)];
        HashSet<Variant> designs = [.. results.Variants];
        bool IsSound(ResultTable table)
        {
            Column[] keys = [.. table.Keys];
            HashSet<string> seen = [];
            return table.RowsIn(results).All(row => designs.Contains(row.Variant)
                && (keys.Length == 0 || seen.Add(
                    $"{row.Variant.Hull} {row.Variant.Submergence} {row.Variant.Draught} {ResultTable.KeyOf(row, keys)}"))
                && Array.TrueForAll(keys, key => key.Name switch
                {
                    "force" or "motion" => modes.Contains(key.TextIn(row)),
                    "body" => bodies.Contains(key.TextIn(row)),
                    _ => true,
                }));
        }

        return registry.Tables.FirstOrDefault(table => !IsSound(table))?.FileName;
    }
}
