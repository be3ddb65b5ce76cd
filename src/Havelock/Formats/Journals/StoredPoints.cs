using Havelock.Analysis;

namespace Havelock.Formats;

/// <summary>
/// Every flow in some results folders: in the journals of unfinished runs and shards, and kept from finished ones.
/// </summary>
internal sealed class StoredPoints
{
    private readonly List<JournalContents> unfinished;
    private readonly Dictionary<string, JournalContents> holders = [];
    private readonly Fingerprint fingerprint;

    /// <param name="folders">Where to look.</param>
    /// <param name="fingerprint">Of the case that is to be run.</param>
    public StoredPoints(IReadOnlyList<string> folders, Fingerprint fingerprint)
    {
        this.fingerprint = fingerprint;
        unfinished = [.. folders.SelectMany(Journal.AllIn).Select(Journal.Read).OfType<JournalContents>()];
        foreach (JournalContents journal in unfinished.Concat(folders.Select(KeptFlows.In).OfType<JournalContents>()))
        {
            foreach (string key in journal.Keys)
            {
                holders.TryAdd(key, journal);
            }
        }
    }

    /// <summary>Whether a run or a shard of this very case has left some points and no results.</summary>
    public bool HasUnfinishedRun =>
        unfinished.Exists(journal => journal.Fingerprint.Whole == fingerprint.Whole && journal.Keys.Count > 0);

    /// <summary>The fingerprint of an unfinished run of another case, or by another build, if there is one.</summary>
    public Fingerprint? OtherUnfinishedRun =>
        unfinished.Find(journal => journal.Fingerprint.Whole != fingerprint.Whole)?.Fingerprint;

    public bool Holds(StudyPoint point) => holders.ContainsKey(point.Key);

    public SolvedFlow? Find(string key) => holders.GetValueOrDefault(key)?.Find(key);
}
