namespace Steelyard.Pairwise;

/// <summary>
/// The paper's C*: the comparison matrix with each gap filled by w(a) / w(b). Entries are computed as they are read,
/// so it takes no memory of its own at any size.
/// </summary>
public sealed class CompletedMatrix(ComparisonGraph graph, Priorities priorities)
{
    public int Size => graph.ItemCount;

    /// <summary>The entries that were given.</summary>
    public ComparisonGraph Given => graph;

    /// <summary>The weights whose ratios fill the gaps. For every method but optimal completion, its own.</summary>
    public Priorities Filling => priorities;

    /// <summary>How many times item <paramref name="a"/> outweighs item <paramref name="b"/>.</summary>
    public double this[int a, int b] =>
        Math.Exp(graph.Find(a, b)?.LogRatio ?? priorities.LogWeights[a] - priorities.LogWeights[b]);

    /// <summary>Whether the entry was filled in, rather than given by an expert.</summary>
    public bool IsEstimated(int a, int b) => a != b && graph.Find(a, b) is null;
}
