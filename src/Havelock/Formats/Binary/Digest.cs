namespace Havelock.Formats;

/// <summary>Fowler, Noll and Vo's hash (FNV-1a): it guards against accident, not malice, and needs no library loaded.</summary>
internal static class Digest
{
    public const ulong Empty = 14695981039346656037;

    private const ulong Prime = 1099511628211;

    /// <summary>Of this build of Havelock.</summary>
    public static ulong OfBuild { get; } = Of(typeof(Digest).Module.ModuleVersionId.ToByteArray());

    /// <summary>Of some bytes, after those that gave an earlier digest.</summary>
    public static ulong Of(ReadOnlySpan<byte> bytes, ulong digest = Empty)
    {
        foreach (byte value in bytes)
        {
            digest = (digest ^ value) * Prime;
        }

        return digest;
    }

    /// <summary>Of some text, whatever its line ends and its indenting.</summary>
    public static ulong OfText(ReadOnlySpan<char> text, ulong digest)
    {
        foreach (char character in text)
        {
            digest = character is '\r' or '\n' or ' ' or '\t' ? digest : (digest ^ character) * Prime;
        }

        return digest;
    }

    /// <summary>Of every field of a record, however deep.</summary>
    public static ulong OfRecord<T>(T record, ulong digest)
        where T : class
    {
        using var buffer = new MemoryStream();
        using var writer = new BinaryWriter(buffer);
        RecordCodec.Write(writer, record, typeof(T));
        return Of(buffer.GetBuffer().AsSpan(0, (int)buffer.Length), digest);
    }
}
