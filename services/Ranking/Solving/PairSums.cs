using System.Runtime.InteropServices;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// Running sums for each compared pair. The weights follow from these alone, so an answer costs the same whether a
/// thousand or a million came before it.
/// </summary>
internal sealed class PairSums(Hierarchy hierarchy)
{
    // Taking out all but this share of a sum costs three of its sixteen digits.
    private const double SmallestRemainder = 1e-3;

    private readonly Dictionary<Pair, Sum>[] _byNode = [.. hierarchy.Nodes.Select(_ => new Dictionary<Pair, Sum>())];
    private readonly Dictionary<Guid, int> _answersOf = [];

    public int Experts => _answersOf.Count;

    public int Pairs => _byNode.Sum(sums => sums.Count);

    /// <summary>Whether taking out a heavy expert's answer has left so much rounding that a fresh sum is due.</summary>
    public bool HasLostPrecision { get; private set; }

    /// <param name="sign">-1 takes the answer out again.</param>
    public void Add(int node, Comparison answer, Guid expert, int sign)
    {
        var (a, b, log, weight) = answer.A < answer.B ? answer : answer.Reversed();
        ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(_byNode[node], new Pair(a, b), out _);
        sum = new Sum(sum.Count + sign, sum.Weight + sign * weight, sum.WeightedLogs + sign * weight * log);
        HasLostPrecision |= sign < 0 && sum.Count > 0 && sum.Weight < SmallestRemainder * weight;
        if (sum.Count == 0)
        {
            _byNode[node].Remove(new Pair(a, b));
        }

        if ((CollectionsMarshal.GetValueRefOrAddDefault(_answersOf, expert, out _) += sign) == 0)
        {
            _answersOf.Remove(expert);
        }
    }

    /// <summary>By node, one comparison for each pair, and how many answers lie behind them all.</summary>
    public (ComparisonGraph Graph, int Answers)[] Pooled() =>
    [
        .. hierarchy.Nodes.Zip(_byNode, (node, sums) => (
            new ComparisonGraph(node.Children.Count, sums.Select(each => each.Value.Of(each.Key))),
            sums.Values.Sum(sum => sum.Count))),
    ];

    private readonly record struct Sum(int Count, double Weight, double WeightedLogs)
    {
        public Comparison Of(Pair pair) => new(pair.Low, pair.High, WeightedLogs / Weight, Weight);
    }
}
