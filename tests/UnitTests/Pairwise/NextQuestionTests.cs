using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Questions;

namespace Steelyard.UnitTests.Pairwise;

public class NextQuestionTests
{
    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    [Theory, MemberData(nameof(Seeds))]
    public void The_first_n_minus_one_questions_connect_the_items_in_whatever_order_they_are_answered(int seed)
    {
        var random = new Random(seed);
        var (n, experts) = (random.Next(2, 40), random.Next(1, 8));
        var answers = new List<(int Expert, Pair Pair)>();
        var pending = new Dictionary<int, Pair>();

        while (answers.Count + pending.Count < n - 1)
        {
            var expert = random.Next(experts);
            if (pending.Remove(expert, out var pair))
            {
                answers.Add((expert, pair));
                continue;
            }

            var history = new QuestionHistory(n, answers.ConvertAll(answer => answer.Pair))
            {
                Own = [.. answers.Where(answer => answer.Expert == expert).Select(answer => answer.Pair)],
                Pending = pending.Values,
            };
            pending[expert] = Ask(history, random)!.Value;
        }

        Assert.True(new QuestionHistory(n, [.. answers.Select(a => a.Pair), .. pending.Values]).IsConnected);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void A_late_expert_connects_their_own_graph_first_and_meets_every_pair_once(int seed)
    {
        var random = new Random(seed);
        var n = random.Next(2, 14);
        Pair[] others = [.. random.ConnectedPairs(n, n).Select(pair => new Pair(pair.A, pair.B))];
        var own = new List<Pair>();

        while (Ask(new QuestionHistory(n, [.. others, .. own]) { Own = own }, random) is { } pair)
        {
            Assert.DoesNotContain(pair, own);
            own.Add(pair);
        }

        Assert.Equal(n * (n - 1) / 2, own.Count);
        Assert.True(new QuestionHistory(n, own[..(n - 1)]).IsConnected);
    }

    [Fact]
    public void The_least_rated_item_comes_next_and_among_those_one_that_only_some_may_rate()
    {
        RatingHistory shared = new(1, [1, 0, 0], new HashSet<int> { 2 });
        var own = new RatingHistory(2, [0, 1, 1], new HashSet<int>()) { Reserved = new HashSet<int> { 0, 1, 2 } };

        Assert.Equal(new(2, 0, 0), NextRating.Choose([shared, own], new Random(1)));
        Assert.Equal(new(1, 1, 1), NextRating.Choose([shared, own with { Times = [1, 1, 1] }], new Random(1)));
    }

    [Fact]
    public void A_bridge_that_someone_is_sitting_on_is_asked_again()
    {
        var history = new QuestionHistory(4, [new(0, 1), new(2, 3)]) { Pending = [new(1, 2)] };

        var pair = Ask(history, new Random(1))!.Value;

        Assert.True(pair is { Low: < 2, High: >= 2 });
    }

    [Fact]
    public void A_declined_pair_is_not_asked() =>
        Assert.Null(Ask(new QuestionHistory(2, []) { Declined = [new(0, 1)] }, new Random(1)));

    [Fact]
    public void The_new_item_is_shown_on_either_side()
    {
        var random = new Random(1);
        var history = new QuestionHistory(3, [new(0, 1)]);

        var onTheLeft = Enumerable.Range(0, 200).Count(_ => NextQuestion.Choose(Flat(history), random)!.Value.A == 2);

        Assert.InRange(onTheLeft, 70, 130);
    }

    [Fact]
    public void A_suggestion_is_followed_unless_it_is_closed_or_has_been_acted_on()
    {
        Pair[] ring = [new(0, 1), new(1, 2), new(2, 3), new(3, 4), new(4, 0)];
        var history = new QuestionHistory(5, ring) { Own = [ring[0]], Pending = [ring[2]] };
        Suggestion[] suggestions = [new(0, ring[0], 1), new(0, ring[1], 0), new(0, ring[2], 1), new(0, ring[3], 1)];

        Assert.Equal(ring[3], Ask(history, new Random(1), suggestions, budget: 2));
        Assert.Null(Ask(history, new Random(1), suggestions, budget: 1));
    }

    [Fact]
    public void A_suggestion_gives_way_to_the_experts_own_graph_only_if_the_budget_can_connect_it()
    {
        var history = new QuestionHistory(4, [new(0, 1), new(1, 2), new(2, 3)]) { Own = [new(0, 1), new(1, 2)] };
        var wide = history with { ItemCount = 5, Answered = [.. history.Answered, new(3, 4)] };
        Suggestion[] closesACircle = [new(0, new Pair(0, 2), 0)];

        Assert.Equal(3, Ask(history, new Random(1), closesACircle, budget: 3)!.Value.High);
        Assert.Equal(new Pair(0, 2), Ask(wide, new Random(1), closesACircle, budget: 3));
    }

    [Theory]
    [InlineData(true, 9)]
    [InlineData(false, 0)]
    public void An_item_that_an_expert_has_often_met_is_left_to_others_if_there_are_any(bool hasOthers, int asked)
    {
        Pair[] own = [.. Enumerable.Range(1, 10).Select(item => new Pair(0, item)), new(10, 11), new(1, 2)];
        var history = new QuestionHistory(12, [.. own, .. hasOthers ? own : []]) { Own = own };
        Suggestion[] suggestions = [new(0, new Pair(0, 11), 0) { Gain = 3 }, new(0, new Pair(9, 11), 0) { Gain = 1 }];

        Assert.Equal(new Pair(asked, 11), Ask(history, new Random(1), suggestions));
    }

    [Fact]
    public void Suggestions_go_where_the_goal_is_in_doubt()
    {
        // Two close races, one for first place and one for last, measured equally well.
        double[] x = [3, 2.9, 1.5, 0.02, 0];
        var panel = new Panel(
            5, RandomPanels.AllPairs(5).Select(p => new Judgment(p.A, p.B, Math.Exp(x[p.A] - x[p.B]))));
        var outcome = new Study(panel).Solve();

        Assert.Equal(new Pair(0, 1), AdaptiveQuestions.Suggest(outcome, new Goal(Top: 1)).First().Pair);
        Assert.Equal(new Pair(3, 4), AdaptiveQuestions.Suggest(outcome, new Goal(Top: 4)).First().Pair);
        var all = AdaptiveQuestions.Suggest(outcome, new Goal()).Select(suggestion => suggestion.Pair).ToList();
        Assert.Equal([new Pair(3, 4), new Pair(0, 1)], all[..2]);
        Assert.Equal((10, 10), (all.Count, all.Distinct().Count()));
    }

    private static Dictionary<int, QuestionHistory> Flat(QuestionHistory history) => new() { [0] = history };

    private static Pair? Ask(
        QuestionHistory history, Random random, Suggestion[]? suggestions = null, int? budget = null) =>
        NextQuestion.Choose(Flat(history), random, suggestions, budget) is var (_, a, b) ? new Pair(a, b) : null;
}
