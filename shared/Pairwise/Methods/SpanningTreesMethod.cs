namespace Steelyard.Pairwise.Methods;

/// <summary>
/// Every spanning tree of the graph fixes the weights exactly; this takes their geometric mean over all the trees
/// (Lundy, Siraj and Greco). A tree counts by the product of its edges' weights. Bozóki and Tsyganok proved the result
/// equal to least squares, but here the trees are really enumerated, so they are counted first and too many are
/// refused.
/// </summary>
internal sealed class SpanningTreesMethod
{
    /// <summary>The limit on trees × items. A complete matrix of 8 items is within it.</summary>
    private const int MostWork = 3_000_000;

    private readonly Comparison[] _edges;
    private readonly int[][] _incident;
    private readonly bool[] _inTree;
    private readonly bool[] _isBarred;
    private readonly double[] _x;
    private readonly double[] _sums;
    private readonly int[] _seenInSearch;
    private int _search;

    private SpanningTreesMethod(ComparisonGraph graph)
    {
        var n = graph.ItemCount;
        _edges = [.. graph.Edges];
        var ends = _edges.Index().SelectMany(e => new[] { (e.Item.A, e.Index), (A: e.Item.B, e.Index) })
            .ToLookup(end => end.A, end => end.Index);
        _incident = [.. Enumerable.Range(0, n).Select(item => ends[item].ToArray())];
        (_inTree, _isBarred) = (new bool[n], new bool[_edges.Length]);
        (_x, _sums, _seenInSearch) = (new double[n], new double[n], new int[n]);
    }

    public static Priorities Solve(ComparisonGraph graph)
    {
        var n = graph.ItemCount;

        // Kirchhoff's theorem, in the form det(L + J) = n² × trees.
        var logTrees = GeometricMeanMethod.M(graph.Unweighted()).Cholesky().DeterminantLn - 2 * Math.Log(n);
        if (logTrees > Math.Log(MostWork / n + 0.5))
        {
            throw new RefusedException(
                $"The spanning-trees method is limited to {MostWork / n} trees for {n} items, and these answers make "
                + $"about 10^{Math.Round(logTrees / Math.Log(10))}. Use geometric-mean, which gives the same weights.");
        }

        // Trees are weighed against the heaviest, so that no product overflows.
        var islands = new DisjointSets(n, []);
        var heaviest = graph.Edges.OrderByDescending(edge => edge.Weight)
            .Where(edge => islands.Link(edge.Pair))
            .Sum(edge => Math.Log(edge.Weight));

        var trees = new SpanningTreesMethod(graph);
        trees._inTree[0] = true;
        var total = trees.Grow(trees._incident[0], itemsLeft: n - 1, logWeight: -heaviest);
        return new Priorities([.. trees._sums.Select(sum => sum / total)]);
    }

    /// <summary>Visits each way to finish the present tree, and returns their total weight.</summary>
    /// <param name="frontier">The edges that lead out of the tree and may still be used.</param>
    private double Grow(int[] frontier, int itemsLeft, double logWeight)
    {
        if (itemsLeft == 0)
        {
            return Math.Exp(logWeight);
        }

        // The trees with the first edge; then those without it but with the second; and so on while any remain.
        var (total, tried) = (0.0, 0);
        for (var hasMore = true; hasMore;)
        {
            var index = frontier[tried++];
            var edge = _inTree[_edges[index].A] ? _edges[index] : _edges[index].Reversed();
            _inTree[edge.B] = true;
            _x[edge.B] = _x[edge.A] - edge.LogRatio;
            int[] next = [.. _incident[edge.B].Concat(frontier.Skip(tried)).Where(LeavesTree)];
            var weight = Grow(next, itemsLeft - 1, logWeight + Math.Log(edge.Weight));
            _sums[edge.B] += weight * _x[edge.B];
            total += weight;

            (_inTree[edge.B], _isBarred[index]) = (false, true);
            _search++;
            hasMore = CanReachTree(edge.B);
        }

        Array.ForEach(frontier[..tried], index => _isBarred[index] = false);
        return total;
    }

    private bool LeavesTree(int edge) => _inTree[_edges[edge].A] != _inTree[_edges[edge].B];

    private bool CanReachTree(int item)
    {
        _seenInSearch[item] = _search;
        foreach (var edge in _incident[item])
        {
            var other = _edges[edge].A + _edges[edge].B - item;
            if (!_isBarred[edge] && (_inTree[other] || (_seenInSearch[other] != _search && CanReachTree(other))))
            {
                return true;
            }
        }

        return false;
    }
}
