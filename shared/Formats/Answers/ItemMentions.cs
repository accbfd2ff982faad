using System.Text.RegularExpressions;

namespace Steelyard.Formats.Answers;

/// <summary>Finds which of some items a text names, as "Offices, with respect to rent" names Rent.</summary>
internal sealed partial class ItemMentions
{
    // A longer text is a note, and not a caption or a question.
    private const int LongestText = 300;

    // From here on are the scripts that put no spaces between words.
    private const char FirstUnspaced = '\u2E80';

    private readonly Dictionary<string, string> _byKey = [];
    private int _longest;

    public ItemMentions(IEnumerable<string> items)
    {
        foreach (var item in items)
        {
            Add(item, item);
        }
    }

    /// <summary>Takes in a spelling. "Rent (C1)" may also be called "Rent" or "C1".</summary>
    public void Add(string spelling, string item)
    {
        var parts = WithCode().Match(spelling).Groups.Values.Skip(1).Select(part => part.Value);
        foreach (var key in parts.Prepend(spelling).Select(Names.Key).Where(key => key != ""))
        {
            _byKey.TryAdd(key, item);
            _longest = Math.Max(_longest, key.Length);
        }
    }

    /// <summary>The items that the text names, in its order. A longer name hides those within it.</summary>
    public List<string> In(string text)
    {
        var (key, found) = (Names.Key(text), new List<string>());
        if (_byKey.TryGetValue(key, out var whole))
        {
            return [whole];
        }

        var known = _byKey.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var start = 0; start < key.Length && key.Length <= LongestText; start++)
        {
            for (var end = Math.Min(key.Length, start + _longest); end > start && IsBreak(key, start); end--)
            {
                if (IsBreak(key, end) && known.TryGetValue(key.AsSpan(start..end), out var item)
                    && IsTelling(key[start..end]))
                {
                    found.Add(item);
                    start = end - 1;
                    break;
                }
            }
        }

        return [.. found.Distinct()];
    }

    // "A" and "2" turn up in any sentence.
    private static bool IsTelling(string key) => key.Any(char.IsLetter) && (key.Length > 1 || key[0] >= FirstUnspaced);

    private static bool IsBreak(string text, int place) => place == 0 || place == text.Length
        || !IsInWord(text[place - 1]) || !IsInWord(text[place]);

    private static bool IsInWord(char c) => char.IsLetterOrDigit(c) && c < FirstUnspaced;

    [GeneratedRegex(@"^([^()]+)\(([^()]+)\)$")]
    private static partial Regex WithCode();
}
