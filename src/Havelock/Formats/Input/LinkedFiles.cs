namespace Havelock.Formats;

/// <summary>Opens the files that one mesh file names, which must lie in its folder or below.</summary>
/// <param name="meshPath">The file that the user named.</param>
internal sealed class LinkedFiles(string meshPath)
{
    private readonly string folder = Path.GetDirectoryName(Path.GetFullPath(meshPath)) ?? "";
    private long bytesRead;
    private int filesRead;

    /// <summary>The linked file's path and contents.</summary>
    /// <param name="link">A relative path, with either kind of slash.</param>
    /// <param name="fromPath">The file that holds the link. The link is tried from there, then from the mesh.</param>
    /// <param name="fault">Adds the place of the link to a message.</param>
    public (string Path, byte[] Bytes) Read(string link, string fromPath, Func<string, InputException> fault)
    {
        string relative = link.Replace('\\', '/');
        bool isRelative = relative.Length > 0 && relative[0] != '/' && !relative.Contains(':')
            && !relative.Any(char.IsControl);
        string[] origins = [Path.GetDirectoryName(Path.GetFullPath(fromPath)) ?? folder, folder];
        string[] candidates = isRelative
            ? [.. origins.Select(origin => Path.GetFullPath(relative, origin)).Where(IsInside)]
            : [];
        if (candidates.Length == 0)
        {
            throw fault($"the link {TextFile.Quote(link)} leads outside the mesh file's folder, and is not followed. "
                + "Copy that file into the folder, and name it by a relative path.");
        }

        string path = Array.Find(candidates, File.Exists)
            ?? throw fault($"the linked file {TextFile.Quote(link)} does not exist. Copy it into {folder}.");
        if (++filesRead > FileLimits.Links)
        {
            throw fault(Text.Invariant(
                $"more than {FileLimits.Links} links are followed. Export the hull as one file."));
        }

        // A pipe or a device has no length, and opening one could wait for ever.
        byte[] bytes = new FileInfo(path).Length == 0 ? [] : InputFile.ReadBytes(path);
        bytesRead += bytes.Length;
        return bytesRead <= FileLimits.FileBytes
            ? (path, bytes)
            : throw InputFile.TooLarge(meshPath, "links to", FileLimits.FileBytes);
    }

    // A symbolic link could lead anywhere, so none below the folder is followed.
    private bool IsInside(string path)
    {
        for (string? part = path; part is not null; part = Path.GetDirectoryName(part))
        {
            if (part == folder)
            {
                return true;
            }

            if (Path.Exists(part) && new FileInfo(part).LinkTarget is not null)
            {
                return false;
            }
        }

        return false;
    }
}
