namespace Steelyard.Pairwise.Solving;

internal readonly record struct Ends(int A, int B);

/// <summary>
/// Comparisons as they were given, in columns. A pair may come many times and either way round: the Laplacian is a sum,
/// so the solvers need not pay for pooling.
/// </summary>
internal sealed class EdgeList
{
    /// <param name="weights">Null if every weight is 1.</param>
    public EdgeList(int itemCount, Ends[] ends, double[] logRatios, double[]? weights)
    {
        (ItemCount, Ends, LogRatios, Weights) = (itemCount, ends, logRatios, weights);
        (Lightest, Heaviest, TotalWeight) = weights is [var first, ..] ? (first, first, 0) : (1.0, 1.0, ends.Length);
        foreach (var weight in weights ?? [])
        {
            Lightest = weight < Lightest ? weight : Lightest;
            Heaviest = weight > Heaviest ? weight : Heaviest;
            TotalWeight += weight;
        }
    }

    public int ItemCount { get; }

    public Ends[] Ends { get; }

    public double[] LogRatios { get; }

    public double[]? Weights { get; }

    public double Lightest { get; }

    public double Heaviest { get; }

    public double TotalWeight { get; }

    public int Count => Ends.Length;

    public Comparison this[int i] => new(Ends[i].A, Ends[i].B, LogRatios[i], WeightAt(i));

    public static EdgeList Of(int itemCount, IEnumerable<Comparison> comparisons)
    {
        var given = comparisons as IReadOnlyCollection<Comparison> ?? [.. comparisons];
        var (ends, logRatios, weights) = (new Ends[given.Count], new double[given.Count], new double[given.Count]);
        var i = 0;
        foreach (var (a, b, logRatio, weight) in given)
        {
            (ends[i], logRatios[i], weights[i]) = (new Ends(a, b), logRatio, weight);
            i++;
        }

        return new EdgeList(itemCount, ends, logRatios, weights);
    }

    public double WeightAt(int i) => Weights?[i] ?? 1;

    /// <summary>Σ weight × residual².</summary>
    public double SquaredError(double[] x)
    {
        var error = 0.0;
        for (var i = 0; i < Ends.Length; i++)
        {
            var residual = LogRatios[i] - (x[Ends[i].A] - x[Ends[i].B]);
            error += WeightAt(i) * residual * residual;
        }

        return error;
    }
}
