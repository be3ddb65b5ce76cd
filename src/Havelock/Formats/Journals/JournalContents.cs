using System.Text;
using Havelock.Analysis;

namespace Havelock.Formats;

/// <summary>What a journal holds.</summary>
internal sealed class JournalContents
{
    // They stay as bytes until they are asked for.
    private readonly Dictionary<string, byte[]> records = [];

    public JournalContents(byte[] header)
    {
        using var reader = new BinaryReader(new MemoryStream(header));
        Fingerprint = new Fingerprint(
            [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => (reader.ReadString(), reader.ReadUInt64()))]);
    }

    /// <summary>Of the case that the journal was begun for.</summary>
    public Fingerprint Fingerprint { get; }

    /// <summary>The case file, where it was when the journal began.</summary>
    public string CasePath => Fingerprint.Parts[1].Name;

    /// <summary>Of the points that it holds. Another build's journal has none, since its records cannot be read.</summary>
    public IReadOnlyCollection<string> Keys => records.Keys;

    public static void Encode(BinaryWriter writer, string key, SolvedFlow flow)
    {
        writer.Write(Encoding.ASCII.GetBytes(key));
        RecordCodec.Write(writer, flow, typeof(SolvedFlow));
    }

    public void Add(byte[] record)
    {
        if (Fingerprint.Parts is [var build, ..] && build.Digest == Digest.OfBuild && record.Length > StudyPoint.KeyLength)
        {
            records[Encoding.ASCII.GetString(record, 0, StudyPoint.KeyLength)] = record;
        }
    }

    /// <summary>Null if there is no such point, or if it is damaged.</summary>
    public SolvedFlow? Find(string key)
    {
        if (!records.TryGetValue(key, out byte[]? record))
        {
            return null;
        }

        try
        {
            using var reader =
                new BinaryReader(new MemoryStream(record, StudyPoint.KeyLength, record.Length - StudyPoint.KeyLength));
            return (SolvedFlow?)RecordCodec.Read(reader, typeof(SolvedFlow));
        }
        catch (Exception exception)
            when (exception is InvalidDataException or IOException or ArgumentException or FormatException)
        {
            return null;
        }
    }
}
