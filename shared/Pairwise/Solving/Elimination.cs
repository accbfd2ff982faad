namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Takes sparsely compared items out of a graph, fewest neighbours first, without changing the solution for the rest.
/// Each pair of a removed item's neighbours gains the comparison that the item implied between them: the star-mesh
/// transform of electrical networks. Weights are never subtracted, so it is accurate however unequal they are.
/// </summary>
internal sealed class Elimination
{
    // Removing an item with d neighbours adds up to d (d - 1) / 2 edges.
    private const int MostNeighbours = 10;

    // So few items cost little however densely they are linked, and are solved exactly.
    private const int SmallEnoughToFinish = 100;

    // For each item still in the graph, its comparisons with that item as A, by B.
    private readonly Dictionary<int, Comparison>?[] _stars;
    private readonly Stack<(int Item, Comparison[] Star)> _removed = [];

    public Elimination(ComparisonGraph graph)
    {
        _stars = [.. Enumerable.Range(0, graph.ItemCount).Select(_ => new Dictionary<int, Comparison>())];
        foreach (var edge in graph.Edges)
        {
            Link(edge);
        }

        var queue = new PriorityQueue<int, int>(_stars.Select((star, item) => (item, star!.Count)));
        while (Remaining > 1 && queue.TryDequeue(out var item, out var neighbours))
        {
            if (_stars[item]?.Count != neighbours)
            {
                continue; // The item has been queued again since, or removed.
            }

            if (neighbours > MostNeighbours && Remaining > SmallEnoughToFinish)
            {
                break;
            }

            foreach (var spoke in Remove(item))
            {
                queue.Enqueue(spoke.B, _stars[spoke.B]!.Count);
            }
        }
    }

    private int Remaining => _stars.Length - _removed.Count;

    /// <summary>The items that remain, and their edges, which name each item by its position in that list.</summary>
    public (int[] Items, Comparison[] Edges) Core()
    {
        var items = Enumerable.Range(0, _stars.Length).Where(item => _stars[item] is not null).ToArray();
        var position = items.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var edges = items
            .SelectMany(item => _stars[item]!.Values)
            .Where(edge => edge.A < edge.B)
            .Select(edge => edge with { A = position[edge.A], B = position[edge.B] });
        return (items, [.. edges]);
    }

    /// <summary>
    /// Given the core's log-weights, puts each removed item at the mean of what its neighbours imply.
    /// </summary>
    public void Restore(double[] logWeights)
    {
        foreach (var (item, star) in _removed)
        {
            var total = star.Sum(spoke => spoke.Weight);
            logWeights[item] = star.Sum(spoke => spoke.Weight / total * (logWeights[spoke.B] + spoke.LogRatio));
        }
    }

    private Comparison[] Remove(int item)
    {
        var star = _stars[item]!.Values.ToArray();
        var total = star.Sum(spoke => spoke.Weight);
        _stars[item] = null;
        _removed.Push((item, star));

        foreach (var (i, first) in star.Index())
        {
            _stars[first.B]!.Remove(item);
            foreach (var second in star.AsSpan(i + 1))
            {
                var weight = first.Weight / total * second.Weight;
                Link(new Comparison(first.B, second.B, second.LogRatio - first.LogRatio, weight));
            }
        }

        return star;
    }

    private void Link(Comparison edge)
    {
        if (_stars[edge.A]!.TryGetValue(edge.B, out var earlier))
        {
            edge = earlier.PooledWith(edge);
        }

        _stars[edge.A]![edge.B] = edge;
        _stars[edge.B]![edge.A] = edge.Reversed();
    }
}
