using System.Collections.Immutable;

namespace Havelock.Formats;

/// <summary>
/// Digests of all that a run's results depend on: this build of Havelock, the case file, and each file that it names.
/// </summary>
internal sealed record Fingerprint(ImmutableArray<(string Name, ulong Digest)> Parts)
{
    /// <summary>One digest of them all, as text. The files' names and places do not enter, so a case can be moved.</summary>
    public string Whole =>
        Text.Invariant($"{Parts.Aggregate(Digest.Empty, (all, part) => Digest.Of(BitConverter.GetBytes(part.Digest), all)):x16}");

    public static Fingerprint Of(IEnumerable<string> files) => new(
    [
        ("the version of Havelock", Digest.OfBuild),
        .. files.Select(path => (Path.GetFullPath(path), DigestOfFile(path))),
    ]);

    /// <summary>The name of the first part that is not as it was; null if none.</summary>
    public string? ChangeSince(Fingerprint earlier) =>
        Parts.Where((part, index) => index >= earlier.Parts.Length || earlier.Parts[index].Digest != part.Digest)
            .Select(part => part.Name).FirstOrDefault();

    private static ulong DigestOfFile(string path)
    {
        using FileStream file = File.OpenRead(path);
        var buffer = new byte[1 << 16];
        ulong digest = Digest.Empty;
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            digest = Digest.Of(buffer.AsSpan(0, count), digest);
        }

        return digest;
    }
}
