using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Hierarchies;

/// <summary>
/// Overall weights from local ones: each node shares out its weight among its children, and an item collects what
/// reaches it. The work is done in logarithms, which keep the order of weights too small for a double.
/// </summary>
public sealed class Synthesis
{
    private readonly double[] _logNodeWeights;

    // For each node, the logarithms of the shares in which its weight ends up with the items.
    private readonly double[][] _logShares;

    internal Synthesis(Hierarchy hierarchy, IReadOnlyList<Priorities> local)
    {
        (Hierarchy, Local) = (hierarchy, local);
        _logNodeWeights = new double[local.Count];
        for (var node = 1; node < local.Count; node++)
        {
            var (parent, place) = hierarchy.ParentOf(node)!.Value;
            _logNodeWeights[node] = _logNodeWeights[parent] + local[parent].LogWeights[place];
        }

        if (hierarchy.IsFlat)
        {
            (_logShares, Items) = ([local[0].Logs], local[0]);
            return;
        }

        _logShares = new double[local.Count][];
        for (var node = local.Count - 1; node >= 0; node--)
        {
            var shares = _logShares[node] = [.. Enumerable.Repeat(double.NegativeInfinity, hierarchy.ItemCount)];
            foreach (var (place, child) in hierarchy.Nodes[node].Children.Index())
            {
                foreach (var item in child.IsNode ? Enumerable.Range(0, shares.Length) : [child.Number])
                {
                    shares[item] = LogSum(shares[item], local[node].LogWeights[place] + LogShare(child, item));
                }
            }
        }

        Items = new Priorities(_logShares[0]);
    }

    public Hierarchy Hierarchy { get; }

    /// <summary>By node, the weights of its children.</summary>
    public IReadOnlyList<Priorities> Local { get; }

    /// <summary>The items' overall weights.</summary>
    public Priorities Items { get; }

    /// <summary>A criterion's overall weight. The goal's is 1.</summary>
    public double WeightOf(int node) => Math.Exp(_logNodeWeights[node]);

    /// <summary>The share of a child's weight that ends up with an item.</summary>
    internal double Share(Child child, int item) => Math.Exp(LogShare(child, item));

    /// <summary>∂ ln(an item's overall weight) / ∂ (a child's log-weight at this node), a row for each item.</summary>
    internal Jacobian ItemJacobian(int node)
    {
        if (Hierarchy.IsFlat)
        {
            return LocalJacobian(node);
        }

        var children = Hierarchy.Nodes[node].Children;
        return Jacobian.Of(Matrix<double>.Build.Dense(Hierarchy.ItemCount, children.Count, (item, place) =>
        {
            var scale = _logNodeWeights[node] + Local[node].LogWeights[place] - _logShares[0][item];
            return Math.Exp(scale + LogShare(children[place], item)) - Math.Exp(scale + _logShares[node][item]);
        }));
    }

    /// <summary>The same for the children's local weights, a row for each child.</summary>
    internal Jacobian LocalJacobian(int node) => Jacobian.OfShares(Local[node].Weights);

    /// <summary>The same for the criteria's overall weights, a row for each node.</summary>
    internal Jacobian NodeJacobian(int node)
    {
        var weights = Local[node].Weights;
        var jacobian = Matrix<double>.Build.Dense(Local.Count, weights.Count);
        for (var below = node + 1; below < Local.Count; below++)
        {
            var (parent, place) = Hierarchy.ParentOf(below)!.Value;
            jacobian.SetRow(
                below,
                parent == node
                    ? [.. weights.Select((w, j) => (j == place ? 1 : 0) - w)]
                    : jacobian.Row(parent).ToArray());
        }

        return Jacobian.Of(jacobian);
    }

    private double LogShare(Child child, int item) =>
        child.IsNode ? _logShares[child.Number][item] : child.Number == item ? 0 : double.NegativeInfinity;

    private static double LogSum(double a, double b)
    {
        var (low, high) = (Math.Min(a, b), Math.Max(a, b));
        return double.IsNegativeInfinity(low) ? high : high + Math.Log(1 + Math.Exp(low - high));
    }
}
