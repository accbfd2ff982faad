namespace Steelyard.Pairwise;

/// <summary>
/// An incomplete comparison matrix, held as the paper's graph T(C): a vertex for each item and an edge for each pair
/// that was compared. It can be ranked exactly when it is connected.
/// </summary>
public sealed class ComparisonGraph
{
    private readonly Dictionary<Pair, Comparison> _edges = [];

    internal ComparisonGraph(int itemCount, IEnumerable<Comparison> comparisons)
    {
        ItemCount = itemCount;
        foreach (var comparison in comparisons)
        {
            var pair = comparison.Pair;
            var edge = comparison.A == pair.Low ? comparison : comparison.Reversed();
            _edges[pair] = _edges.TryGetValue(pair, out var earlier) ? earlier.PooledWith(edge) : edge;
        }

        Components = new DisjointSets(itemCount, _edges.Keys).ToLists();
    }

    public int ItemCount { get; }

    /// <summary>One for each compared pair, with A below B.</summary>
    public IReadOnlyCollection<Comparison> Edges => _edges.Values;

    /// <summary>The groups of items that comparisons link, the largest first.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Components { get; }

    public bool IsConnected => Components.Count == 1;

    /// <summary>Kept once found, since the other methods and the diagnostics all start from it.</summary>
    internal Priorities? GeometricMean { get; set; }

    /// <summary>How many pairs were never compared.</summary>
    public long Gaps => (long)ItemCount * (ItemCount - 1) / 2 - _edges.Count;

    /// <summary>One plain matrix: every compared pair counts the same, however many judgments lie behind it.</summary>
    public ComparisonGraph Unweighted() => new(ItemCount, Edges.Select(edge => edge with { Weight = 1 }));

    /// <summary>The comparison of <paramref name="a"/> with <paramref name="b"/>, or null if it is missing.</summary>
    public Comparison? Find(int a, int b)
    {
        if (a == b || !_edges.TryGetValue(new Pair(a, b), out var edge))
        {
            return null;
        }

        return edge.A == a ? edge : edge.Reversed();
    }

    internal void RequireConnected()
    {
        if (!IsConnected)
        {
            throw new ArgumentException(
                $"The comparisons leave {Components.Count} separate groups of items, so there is no ranking. "
                + "Check IsConnected first.");
        }
    }
}
