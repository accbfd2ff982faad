using Steelyard.Contracts;
using Steelyard.Ranking.Solving;
using Steelyard.Ranking.Storage;

namespace Steelyard.UnitTests.Services;

public class WorkingCopyTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_running_sums_give_the_weights_of_all_the_answers_whatever_arrives_when(int seed)
    {
        var (random, surveyId, ranked) = (new Random(seed), Guid.NewGuid(), 0);
        var (items, experts, judgments) = (Ids(5), Ids(4), Ids(40));
        var copy = new WorkingCopy(surveyId);
        copy.Define(new(surveyId, 1, "T", [.. items.Select(id => new SurveyItem(id, $"{id}"))], new([], null)));
        for (var step = 1; step <= 1000; step++)
        {
            var (j, revision) = (random.Next(judgments.Length), Math.Max(1, step - random.Next(50)));
            var (expert, a, b) = (experts[j % 4], items[j % 5], items[(j % 5 + 1 + j / 10) % 5]);
            if (random.Next(20) == 0)
            {
                var weight = Math.Pow(10, random.Next(-6, 7));
                copy.Apply(new ExpertCopy(expert, surveyId, 0, revision, weight, null, random.Next(4) == 0, false));
            }

            var ratio = random.Next(4) == 0 ? (double?)null : Math.Exp(random.NextDouble() * 4 - 2);
            copy.Apply(new JudgmentCopy(judgments[j], surveyId, 0, expert, revision, null, a, b, ratio));

            var loaded = copy.Load(_ => true)!;
            var (whole, pooled) = (loaded.Whole!.Value, loaded.Pooled.Value);
            var expected = whole.Study.Solve().Synthesis?.Items.Weights ?? [];
            var found = pooled.Study.Solve().Synthesis?.Items.Weights ?? [];
            Assert.Equal(expected, found, (x, y) => Math.Abs(x - y) < 1e-9);
            Assert.Equal((whole.Study.JudgmentCount, whole.Study.Experts.Count), (loaded.Answers[0], loaded.Experts));
            Assert.Equal(whole.Warnings, pooled.Warnings);
            ranked += expected.Count > 0 ? 1 : 0;
        }

        Assert.InRange(ranked, 500, 1000);

        static Guid[] Ids(int count) => [.. Enumerable.Range(0, count).Select(_ => Guid.NewGuid())];
    }
}
