using Steelyard.Pairwise;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>
/// A fit such as a contributor would add, written against the public API alone. It clips each log-ratio, and then
/// minimises Huber's loss by reweighting.
/// </summary>
internal static class HuberFit
{
    public const double Clip = 2;
    public const double Bend = 0.5;
    public const int Rounds = 30;

    public static WorkingPanel Reweight(WorkingPanel given)
    {
        var clipped = given.With(
            given.Judgments.Select(j => j with { LogRatio = Math.Clamp(j.LogRatio, -Clip, Clip) }));
        var working = clipped;
        for (var round = 0; round < Rounds; round++)
        {
            var x = working.Solve().LogWeights;
            working = given.With(
                clipped.Judgments.Select(j => j with { Weight = Math.Min(1, Bend / Math.Abs(j.Residual(x))) }));
        }

        return working;
    }
}
