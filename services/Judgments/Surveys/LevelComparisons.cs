using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Reports;

namespace Steelyard.Judgments.Surveys;

/// <param name="Ratio">How many times as good the level a is as the level b.</param>
internal sealed record LevelComparison(string A, string B, double Ratio);

/// <param name="Levels">In the order in which they were first named. The best scores 1.</param>
/// <param name="Cr">Null when no comparison checks another.</param>
internal sealed record LevelScores(IReadOnlyList<LevelOutline> Levels, double? Cr);

/// <summary>For an organiser who would rather compare levels in pairs than type their scores.</summary>
internal sealed record LevelComparisons(IReadOnlyList<LevelComparison> Answers)
{
    private const int MostAnswers = Limits.MostLevels * Limits.MostLevels;

    public LevelScores Solve()
    {
        Refuse.Unless(Answers.Count is > 0 and <= MostAnswers, $"Give from 1 to {MostAnswers} comparisons.");
        Refuse.Unless(
            Answers.All(
                each => each is not null && Limits.AllowsRatio(each.Ratio) && Names.Key(each.A) != Names.Key(each.B)),
            $"Each comparison needs two different levels, and a ratio {Limits.RatioRange}.");
        var names = Answers.SelectMany(each => new[] { each.A, each.B }).DistinctBy(Names.Key).ToList();
        var keys = names.ConvertAll(Names.Key);
        Refuse.Unless(
            names.Count <= Limits.MostLevels, $"There are more than the limit of {Limits.MostLevels} levels.");

        var graph =
            new Panel(names.Count, Answers.Select(each => new Judgment(Of(each.A), Of(each.B), each.Ratio))).Graph;
        Refuse.Unless(graph.IsConnected, "The comparisons do not link all the levels. Add one between the groups.");
        var weights = GeometricMeanMethod.Solve(graph).Weights;
        return new(
            [.. names.Zip(weights, (name, w) => new LevelOutline(name, w / weights.Max()))], Consistency.Ratio(graph));

        int Of(string name) => keys.IndexOf(Names.Key(name));
    }
}
