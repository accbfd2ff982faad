using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Questions;
using Steelyard.Pairwise.Solving;

namespace Steelyard.UnitTests.Pairwise;

public class SolverCacheTests
{
    private const int N = 130;

    private readonly Random _random = new(1);
    private readonly SolverCache _cache = new();

    [Theory]
    [InlineData(1, Aggregation.Pooled)]
    [InlineData(2, Aggregation.Pooled)]
    [InlineData(30, Aggregation.Pooled)]
    [InlineData(60, Aggregation.Aij)]
    public void Answers_revisions_and_retractions_need_one_factorisation(int experts, Aggregation aggregation)
    {
        var judgments = Judgments(experts);
        double[] weights = [.. Enumerable.Range(1, experts).Select(expert => 1 + expert / 7.0)];
        Action[] changes =
        [
            () => { },
            () => judgments.Add(new(3, 4, 2)),
            () => judgments[200] = judgments[200] with { Ratio = 9 },
            () => judgments.RemoveAt(300),
            () => (judgments[400], judgments[500]) = (new(7, 9, 3), new(9, 8, 3)),
            judgments.Reverse,
        ];
        foreach (var change in changes)
        {
            change();
            AssertAsFresh(new Study(new Panel(N, judgments, weights)), aggregation);
        }

        Assert.Equal(1, _cache.Factorisations);
    }

    [Fact]
    public void Many_changes_or_other_items_start_it_afresh()
    {
        AssertAsFresh(new Study(new Panel(N, Judgments())));
        AssertAsFresh(new Study(new Panel(N, Judgments())));
        AssertAsFresh(new Study(new Panel(N + 1, [.. Judgments(), new(0, N, 2)])));

        Assert.Equal(3, _cache.Factorisations);
    }

    [Fact]
    public void Retracting_nearly_all_of_a_bridge_starts_it_afresh()
    {
        Judgment[] linked = [.. Judgments(), new(0, N, 2, Expert: 1)];
        AssertAsFresh(new Study(new Panel(N + 1, [.. linked, new(0, N, 3)], [1, 1e-5])));
        AssertAsFresh(new Study(new Panel(N + 1, linked, [1, 1e-5])));

        Assert.Equal(2, _cache.Factorisations);
    }

    [Fact]
    public void An_inverse_that_has_drifted_is_noticed()
    {
        var judgments = Judgments();
        _cache.InverseOf(0, new Panel(N, judgments).Graph).H[5, 6] += 1e-9;
        for (var item = 1; item < 16; item++)
        {
            judgments.Add(new(0, item, 3));
            _cache.InverseOf(0, new Panel(N, judgments).Graph);
        }

        AssertAsFresh(new Study(new Panel(N, [.. judgments, new(1, 2, 3)])));

        Assert.Equal(2, _cache.Factorisations);
    }

    [Fact]
    public void An_earlier_outcome_stays_right_after_the_cache_has_moved_on()
    {
        var judgments = Judgments();
        var study = new Study(new Panel(N, judgments));
        var earlier = Uncertainty.Of(study.Solve(cache: _cache))!;

        AssertAsFresh(new Study(new Panel(N, [.. judgments, new(1, 2, 3)])));

        Assert.Equal(Uncertainty.Of(study.Solve())!.OfRatio(1, 2).Low, earlier.OfRatio(1, 2).Low, 1e-10);
    }

    [Fact]
    public void A_hundred_thousand_updates_leave_no_drift()
    {
        const int n = 16;
        List<Judgment> judgments = [.. _random.NoisyPanel(n, _random.ConnectedPairs(n, 20), experts: 1).Judgments];
        var inverse = new LaplacianInverse(new Panel(n, judgments).Graph);
        for (var update = 0; update < 100_000; update++)
        {
            var a = _random.Next(n);
            judgments[_random.Next(n, judgments.Count)] = new(a, (a + _random.Next(1, n)) % n, 2);
            Assert.True(inverse.TryMoveTo(new Panel(n, judgments).Graph));
        }

        var fresh = new LaplacianInverse(inverse.Graph!).H;
        Assert.All(
            RandomPanels.AllPairs(n), p => Assert.Equal(fresh.Between(p.A, p.B), inverse.H.Between(p.A, p.B), 1e-11));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(5)]
    public void Questions_from_kept_importance_are_nearly_as_useful_as_the_best(int? top)
    {
        var (judgments, goal, x) = (Judgments(), new Goal(top), _random.LogWeights(N));
        judgments = judgments.ConvertAll(j => Answer(j.A, j.B));
        var shares = new List<double>();
        for (var answer = 0; answer < 40; answer++)
        {
            var study = new Study(new Panel(N, judgments));
            var (asked, fresh) = (AdaptiveQuestions.Suggest(study.Solve(cache: _cache), goal).First(), study.Solve());
            var (h, q) = (fresh.Fits[0]!.Inverse.H, new PairImportance(fresh, goal).Q(0, fresh.Fits[0]!));
            shares.Add(Gain((asked.Pair.Low, asked.Pair.High)) / RandomPanels.AllPairs(N).Max(Gain));
            judgments.Add(Answer(asked.Pair.Low, asked.Pair.High));

            double Gain((int A, int B) pair) => q.Between(pair.A, pair.B) / (1 + h.Between(pair.A, pair.B));
        }

        Assert.Equal(1, shares[0], 1e-9);
        Assert.InRange(shares.Average(), 0.95, 1 + 1e-9);

        Judgment Answer(int a, int b) => new(a, b, Math.Exp(x[a] - x[b] + 1.4 * (_random.NextDouble() - 0.5)));
    }

    [Fact]
    public void A_new_goal_gets_its_own_questions()
    {
        var study = new Study(new Panel(N, Judgments()));
        foreach (var goal in new[] { new Goal(), new Goal(Top: 2) })
        {
            Assert.Equal(
                AdaptiveQuestions.Suggest(study.Solve(), goal).Take(5),
                AdaptiveQuestions.Suggest(study.Solve(cache: _cache), goal).Take(5));
        }
    }

    private List<Judgment> Judgments(int experts = 1) =>
        [.. _random.NoisyPanel(N, _random.ConnectedPairs(N, 7 * N), experts).Judgments];

    private void AssertAsFresh(Study study, Aggregation aggregation = Aggregation.Pooled)
    {
        var kept = Uncertainty.Of(study.Solve(null, aggregation, _cache))!.OfItems();
        var fresh = Uncertainty.Of(study.Solve(null, aggregation))!.OfItems();

        Assert.All(fresh.Zip(kept), two => Assert.Equal(two.First.Low, two.Second.Low, 1e-12));
    }
}
