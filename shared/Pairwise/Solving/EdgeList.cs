namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Comparisons as they were given. A pair may come many times and either way round: the Laplacian is a sum, so the
/// solvers need not pay for pooling.
/// </summary>
internal sealed class EdgeList
{
    public EdgeList(int itemCount, Comparison[] all)
    {
        ItemCount = itemCount;
        All = all;
        foreach (var edge in all)
        {
            Lightest = Math.Min(Lightest, edge.Weight);
            Heaviest = Math.Max(Heaviest, edge.Weight);
            TotalWeight += edge.Weight;
        }
    }

    public int ItemCount { get; }

    public Comparison[] All { get; }

    public double Lightest { get; } = double.PositiveInfinity;

    public double Heaviest { get; }

    public double TotalWeight { get; }

    public int Count => All.Length;

    public Comparison this[int i] => All[i];

    /// <summary>Σ weight × residual².</summary>
    public double SquaredError(double[] x)
    {
        var error = 0.0;
        foreach (var (a, b, logRatio, weight) in All)
        {
            var residual = logRatio - (x[a] - x[b]);
            error += weight * residual * residual;
        }

        return error;
    }
}
