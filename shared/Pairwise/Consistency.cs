namespace Steelyard.Pairwise;

/// <summary>How well judgments agree with one another.</summary>
public static class Consistency
{
    /// <summary>
    /// The geometric consistency index: Σ residual² / (m − n + 1), over m judgments of n items, with residuals on the
    /// logarithmic scale and the judgments' weights scaled to a mean of 1. It is 0 when all agree.
    /// </summary>
    /// <returns>Null when every judgment is needed to connect the items, so that none can contradict another.</returns>
    public static double? GeometricIndex(Panel panel, Priorities priorities)
    {
        var redundant = panel.Judgments.Count - panel.ItemCount + 1;
        if (redundant < 1)
        {
            return null;
        }

        var x = priorities.LogWeights;
        var error = panel.Judgments.Sum(
            j => panel.WeightOf(j.Expert) * Math.Pow(Math.Log(j.Ratio) - (x[j.A] - x[j.B]), 2));
        return error / panel.Judgments.Average(j => panel.WeightOf(j.Expert)) / redundant;
    }
}
