using System.Text;

namespace Havelock.Formats;

/// <summary>Replaces files so that a full disk or an interruption leaves the earlier ones as they were.</summary>
internal static class WholeFiles
{
    /// <summary>Writes one text file, as UTF-8.</summary>
    public static void Replace(string path, string text) => Replace([(path, Encoding.UTF8.GetBytes(text))]);

    /// <summary>Writes every file under another name beside its place, and renames them only when all are complete.</summary>
    public static void Replace(IReadOnlyList<(string Path, byte[] Bytes)> files)
    {
        string suffix = $".{Path.GetRandomFileName()}.tmp";
        try
        {
            foreach ((string path, _) in files)
            {
                PrepareFolder(path);
            }

            foreach ((string path, byte[] bytes) in files)
            {
                File.WriteAllBytes(path + suffix, bytes);
            }

            RequireClosed(files.Select(file => file.Path));
            foreach ((string path, _) in files)
            {
                File.Move(path + suffix, path, overwrite: true);
            }
        }
        catch (UnauthorizedAccessException exception)
        {
            throw new InputException(
                $"There is no permission to write {files[0].Path}. Allow it, or choose another folder.", exception);
        }
        finally
        {
            foreach ((string path, _) in files.Where(file => File.Exists(file.Path + suffix)))
            {
                File.Delete(path + suffix);
            }
        }
    }

    /// <summary>Refuses to go on if another program holds one of these files, since it could not then be replaced.</summary>
    public static void RequireClosed(IEnumerable<string> paths)
    {
        // A device or a pipe has no length, and opening one might wait for ever.
        foreach (string path in paths.Where(path => new FileInfo(path) is { Exists: true, Length: > 0 }))
        {
            try
            {
                File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            }
            catch (IOException exception) when (exception is not FileNotFoundException)
            {
                throw new InputException(
                    $"{path} is open in another program, so nothing was replaced. Close it, and repeat the command.", exception);
            }
        }
    }

    private static void PrepareFolder(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"{path} is a folder, but a file of that name is to be written. Choose another name.");
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        }
        catch (IOException exception)
        {
            throw new InputException($"The folder for {path} cannot be made ({exception.Message}). Choose another.", exception);
        }
    }
}
