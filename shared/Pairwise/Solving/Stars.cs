namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Each item's comparisons, with that item as A, in one array for all. Adding and removing are cheap because a star may
/// hold repeats and spokes to removed items until it is tidied.
/// </summary>
internal sealed class Stars
{
    // The array starts with one spare place in so many, for the lists that outgrow theirs.
    private const int PlacesToASpareOne = 8;

    // A list with under one free place in so many would soon have to be compacted again, so it moves to twice the room.
    private const int PlacesToAFreeOne = 4;

    private readonly Place[] _places;
    private readonly bool[] _isRemoved;

    // Where the star that is being tidied has its spoke to each item. Left-over entries are told by checking.
    private readonly int[] _seenAt;
    private Comparison[] _spokes;
    private int _used;

    public Stars(EdgeList edges)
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

        _spokes = new Comparison[_used + _used / PlacesToASpareOne];
        for (var i = 0; i < edges.Count; i++)
        {
            Link(edges[i]);
        }
    }

    /// <summary>As it stands. A removed item's star stays as it was. The span lasts until the next link.</summary>
    public ReadOnlySpan<Comparison> this[int item] => _spokes.AsSpan(_places[item].Start, _places[item].Count);

    public bool IsRemoved(int item) => _isRemoved[item];

    public void Remove(int item) => _isRemoved[item] = true;

    public void Link(Comparison edge)
    {
        Add(edge);
        Add(edge.Reversed());
    }

    /// <returns>How many neighbours the item has. Its star now has one spoke to each.</returns>
    public int Tidy(int item)
    {
        var star = _spokes.AsSpan(_places[item].Start, _places[item].Count);
        var count = 0;
        foreach (var spoke in star)
        {
            if (_isRemoved[spoke.B])
            {
                continue;
            }

            if (_seenAt[spoke.B] is var at && at < count && star[at].B == spoke.B)
            {
                star[at] = star[at].PooledWith(spoke);
            }
            else
            {
                _seenAt[spoke.B] = count;
                star[count++] = spoke;
            }
        }

        return _places[item].Count = count;
    }

    private void Add(Comparison spoke)
    {
        ref var place = ref _places[spoke.A];
        if (place.Count == place.Room && Tidy(spoke.A) > place.Room - 1 - place.Room / PlacesToAFreeOne)
        {
            place.Room *= 2;
            if (_used + place.Room > _spokes.Length)
            {
                Array.Resize(ref _spokes, (_used + place.Room) / 2 * 3 + 2);
            }

            Array.Copy(_spokes, place.Start, _spokes, _used, place.Count);
            (place.Start, _used) = (_used, _used + place.Room);
        }

        _spokes[place.Start + place.Count++] = spoke;
    }

    private struct Place
    {
        public int Start;
        public int Count;
        public int Room;
    }
}
