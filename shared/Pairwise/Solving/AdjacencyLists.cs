namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Each item's comparisons, with that item as A, in one array for all. Adding and removing are cheap because a list may
/// hold repeats and edges to removed items until it is compacted.
/// </summary>
/// <remarks>With a dictionary for each item, the weights of a chain of 100,000 take three times as long.</remarks>
internal sealed class AdjacencyLists
{
    // The array starts with one spare place in so many, for the lists that outgrow theirs.
    private const int PlacesToASpareOne = 8;

    // A list with under one free place in so many would soon have to be compacted again, so it moves to twice the room.
    private const int PlacesToAFreeOne = 4;

    private readonly Place[] _places;
    private readonly bool[] _isRemoved;

    // Where the list that is being compacted has its edge to each item. Left-over entries are told by checking.
    private readonly int[] _seenAt;
    private Comparison[] _edges;
    private int _used;

    public AdjacencyLists(EdgeList edges)
    {
        var n = edges.ItemCount;
        (_places, _isRemoved, _seenAt) = (new Place[n], new bool[n], new int[n]);
        foreach (var (a, b, _, _) in edges.All)
        {
            _places[a].Room++;
            _places[b].Room++;
        }

        foreach (ref var place in _places.AsSpan())
        {
            (place.Start, _used) = (_used, _used + place.Room);
        }

        _edges = new Comparison[_used + _used / PlacesToASpareOne];
        for (var i = 0; i < edges.Count; i++)
        {
            Link(edges[i]);
        }
    }

    /// <summary>As it stands. A removed item's list stays as it was. The span lasts until the next link.</summary>
    public ReadOnlySpan<Comparison> this[int item] => _edges.AsSpan(_places[item].Start, _places[item].Count);

    public bool IsRemoved(int item) => _isRemoved[item];

    public void Remove(int item) => _isRemoved[item] = true;

    public void Link(Comparison edge)
    {
        Add(edge);
        Add(edge.Reversed());
    }

    /// <returns>How many neighbours the item has. Its list now has one edge to each.</returns>
    public int Compact(int item)
    {
        var list = _edges.AsSpan(_places[item].Start, _places[item].Count);
        var count = 0;
        foreach (var edge in list)
        {
            if (_isRemoved[edge.B])
            {
                continue;
            }

            if (_seenAt[edge.B] is var at && at < count && list[at].B == edge.B)
            {
                list[at] = list[at].PooledWith(edge);
            }
            else
            {
                _seenAt[edge.B] = count;
                list[count++] = edge;
            }
        }

        return _places[item].Count = count;
    }

    private void Add(Comparison edge)
    {
        ref var place = ref _places[edge.A];
        if (place.Count == place.Room && Compact(edge.A) > place.Room - 1 - place.Room / PlacesToAFreeOne)
        {
            place.Room *= 2;
            if (_used + place.Room > _edges.Length)
            {
                Array.Resize(ref _edges, (_used + place.Room) / 2 * 3 + 2);
            }

            Array.Copy(_edges, place.Start, _edges, _used, place.Count);
            (place.Start, _used) = (_used, _used + place.Room);
        }

        _edges[place.Start + place.Count++] = edge;
    }

    private struct Place
    {
        public int Start;
        public int Count;
        public int Room;
    }
}
