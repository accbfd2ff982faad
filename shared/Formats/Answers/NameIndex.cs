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
    private readonly Dictionary<string, int> _bySpelling = [];
    private int _characters;

    public IReadOnlyList<string> InOrder => _names;

    /// <summary>Warnings of names such as "Park" and "Park.", which may be a slip, but may be "C" and "C#".</summary>
    public IEnumerable<string> Lookalikes() => _byKey
        .GroupBy(entry => string.Concat(entry.Key.Where(c => !char.IsPunctuation(c) && c != ' ')))
        .Where(alike => alike.Count() > 1)
        .Take(10)
        .Select(alike => string.Join(" and ", alike.Take(3).Select(entry => Names.Quote(_names[entry.Value]))))
        .Select(names => $"{names} were read as different items. If they are one, spell them alike.");

    public int NumberOf(string spelling)
    {
        if (_bySpelling.TryGetValue(spelling, out var number))
        {
            return number;
        }

        if (spelling.Length > LongestName || Cells.IsError(spelling))
        {
            throw new InvalidFileException(spelling.Length > LongestName
                ? $"a name is longer than the limit of {LongestName} characters."
                : $"there is {spelling} where a name belongs.");
        }

        var key = Names.Key(spelling);
        var isNew = _byKey.TryAdd(key, _names.Count);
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

        if (_bySpelling.Count < MostSpellings && (isNew || spelling.Length < 100))
        {
            _bySpelling[spelling] = _byKey[key];
        }

        return _byKey[key];
    }
}
