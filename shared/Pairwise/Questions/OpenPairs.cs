namespace Steelyard.Pairwise.Questions;

/// <summary>The pairs at one node that may be put to one expert.</summary>
internal sealed class OpenPairs
{
    // Each of an expert's answers about an item, past the first few, repeats more of an opinion that is known already.
    private const double Staleness = 0.25;
    private const int FreshAnswers = 5;

    private readonly QuestionHistory _history;
    private readonly HashSet<Pair> _closed;
    private readonly Pair[] _expected;
    private readonly PairTally? _earlier;
    private readonly int[] _ownDegree;

    // The items that the expert may judge, each with a lot that settles ties.
    private readonly List<(int Item, int Lot)> _allowed;

    public OpenPairs(QuestionHistory history, Random random)
    {
        var n = history.ItemCount;
        _history = history;
        _closed = [.. history.Own, .. history.Declined];
        _expected = [.. history.Answered, .. history.Pending];
        _earlier = history.Earlier;
        _ownDegree = Degrees(n, [.. history.Own]);
        _allowed = new(n);
        for (var item = 0; item < n; item++)
        {
            if (!IsBarred(item))
            {
                _allowed.Add((item, random.Next()));
            }
        }

        // What the expert may not judge, they need not link.
        var anchor = _allowed.FirstOrDefault().Item;
        var excused = history.Barred.Where(item => item != anchor).Select(item => new Pair(anchor, item));
        Own = new DisjointSets(n, history.Own.Concat(history.Known?.Links ?? []).Concat(excused));
        OwnLoad = history.Own.Count / (n - 1.0);
        Load = (_expected.Length + (_earlier?.Count ?? 0)) / (n - 1.0);

        HasOthers = _expected.Length + (_earlier?.Count ?? 0) > history.Own.Count + 1;
        LacksCheck = _allowed.Count > 2 && Own.Count == 1 && history.Own.Count < _allowed.Count;
    }

    /// <summary>The islands that will remain if every pending question is answered.</summary>
    public DisjointSets Planned => field ??=
        Answered.Count == 1 ? Answered : new(_history.ItemCount, _expected.Concat(_history.GivenLinks));

    public DisjointSets Answered => field ??= new(_history.ItemCount, _history.GivenLinks.Concat(_history.Answered));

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

    private PairTally Expected => field ??= new(_history.ItemCount, _expected);

    private int[] LeastComparedFirst => field ??= SortItems();

    /// <summary>
    /// What this expert's answer is worth, as a share of that of somebody who has not met these items.
    /// </summary>
    public double Freshness(Pair pair) => 1 / (Stale(pair.Low) * Stale(pair.High));

    public bool IsOpen(Pair pair) => !_closed.Contains(pair)
        && !IsBarred(pair.Low)
        && !IsBarred(pair.High)
        && (_history.Known?.Values[pair.Low] is null || _history.Known.Values[pair.High] is null);

    public int TimesAsked(Pair pair) => Expected.TimesAnswered(pair) + (_earlier?.TimesAnswered(pair) ?? 0);

    /// <summary>The least compared pair that joins two of the islands.</summary>
    public Pair? Bridge(DisjointSets islands) => islands.Count > 1 ? LeastCompared(islands.AreApart) : null;

    public Pair? LeastCompared() => LeastCompared((a, b) => a != b);

    private double Stale(int item) => Math.Pow(1 + Staleness * Math.Max(0, _ownDegree[item] - FreshAnswers), 2);

    private bool IsBarred(int item) => _history.Barred.Count > 0 && _history.Barred.Contains(item);

    /// <summary>By the expert's answers about each, then by the group's, and then by lot.</summary>
    private int[] SortItems()
    {
        // As one number each, they sort several times as fast.
        var keys = new UInt128[_allowed.Count];
        foreach (var (place, (item, lot)) in _allowed.Index())
        {
            var ofGroup = Expected.Degrees[item] + (_earlier?.Degrees[item] ?? 0);
            keys[place] = new(Join(_ownDegree[item], ofGroup), Join(lot, item));
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys, key => (int)(uint)key);

        static ulong Join(int high, int low) => ((ulong)high << 32) | (uint)low;
    }

    private Pair? LeastCompared(Func<int, int, bool> suits)
    {
        foreach (var first in LeastComparedFirst)
        {
            (Pair? Pair, int Times) least = (null, int.MaxValue);
            foreach (var second in LeastComparedFirst)
            {
                if (suits(first, second)
                    && new Pair(first, second) is var pair
                    && IsOpen(pair)
                    && TimesAsked(pair) is var times
                    && times < least.Times)
                {
                    least = (pair, times);
                }

                if (least.Times == 0)
                {
                    break;
                }
            }

            if (least.Pair is not null)
            {
                return least.Pair;
            }
        }

        return null;
    }

    private static int[] Degrees(int itemCount, ReadOnlySpan<Pair> pairs)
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
