namespace Steelyard.Formats.Answers;

/// <summary>Numbers names in the order they appear, and keeps the first spelling of each.</summary>
internal sealed class NameIndex
{
    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _byKey = [];

    // Most cells repeat a spelling exactly, and need not be normalised again.
    private readonly Dictionary<string, int> _bySpelling = [];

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

        var key = Names.Key(spelling);
        if (_byKey.TryAdd(key, _names.Count))
        {
            _names.Add(Names.Tidy(spelling));
        }

        return _bySpelling[spelling] = _byKey[key];
    }
}
