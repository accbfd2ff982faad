namespace Steelyard.Pairwise;

/// <summary>
/// One answer: in the view of <paramref name="Expert"/>, item <paramref name="A"/> outweighs item
/// <paramref name="B"/> by a factor of <paramref name="Ratio"/>. Items and experts are numbered from 0.
/// </summary>
public readonly record struct Judgment(int A, int B, double Ratio, int Expert = 0)
{
    internal Pair Pair => new(A, B);

    /// <summary>By how much its logarithm differs from what some log-weights imply.</summary>
    internal double Residual(IReadOnlyList<double> x) => Math.Log(Ratio) - (x[A] - x[B]);
}
