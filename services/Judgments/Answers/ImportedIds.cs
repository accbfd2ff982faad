using System.Buffers.Binary;

namespace Steelyard.Judgments.Answers;

/// <summary>
/// Ids under which an import's rows lie side by side in every index. With scattered ids, each short transaction would
/// write a page of an index for every row.
/// </summary>
internal sealed class ImportedIds
{
    private const int ExpertsVersion = 8;

    private readonly byte[] _entry = Guid.CreateVersion7().ToByteArray(bigEndian: true);
    private int _entries;

    /// <summary>From the first id that <see cref="Number"/> gives to the last that it could.</summary>
    public LogSpan Whole => new(IdOf(0), IdOf(int.MaxValue));

    /// <summary>Random, and marked by its version.</summary>
    public static Guid NewExpert()
    {
        var id = Guid.NewGuid().ToByteArray(bigEndian: true);
        id[6] = (byte)((ExpertsVersion << 4) | (id[6] & 0x0F));
        return new Guid(id, bigEndian: true);
    }

    /// <summary>The ids of such an expert's judgments begin as their own does. Stored data depends on this.</summary>
    public static bool IsOfExpert(Guid id) => id.Version == ExpertsVersion;

    /// <summary>Gives entries ids that follow one another, so that two ids can stand for all between them.</summary>
    public LogEntry Number(LogEntry entry) => entry with { Id = IdOf(_entries++) };

    private Guid IdOf(int number)
    {
        BinaryPrimitives.WriteInt32BigEndian(_entry.AsSpan(12), number);
        return new Guid(_entry, bigEndian: true);
    }
}

/// <summary>Some of an import's entries: those with these two ids, and all between them.</summary>
internal sealed record LogSpan(Guid First, Guid Last)
{
    public static LogSpan Of(LogEntry[] numbered) => new(numbered[0].Id, numbered[^1].Id);
}
