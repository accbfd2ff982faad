using System.Runtime.InteropServices;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// Running sums for each compared pair. The weights follow from these alone, so an answer costs the same whether a
/// thousand or a million came before it.
/// </summary>
internal sealed class Pools(Hierarchy hierarchy)
{
    private readonly Dictionary<(int Node, Pair Pair), Sum> _sums = [];
    private readonly Dictionary<Guid, int> _answersOf = [];

    public int[] Answers { get; } = new int[hierarchy.Nodes.Count];

    public int Experts => _answersOf.Count;

    /// <summary>
    /// Taking a heavy expert's answer out of a sum has left mostly rounding error. Add them up afresh.
    /// </summary>
    public bool IsWorn { get; private set; }

    /// <param name="sign">-1 takes the answer out again.</param>
    public void Add(int node, Comparison answer, Guid expert, int sign)
    {
        var (a, b, log, weight) = answer.A < answer.B ? answer : answer.Reversed();
        var key = (node, new Pair(a, b));
        ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(_sums, key, out _);
        sum = new Sum(sum.Count + sign, sum.Weight + sign * weight, sum.WeightedLogs + sign * weight * log);
        IsWorn |= sign < 0 && sum.Count > 0 && sum.Weight < 1e-3 * weight;
        if (sum.Count == 0)
        {
            _sums.Remove(key);
        }

        Answers[node] += sign;
        if ((CollectionsMarshal.GetValueRefOrAddDefault(_answersOf, expert, out _) += sign) == 0)
        {
            _answersOf.Remove(expert);
        }
    }

    /// <summary>
    /// Copies the sums now, and makes of them later a study in which each pair is an expert of its own.
    /// </summary>
    public Func<Study> Snapshot()
    {
        var sums = _sums.ToArray();
        return () => new Study(hierarchy, hierarchy.Nodes.Select(PanelAt));

        Panel PanelAt(Node node, int number)
        {
            var here = hierarchy.Nodes.Count == 1 ? sums : Array.FindAll(sums, sum => sum.Key.Node == number);
            return new Panel(
                node.Children.Count,
                here.Select((sum, place) => new Judgment(
                    sum.Key.Pair.Low, sum.Key.Pair.High, Math.Exp(sum.Value.WeightedLogs / sum.Value.Weight), place)),
                here.Select(sum => sum.Value.Weight));
        }
    }

    private readonly record struct Sum(int Count, double Weight, double WeightedLogs);
}
