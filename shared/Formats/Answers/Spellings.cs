using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Steelyard.Formats.Answers;

/// <summary>A number for each spelling, in UTF-8. It is a hash table packed into two arrays.</summary>
/// <remarks>With a dictionary of strings, ranking a million rows about 100,000 items takes 50% longer.</remarks>
internal sealed class Spellings
{
    private const int HeadLength = 2 * sizeof(int);

    // Each entry is a number, a length and that many bytes. A slot holds where an entry's bytes begin, or 0.
    private byte[] _entries = new byte[256];
    private int[] _slots = new int[16];
    private int _used;

    public int Count { get; private set; }

    /// <returns>Negative for a spelling that is not here.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(ReadOnlySpan<byte> spelling) =>
        _slots[SlotOf(spelling)] is > 0 and var start ? IntAt(start - HeadLength) : -1;

    /// <param name="spelling">One that is not here yet.</param>
    public void Add(ReadOnlySpan<byte> spelling, int number)
    {
        var start = _used + HeadLength;
        if (start + spelling.Length > _entries.Length)
        {
            Array.Resize(ref _entries, 2 * (start + spelling.Length));
        }

        MemoryMarshal.AsBytes([number, spelling.Length]).CopyTo(_entries.AsSpan(_used));
        spelling.CopyTo(_entries.AsSpan(start));
        (_slots[SlotOf(spelling)], _used) = (start, start + spelling.Length);
        if (2 * ++Count > _slots.Length)
        {
            _slots = new int[2 * _slots.Length];
            for (var at = HeadLength; at <= _used; at += BytesAt(at).Length + HeadLength)
            {
                _slots[SlotOf(BytesAt(at))] = at;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SlotOf(ReadOnlySpan<byte> spelling)
    {
        // HashCode's seed is random, so no file can be made to collide.
        var hash = new HashCode();
        hash.AddBytes(spelling);
        var slot = hash.ToHashCode() & (_slots.Length - 1);
        while (_slots[slot] > 0 && !BytesAt(_slots[slot]).SequenceEqual(spelling))
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        return slot;
    }

    private ReadOnlySpan<byte> BytesAt(int start) => _entries.AsSpan(start, IntAt(start - sizeof(int)));

    private int IntAt(int place) => MemoryMarshal.Read<int>(_entries.AsSpan(place));
}
