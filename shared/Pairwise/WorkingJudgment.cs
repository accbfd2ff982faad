namespace Steelyard.Pairwise;

/// <summary>A judgment as least squares takes it, which a reweighting method may have changed.</summary>
/// <param name="LogRatio">ln(how many times A outweighs B), or whatever the method puts in its place.</param>
/// <param name="Weight">
/// How many ordinary judgments it is worth, so that its noise has 1 / Weight of their variance. Its expert's weight
/// multiplies this.
/// </param>
public readonly record struct WorkingJudgment(int A, int B, double LogRatio, double Weight, int Expert)
{
    /// <summary>A further factor on its place in the fit, which says nothing of its noise.</summary>
    internal double Say { get; init; } = 1;

    internal Pair Pair => new(A, B);

    /// <summary>With its own weight alone, and not its expert's.</summary>
    internal Comparison Comparison => new(A, B, LogRatio, Weight);

    /// <summary>By how much it differs from what some log-weights imply.</summary>
    public double Residual(IReadOnlyList<double> logWeights) => Comparison.Residual(logWeights);
}
