using MathNet.Numerics.Distributions;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>True weights, and simulated experts who answer about them.</summary>
/// <param name="noise">The deviation of each answer's logarithm.</param>
/// <param name="disagreement">The deviation of each expert's own log-weights from the true ones.</param>
internal sealed class World(Hierarchy hierarchy, Random random, double noise, double disagreement)
{
    private const double Spread = 0.6;

    private readonly Dictionary<int, double[][]> _opinions = [];

    public Hierarchy Hierarchy => hierarchy;

    public Random Random => random;

    /// <summary>The true log-weights, by node and child.</summary>
    public double[][] Truth { get; init; } =
        [.. hierarchy.Nodes.Select(node => node.Children.Select(_ => Normal.Sample(random, 0, Spread)).ToArray())];

    /// <summary>Whether answers are rounded to 1/9, …, 1/2, 1, 2, …, 9.</summary>
    public bool OnScaleOfNine { get; init; }

    /// <summary>Two criteria, the second with three sub-criteria, above five alternatives.</summary>
    public static Hierarchy Tree()
    {
        var leaf = new Node([.. Enumerable.Range(0, 5).Select(Child.Item)]);
        Node goal = new([Child.Node(1), Child.Node(2)]), split = new([Child.Node(3), Child.Node(4), Child.Node(5)]);
        return new Hierarchy(5, [goal, leaf, split, leaf, leaf, leaf]);
    }

    /// <summary>Worked out here, so that the product's own synthesis is among what is tested.</summary>
    public double[] TrueWeights()
    {
        var weights = new double[hierarchy.ItemCount];
        ShareOut(node: 0, weight: 1);
        return weights;

        void ShareOut(int node, double weight)
        {
            foreach (var (child, x) in hierarchy.Nodes[node].Children.Zip(Truth[node]))
            {
                var share = weight * Math.Exp(x) / Truth[node].Sum(Math.Exp);
                if (child.IsNode)
                {
                    ShareOut(child.Number, share);
                }
                else
                {
                    weights[child.Number] += share;
                }
            }
        }
    }

    public Judgment Answer(int expert, int node, int a, int b)
    {
        if (!_opinions.TryGetValue(expert, out var own))
        {
            own = _opinions[expert] =
                [.. Truth.Select(xs => Array.ConvertAll(xs, x => Normal.Sample(random, x, disagreement)))];
        }

        var y = Normal.Sample(random, own[node][a] - own[node][b], noise);
        var ratio = OnScaleOfNine
            ? Math.Pow(Math.Min(9, Math.Round(Math.Exp(Math.Abs(y)))), Math.Sign(y))
            : Math.Exp(y);
        return new Judgment(a, b, ratio, expert);
    }
}
