using System.Buffers;
using System.Text.Unicode;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>Numbers names in the order they appear, and keeps the first spelling of each.</summary>
/// <param name="what">What to call them when there are too many.</param>
internal sealed class NameIndex(int most = int.MaxValue, string what = "names")
{
    private const int LongestName = 2000;
    private const int MostCharacters = 25_000_000;
    private const int MostSpellings = 200_000;

    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _byKey = [];

    // Most cells repeat a spelling exactly, and need not be normalised again.
    private readonly Spellings _bySpelling = new();
    private readonly byte[] _utf8 = new byte[3 * LongestName];
    private (string? Spelling, int Number) _last;
    private int _characters;

    public IReadOnlyList<string> InOrder => _names;

    /// <summary>Warnings of names such as "Park" and "Park.", which may be a slip, but may be "C" and "C#".</summary>
    public IEnumerable<string> Lookalikes() => Suspects()
        .GroupBy(entry => string.Concat(entry.Key.Where(Tells)))
        .Where(alike => alike.Count() > 1)
        .Take(10)
        .Select(alike => string.Join(" and ", alike.Take(3).Select(entry => Names.Quote(_names[entry.Value]))))
        .Select(names => $"{names} were read as different items. If they are one, spell them alike.");

    public int NumberOf(string spelling)
    {
        // A file's criterion, and often its expert, stay the same from row to row.
        if (!ReferenceEquals(spelling, _last.Spelling))
        {
            var fits = Utf8.FromUtf16(spelling, _utf8, out _, out var length, replaceInvalidSequences: false)
                == OperationStatus.Done;
            var known = fits ? _bySpelling.Find(_utf8.AsSpan(0, length)) : -1;
            _last = (spelling, known >= 0 ? known : Add(spelling, fits ? length : null));
        }

        return _last.Number;
    }

    /// <returns>Negative unless exactly this spelling has been taken before.</returns>
    public int Known(ReadOnlySpan<byte> spelling) => _bySpelling.Find(spelling);

    private static bool Tells(char c) => !char.IsPunctuation(c) && c != ' ';

    /// <summary>Nearly all names are cleared by a hash, with no string or group made for them.</summary>
    private IEnumerable<KeyValuePair<string, int>> Suspects()
    {
        var (seen, repeated) = (new HashSet<int>(_byKey.Count), new HashSet<int>());
        foreach (var key in _byKey.Keys)
        {
            if (Hash(key) is var hash && !seen.Add(hash))
            {
                repeated.Add(hash);
            }
        }

        return repeated.Count == 0 ? [] : _byKey.Where(entry => repeated.Contains(Hash(entry.Key)));

        static int Hash(string key)
        {
            var hash = new HashCode();
            foreach (var c in key)
            {
                if (Tells(c))
                {
                    hash.Add(c);
                }
            }

            return hash.ToHashCode();
        }
    }

    /// <param name="length">Of the spelling in UTF-8; null if it has no such form.</param>
    private int Add(string spelling, int? length)
    {
        if (spelling.Length > LongestName || Cells.IsError(spelling))
        {
            throw new InvalidFileException(spelling.Length > LongestName
                ? $"a name is longer than the limit of {LongestName} characters."
                : $"there is {spelling} where a name belongs.");
        }

        var key = Names.Key(spelling);
        var isNew = _byKey.TryAdd(key, _names.Count);
        var number = isNew ? _names.Count : _byKey[key];
        if (isNew)
        {
            _names.Add(Names.Tidy(spelling));
            _characters += spelling.Length;
        }

        if (_names.Count > most || _characters > MostCharacters)
        {
            throw new InvalidFileException(_names.Count > most
                ? $"this passes the limit of {most} {what}."
                : $"the names together pass the limit of {MostCharacters} characters.");
        }

        if (length is not null && _bySpelling.Count < MostSpellings && (isNew || spelling.Length < 100))
        {
            _bySpelling.Add(_utf8.AsSpan(0, length.Value), number);
        }

        return number;
    }
}
