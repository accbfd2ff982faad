using Steelyard.Contracts;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Reports;

/// <summary>What a survey will ask of its experts, and what that gives.</summary>
/// <param name="Questions">How many each expert is asked to answer.</param>
/// <param name="Minutes">Roughly how long that takes.</param>
/// <param name="ExpertsForRanking">How many must finish before there is a first ranking.</param>
/// <param name="QuestionsForOwnRanking">The fewest that link every item.</param>
/// <param name="QuestionsForCheck">
/// The fewest that also give an expert a consistency ratio under every criterion. Null where there are never more than
/// two things to compare, so that no answer can contradict another.
/// </param>
public sealed record QuestionPlan(
    long Questions, long Minutes, int ExpertsForRanking, int QuestionsForOwnRanking, int? QuestionsForCheck)
{
    private const int SecondsAQuestion = 10;

    // About seven minutes. More is asked only where the organiser, the aggregate or an expert's own check calls for it.
    private const int UsualMost = 40;

    // Just under a quarter of an hour.
    private const int MostForACheck = 89;

    // One answer to spare checks only the circle that it closes, so a long list gets one for every so many items.
    private const int ChildrenToACheck = 10;

    public static QuestionPlan Of(Hierarchy hierarchy, SurveyOptions options)
    {
        var sizes = hierarchy.Nodes.Where(node => node.IsAsked).Select(node => node.Children.Count).ToList();
        var (fewest, checkable) = (hierarchy.FewestToConnect, sizes.FindAll(size => size > 2));
        var pairs = sizes.Sum(n => (long)n * (n - 1) / 2);

        var usual = Math.Min(fewest * 3 / 2, UsualMost);
        if (fewest + checkable.Count <= MostForACheck)
        {
            var checks = checkable.Sum(size => (size + ChildrenToACheck - 1) / ChildrenToACheck);
            usual = Math.Max(usual, Math.Min(fewest + checks, MostForACheck));
        }

        usual = Math.Max(usual, options.Aggregate == "aip" ? fewest : 0);
        var questions = options.AsksAllPairs() ? pairs : Math.Min(pairs, options.Budget ?? usual);
        return new QuestionPlan(
            questions,
            Minutes: (long)Math.Ceiling(questions * SecondsAQuestion / 60.0),
            ExpertsForRanking: questions == 0 ? 0 : (int)Math.Ceiling((double)fewest / questions),
            fewest,
            checkable is [] ? null : fewest + checkable.Count);
    }
}
