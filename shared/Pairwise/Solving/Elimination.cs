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

    private readonly Stars _stars;
    private readonly Stack<int> _removed;

    // An item has at least so many neighbours, and waits under that number. They are counted only when its turn comes.
    private readonly int[] _fewest;
    private readonly Stack<int>?[] _waiting = new Stack<int>[SmallEnoughToFinish];
    private int _turn;

    public Elimination(EdgeList edges)
    {
        var n = edges.ItemCount;
        (_stars, _removed, _fewest) = (new Stars(edges), new Stack<int>(n), new int[n]);
        for (var item = 0; item < n; item++)
        {
            Queue(item, _stars.Tidy(item));
        }

        while (n - _removed.Count is > 1 and var remaining
            && _turn <= (remaining > SmallEnoughToFinish ? MostNeighbours : remaining - 1))
        {
            if (_waiting[_turn] is not { } waiting || !waiting.TryPop(out var item))
            {
                _turn++;
            }
            else if (!_stars.IsRemoved(item) && _fewest[item] == _turn)
            {
                if (_stars.Tidy(item) is var neighbours && neighbours > _turn)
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
        var items = Enumerable.Range(0, _fewest.Length).Where(item => !_stars.IsRemoved(item)).ToArray();
        var (position, edges) = (new int[_fewest.Length], new List<Comparison>(items.Sum(_stars.Tidy) / 2));
        foreach (var (place, item) in items.Index())
        {
            position[item] = place;
            foreach (var spoke in _stars[item])
            {
                if (spoke.B < item)
                {
                    edges.Add(spoke with { A = place, B = position[spoke.B] });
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
            foreach (var spoke in _stars[item])
            {
                logWeights[item] += spoke.Weight / total * (logWeights[spoke.B] + spoke.LogRatio);
            }
        }
    }

    private void Remove(int item)
    {
        var (total, count) = (TotalWeight(item), _stars[item].Length);
        _stars.Remove(item);
        _removed.Push(item);
        for (var i = 0; i < count; i++)
        {
            var first = _stars[item][i];
            for (var j = i + 1; j < count; j++)
            {
                var second = _stars[item][j];
                var weight = first.Weight / total * second.Weight;
                _stars.Link(new Comparison(first.B, second.B, second.LogRatio - first.LogRatio, weight));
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
        foreach (var spoke in _stars[item])
        {
            total += spoke.Weight;
        }

        return total;
    }
}
