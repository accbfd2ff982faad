namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Takes sparsely compared items out of a graph, fewest neighbours first, without changing the solution for the rest.
/// Each pair of a removed item's neighbours gains the comparison that the item implied between them: the star-mesh
/// transform of electrical networks. Weights are never subtracted, so it is accurate however unequal they are.
/// </summary>
/// <remarks>Iteration alone takes over a hundred times as long on a chain of 10,000 items.</remarks>
internal sealed class Elimination
{
    // Removing an item with d neighbours adds up to d (d - 1) / 2 edges.
    private const int MostNeighbours = 10;

    // So few items cost little however densely they are linked, and are solved exactly.
    private const int SmallEnoughToFinish = 100;

    private readonly AdjacencyLists _lists;
    private readonly Stack<int> _removed;

    // An item has at least so many neighbours, and waits under that number. They are counted only when its turn comes.
    private readonly int[] _fewest;
    private readonly Stack<int>?[] _waiting = new Stack<int>[SmallEnoughToFinish];
    private int _turn;

    public Elimination(EdgeList edges)
    {
        var n = edges.ItemCount;
        (_lists, _removed, _fewest) = (new AdjacencyLists(edges), new Stack<int>(n), new int[n]);
        for (var item = 0; item < n; item++)
        {
            Queue(item, _lists.Compact(item));
        }

        while (n - _removed.Count is > 1 and var remaining
            && _turn <= (remaining > SmallEnoughToFinish ? MostNeighbours : remaining - 1))
        {
            if (_waiting[_turn] is not { } waiting || !waiting.TryPop(out var item))
            {
                _turn++;
            }
            else if (!_lists.IsRemoved(item) && _fewest[item] == _turn)
            {
                if (_lists.Compact(item) is var neighbours && neighbours > _turn)
                {
                    Queue(item, neighbours);
                }
                else
                {
                    Remove(item);
                }
            }
        }
    }

    /// <summary>The items that remain, and their edges, which name each item by its position in that list.</summary>
    public (int[] Items, EdgeList Edges) Core()
    {
        var items = Enumerable.Range(0, _fewest.Length).Where(item => !_lists.IsRemoved(item)).ToArray();
        var (position, edges) = (new int[_fewest.Length], new List<Comparison>(items.Sum(_lists.Compact) / 2));
        foreach (var (place, item) in items.Index())
        {
            position[item] = place;
            foreach (var edge in _lists[item])
            {
                if (edge.B < item)
                {
                    edges.Add(edge with { A = place, B = position[edge.B] });
                }
            }
        }

        return (items, new EdgeList(items.Length, [.. edges]));
    }

    /// <summary>
    /// Given the core's log-weights, puts each removed item at the mean of what its neighbours imply.
    /// </summary>
    public void Restore(double[] logWeights)
    {
        foreach (var item in _removed)
        {
            var total = TotalWeight(item);
            foreach (var edge in _lists[item])
            {
                logWeights[item] += edge.Weight / total * (logWeights[edge.B] + edge.LogRatio);
            }
        }
    }

    private void Remove(int item)
    {
        var (total, count) = (TotalWeight(item), _lists[item].Length);
        _lists.Remove(item);
        _removed.Push(item);
        for (var i = 0; i < count; i++)
        {
            var first = _lists[item][i];
            for (var j = i + 1; j < count; j++)
            {
                var second = _lists[item][j];
                var weight = first.Weight / total * second.Weight;
                _lists.Link(new Comparison(first.B, second.B, second.LogRatio - first.LogRatio, weight));
            }

            Queue(first.B, Math.Max(_fewest[first.B], count) - 1);
        }
    }

    private void Queue(int item, int fewest)
    {
        _fewest[item] = fewest;
        if (fewest < _waiting.Length)
        {
            (_waiting[fewest] ??= []).Push(item);
            _turn = Math.Min(_turn, fewest);
        }
    }

    private double TotalWeight(int item)
    {
        var total = 0.0;
        foreach (var edge in _lists[item])
        {
            total += edge.Weight;
        }

        return total;
    }
}
