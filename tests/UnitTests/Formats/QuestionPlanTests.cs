using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Questions;
using Steelyard.Reports;

namespace Steelyard.UnitTests.Formats;

public class QuestionPlanTests
{
    [Theory]
    [InlineData(2, null, 1, 1, 1, null)]
    [InlineData(10, null, 13, 3, 1, 10)]
    [InlineData(60, null, 65, 11, 1, 60)]
    [InlineData(89, null, 89, 15, 1, 89)]
    [InlineData(90, null, 40, 7, 3, 90)]
    [InlineData(10, 4, 4, 1, 3, 10)]
    public void A_list_is_planned(int items, int? budget, int questions, int minutes, int experts, int? forCheck) =>
        Assert.Equal(
            new QuestionPlan(questions, minutes, experts, items - 1, forCheck),
            QuestionPlan.Of(Hierarchy.Flat(items), new() { Budget = budget }));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_planned_questions_give_each_expert_a_ranking_and_a_ratio_under_every_criterion(bool isAdaptive)
    {
        var leaf = new Node([.. Enumerable.Range(0, 9).Select(Child.Item)]);
        var hierarchy = new Hierarchy(
            9, [new([.. Enumerable.Range(1, 5).Select(Child.Node)]), .. Enumerable.Repeat(leaf, 5)]);
        var (plan, random) = (QuestionPlan.Of(hierarchy, new()), new Random(1));
        var answers = new List<(int Node, Judgment Judgment)>();

        for (var asked = 0; asked < 2 * plan.Questions; asked++)
        {
            var (expert, study) = ((int)(asked / plan.Questions), Study.Of(hierarchy, answers));
            var histories = study.Panels.Index().ToDictionary(
                at => at.Index,
                at => new QuestionHistory(at.Item.ItemCount, [.. at.Item.Judgments.Select(j => j.Pair)])
                {
                    Own = [.. at.Item.ByExpert[expert].Select(j => j.Pair)],
                });
            var suggestions = isAdaptive && expert > 0 ? AdaptiveQuestions.Suggest(study.Solve(), new(Top: 1)) : null;
            var (node, a, b) = NextQuestion.Choose(histories, random, suggestions)!.Value;
            answers.Add((node, new Judgment(a, b, random.Next(1, 5), expert)));
        }

        Assert.Equal((50, 44), (plan.Questions, plan.QuestionsForOwnRanking));
        Assert.All(
            Study.Of(hierarchy, answers).Panels.SelectMany(panel => new[] { panel.Of(0), panel.Of(1) }),
            own => Assert.NotNull(Consistency.Ratio(own.Graph)));
    }
}
