using Steelyard.Pairwise;
using Steelyard.Pairwise.Questions;

namespace Steelyard.UnitTests.Pairwise;

public class BalancedQuestionsTests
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

        var onTheLeft = Enumerable.Range(0, 200).Count(_ => BalancedQuestions.Next(history, random)!.Value.A == 2);

        Assert.InRange(onTheLeft, 70, 130);
    }

    private static Pair? Ask(QuestionHistory history, Random random) =>
        BalancedQuestions.Next(history, random) is var (a, b) ? new Pair(a, b) : null;
}
