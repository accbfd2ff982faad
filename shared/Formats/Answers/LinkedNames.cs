namespace Steelyard.Formats.Answers;

/// <summary>The sets into which comparisons join names, directly or through others.</summary>
internal sealed class LinkedNames
{
    private readonly Dictionary<string, int> _setOf = [];
    private readonly HashSet<int> _withOddCycle = [];

    public LinkedNames(IEnumerable<(string A, string B)> pairs)
    {
        var neighbours = pairs.Select(pair => (A: Names.Key(pair.A), B: Names.Key(pair.B)))
            .SelectMany(pair => new[] { pair, (A: pair.B, B: pair.A) })
            .ToLookup(pair => pair.A, pair => pair.B);
        var isEven = new Dictionary<string, bool>();
        foreach (var start in neighbours.Select(group => group.Key).Where(name => isEven.TryAdd(name, true)))
        {
            var (set, waiting) = (_setOf.Count, new Queue<string>([start]));
            while (waiting.TryDequeue(out var name))
            {
                _setOf[name] = set;
                foreach (var next in neighbours[name].Where(next => next != name))
                {
                    if (isEven.TryAdd(next, !isEven[name]))
                    {
                        waiting.Enqueue(next);
                    }
                    else if (isEven[next] == isEven[name])
                    {
                        _withOddCycle.Add(set);
                    }
                }
            }
        }
    }

    /// <summary>Equal for names that are linked; −1 for one that is in no pair.</summary>
    public int SetOf(string name) => _setOf.GetValueOrDefault(Names.Key(name), -1);

    /// <summary>
    /// Whether a set has a triangle, or a longer ring of odd length. Titles that join a word of one kind to a word of
    /// another, as home_score and away_goals do, never make one.
    /// </summary>
    public bool HasOddCycle(int set) => _withOddCycle.Contains(set);
}
