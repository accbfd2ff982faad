namespace Steelyard.Formats.Answers;

/// <summary>Numbers names in the order they appear, and keeps the first spelling of each.</summary>
internal sealed class NameIndex
{
    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _byKey = [];

    // Most cells repeat a spelling exactly, and need not be normalised again.
    private readonly Dictionary<string, int> _bySpelling = [];

    public IReadOnlyList<string> InOrder => _names;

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
