using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Shapes;

/// <summary>
/// Any title can be cut in two. The halves are items only if the titles together make a graph of comparisons, and the
/// cells below them could be answers.
/// </summary>
internal sealed partial class PairEvidence(ColumnSamples samples, ReadOptions options)
{
    /// <summary>The pairs that there is good reason to believe in.</summary>
    /// <param name="isUnderscored">Whether the titles are like A_B, which survey tools for this method write.</param>
    public List<PairTitle> Among(List<PairTitle> pairs, bool isUnderscored)
    {
        var sets = new LinkedNames(pairs.Select(pair => (pair.A, pair.B)));
        var believed = pairs.GroupBy(pair => sets.SetOf(pair.A))
            .Where(set => IsBelieved([.. set], sets.HasOddCycle(set.Key), isUnderscored))
            .Select(set => set.Key)
            .ToHashSet();
        return pairs.FindAll(pair => believed.Contains(sets.SetOf(pair.A)));
    }

    /// <summary>Whether a name is first in one pair and second in another.</summary>
    public static bool SidesMeet(List<PairTitle> pairs) =>
        pairs.Select(pair => pair.A).Intersect(pairs.Select(pair => pair.B), StringComparer.OrdinalIgnoreCase).Any();

    /// <summary>Whether the halves could be names, as those of QB01_01 and home_score could not.</summary>
    public static bool AreNames(PairTitle pair) =>
        new[] { pair.A, pair.B }.All(name => name.Any(char.IsLetter) && !Measure().IsMatch(name));

    private bool IsBelieved(List<PairTitle> set, bool hasTriangle, bool isUnderscored)
    {
        var columns = set.ConvertAll(pair => pair.Column);
        var isSigned = options.Sign is not null;
        if (!isUnderscored)
        {
            return hasTriangle && set.TrueForAll(AreNames) && (isSigned || samples.FitScale(columns));
        }

        // Negative steps lead to a question about the sign, so they never make a ranking unasked.
        var hasNegative = samples.Values(columns).Exists(value => value <= -1);
        var areAnswers = samples.AreRatios(columns) || (isSigned && hasNegative);
        return hasTriangle
            || (areAnswers && set.TrueForAll(pair => pair.A.Any(char.IsLetter) && pair.B.Any(char.IsLetter)))
            || (set.TrueForAll(AreNames) && (isSigned || hasNegative || SidesMeet(set)) && samples.FitScale(columns));
    }

    [GeneratedRegex(
        "^(total|sum|max|min|mean|avg|count|scores?|num|pct|rank|rate|per|is|has|was|diff|goals|points)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Measure();
}
