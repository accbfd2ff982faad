namespace Steelyard.Pairwise.Questions;

/// <summary>The pairs at one node that may be put to one expert.</summary>
internal sealed class OpenPairs
{
    // Each of an expert's answers about an item, past the first few, repeats more of an opinion that is known already.
    private const double Staleness = 0.25;
    private const int FreshAnswers = 5;

    private readonly QuestionHistory _history;
    private readonly HashSet<Pair> _closed;
    private readonly int[] _ownDegree;
    private readonly Dictionary<Pair, int> _timesAsked;
    private readonly PairTally? _earlier;
    private readonly int[] _leastComparedFirst;

    public OpenPairs(QuestionHistory history, Random random)
    {
        var n = history.ItemCount;
        Pair[] expected = [.. history.Answered, .. history.Pending];
        _history = history;
        _closed = [.. history.Own, .. history.Declined];
        _timesAsked = expected.CountBy(pair => pair).ToDictionary();
        _earlier = history.Earlier;
        Planned = new DisjointSets(n, expected.Concat(history.GivenLinks));
        Answered = new DisjointSets(n, history.Answered.Concat(history.GivenLinks));

        // What the expert may not judge, they need not link.
        List<int> allowed = [.. Enumerable.Range(0, n).Where(item => !history.Barred.Contains(item))];
        var anchor = allowed.FirstOrDefault();
        var excused = history.Barred.Where(item => item != anchor).Select(item => new Pair(anchor, item));
        Own = new DisjointSets(n, history.Own.Concat(history.Known?.Links ?? []).Concat(excused));
        OwnLoad = history.Own.Count / (n - 1.0);
        Load = (expected.Length + (_earlier?.Count ?? 0)) / (n - 1.0);

        HasOthers = expected.Length + (_earlier?.Count ?? 0) > history.Own.Count + 1;
        LacksCheck = allowed.Count > 2 && Own.Count == 1 && history.Own.Count < allowed.Count;

        var groupDegree = Degrees(n, expected);
        _ownDegree = Degrees(n, history.Own);
        _leastComparedFirst =
        [
            .. allowed
                .OrderBy(item => (_ownDegree[item], groupDegree[item] + (_earlier?.Degrees[item] ?? 0), random.Next())),
        ];
    }

    /// <summary>The islands that will remain if every pending question is answered.</summary>
    public DisjointSets Planned { get; }

    public DisjointSets Answered { get; }

    public DisjointSets Own { get; }

    /// <summary>The group's questions here, as a multiple of the fewest that connect the node.</summary>
    public double Load { get; }

    public double OwnLoad { get; }

    /// <summary>Whether anybody else is answering here. One pending question may be the expert's own.</summary>
    public bool HasOthers { get; }

    /// <summary>
    /// Whether the expert's own answers link everything, with none to spare that could contradict them.
    /// </summary>
    public bool LacksCheck { get; }

    /// <summary>
    /// What this expert's answer is worth, as a share of that of somebody who has not met these items.
    /// </summary>
    public double Freshness(Pair pair) => 1 / (Stale(pair.Low) * Stale(pair.High));

    public bool IsOpen(Pair pair) => !_closed.Contains(pair)
        && !_history.Barred.Contains(pair.Low)
        && !_history.Barred.Contains(pair.High)
        && (_history.Known?.Values[pair.Low] is null || _history.Known.Values[pair.High] is null);

    public int TimesAsked(Pair pair) => _timesAsked.GetValueOrDefault(pair) + (_earlier?.TimesAnswered(pair) ?? 0);

    /// <summary>The least compared pair that joins two of the islands.</summary>
    public Pair? Bridge(DisjointSets islands) => islands.Count > 1 ? LeastCompared(islands.AreApart) : null;

    public Pair? LeastCompared() => LeastCompared((a, b) => a != b);

    private double Stale(int item) => Math.Pow(1 + Staleness * Math.Max(0, _ownDegree[item] - FreshAnswers), 2);

    private Pair? LeastCompared(Func<int, int, bool> suits)
    {
        foreach (var first in _leastComparedFirst)
        {
            var pairs = _leastComparedFirst
                .Where(second => suits(first, second))
                .Select(second => new Pair(first, second))
                .Where(IsOpen)
                .ToList();
            if (pairs.Count > 0)
            {
                return pairs.MinBy(TimesAsked);
            }
        }

        return null;
    }

    private static int[] Degrees(int itemCount, IEnumerable<Pair> pairs)
    {
        var degrees = new int[itemCount];
        foreach (var pair in pairs)
        {
            degrees[pair.Low]++;
            degrees[pair.High]++;
        }

        return degrees;
    }
}
