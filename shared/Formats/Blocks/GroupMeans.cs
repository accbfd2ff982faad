using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Blocks;

/// <summary>
/// Passes over the matrix that combines the experts' own, which would otherwise count as one more expert.
/// </summary>
internal static partial class GroupMeans
{
    // In logarithms. A mean may be rounded to two digits; one that is called a mean, even to the scale.
    private const double Rounded = 0.05;
    private const double RoundedToScale = 0.42;

    /// <param name="peers">Blocks that compare the same items under the same criterion.</param>
    public static void PassOver(List<Block> peers)
    {
        var suspects = peers.FindAll(block => IsCalledMean(block) || block.Answers.Exists(IsComputed));
        if (peers.Count < 3 || suspects.Count == 0)
        {
            return;
        }

        // A mean of some matrices is also the mean of them and itself, so it may stay among them.
        var experts = peers.Count - suspects.Count >= 2 ? peers.Except(suspects) : peers;
        var means = experts.SelectMany(BothWays)
            .GroupBy(answer => answer.Pair, answer => answer.Ratio)
            .ToDictionary(
                pair => pair.Key, pair => (Geometric: pair.Average(Math.Log), Plain: Math.Log(pair.Average())));
        var found =
            suspects.FindAll(block => IsNear(block, mean => mean.Geometric) || IsNear(block, mean => mean.Plain));
        if (peers.Count - found.Count >= 2)
        {
            found.ForEach(block => block.PassedOver = "the mean of other matrices");
        }

        bool IsNear(Block block, Func<(double Geometric, double Plain), double> kind)
        {
            var slack = IsCalledMean(block) ? RoundedToScale : Rounded;
            return BothWays(block).Chunk(2).All(ways => ways.Any(
                way =>
                    means.TryGetValue(way.Pair, out var mean) && Math.Abs(Math.Log(way.Ratio) - kind(mean)) < slack));
        }
    }

    public static bool IsComputed((int A, int B, double Ratio) answer) => !NinePointScale.IsRound(answer.Ratio);

    private static bool IsCalledMean(Block block) =>
        block.Expert is null && block.Captions.Append(block.Sheet).Any(Mean().IsMatch);

    private static IEnumerable<((string, string) Pair, double Ratio)> BothWays(Block block)
    {
        var keys = Array.ConvertAll(block.Items, Names.Key);
        foreach (var (a, b, ratio) in block.Answers)
        {
            yield return ((keys[a], keys[b]), ratio);
            yield return ((keys[b], keys[a]), 1 / ratio);
        }
    }

    [GeneratedRegex(@"\b((geo)?mean|average|consolidated|aggregated?|combined)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Mean();
}
