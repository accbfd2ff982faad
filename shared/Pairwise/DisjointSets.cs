namespace Steelyard.Pairwise;

/// <summary>Which items a set of pairs links together (union-find, by size, with path halving).</summary>
internal sealed class DisjointSets
{
    // A root holds the size of its set, negated.
    private readonly int[] _parent;

    public DisjointSets(int itemCount, IEnumerable<Pair> links)
    {
        _parent = new int[itemCount];
        Array.Fill(_parent, -1);
        Count = itemCount;
        foreach (var link in links)
        {
            Link(link);
        }
    }

    public int Count { get; private set; }

    /// <returns>Whether the two were apart until now.</returns>
    public bool Link(Pair pair) => Link(pair.Low, pair.High);

    public bool Link(int a, int b)
    {
        var (first, second) = (Root(a), Root(b));
        if (first == second)
        {
            return false;
        }

        var (larger, smaller) = _parent[first] <= _parent[second] ? (first, second) : (second, first);
        _parent[larger] += _parent[smaller];
        _parent[smaller] = larger;
        Count--;
        return true;
    }

    public bool AreApart(int a, int b) => Root(a) != Root(b);

    /// <summary>The largest set first; otherwise in the order of the items.</summary>
    public int[][] ToLists() =>
    [
        .. Enumerable.Range(0, _parent.Length)
            .GroupBy(Root, (_, members) => members.ToArray())
            .OrderByDescending(members => members.Length),
    ];

    private int Root(int item)
    {
        while (_parent[item] is >= 0 and var parent)
        {
            if (_parent[parent] < 0)
            {
                return parent;
            }

            item = _parent[item] = _parent[parent];
        }

        return item;
    }
}
