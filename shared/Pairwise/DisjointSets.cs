namespace Steelyard.Pairwise;

/// <summary>Which items a set of pairs links together (union-find with path halving).</summary>
internal sealed class DisjointSets
{
    private readonly int[] _parent;

    public DisjointSets(int itemCount, IEnumerable<Pair> links)
    {
        _parent = [.. Enumerable.Range(0, itemCount)];
        Count = itemCount;
        foreach (var link in links)
        {
            Link(link);
        }
    }

    public int Count { get; private set; }

    /// <returns>Whether the two were apart until now.</returns>
    public bool Link(Pair pair)
    {
        var (first, second) = (Root(pair.Low), Root(pair.High));
        _parent[second] = first;
        Count -= first == second ? 0 : 1;
        return first != second;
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
        while (_parent[item] != item)
        {
            _parent[item] = _parent[_parent[item]];
            item = _parent[item];
        }

        return item;
    }
}
