namespace Steelyard.Pairwise;

/// <summary>All that was said about one pair, pooled: an edge of the comparison graph.</summary>
/// <param name="LogRatio">The weighted mean of ln(how many times A outweighs B).</param>
/// <param name="Weight">The total weight of the judgments behind it.</param>
public readonly record struct Comparison(int A, int B, double LogRatio, double Weight)
{
    /// <summary>The same comparison, as seen from B.</summary>
    public Comparison Reversed() => new(B, A, -LogRatio, Weight);

    internal Pair Pair => new(A, B);

    /// <summary>By how much it differs from what some log-weights imply.</summary>
    internal double Residual(IReadOnlyList<double> x) => LogRatio - (x[A] - x[B]);

    /// <summary>Pools two comparisons of the same A with the same B.</summary>
    internal Comparison PooledWith(Comparison other)
    {
        var total = Weight + other.Weight;
        return new(A, B, LogRatio + (other.LogRatio - LogRatio) * (other.Weight / total), total);
    }
}
