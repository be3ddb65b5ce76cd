namespace Havelock.Formats;

/// <summary>The journal of a folder's last finished run, kept so that the next run need solve only what has changed.</summary>
internal static class KeptFlows
{
    public const long MaxBytes = 500_000_000;

    public static string PathIn(string folder) => Path.Combine(ClaimedFolder.WorkFolderOf(folder), "flows");

    /// <summary>What is kept in a folder, if anything is.</summary>
    public static JournalContents? In(string folder) => File.Exists(PathIn(folder)) ? Journal.Read(PathIn(folder)) : null;

    /// <summary>Keeps a journal in place of the last one, or deletes both if it is too large. False in that event.</summary>
    public static bool Keep(string journal, string folder, long maxBytes = MaxBytes)
    {
        if (new FileInfo(journal).Length > maxBytes || Directory.Exists(PathIn(folder)))
        {
            File.Delete(journal);
            if (File.Exists(PathIn(folder)))
            {
                File.Delete(PathIn(folder));
            }

            return false;
        }

        File.Move(journal, PathIn(folder), overwrite: true);
        return true;
    }
}
