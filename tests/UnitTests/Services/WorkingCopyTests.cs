using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Steelyard.Contracts;
using Steelyard.Ranking.Solving;
using Steelyard.Ranking.Storage;
using Steelyard.Reports;

namespace Steelyard.UnitTests.Services;

public class WorkingCopyTests
{
    [Theory]
    [InlineData(1, "pooled")]
    [InlineData(2, "pooled")]
    [InlineData(3, "aij")]
    public void The_running_sums_give_the_ranking_of_all_the_answers_whatever_arrives_when(int seed, string aggregate)
    {
        var (random, surveyId, ranked) = (new Random(seed), Guid.NewGuid(), 0);
        var (items, experts, judgments) = (Ids(5), Ids(4), Ids(40));
        var options = new SurveyOptions { Aggregate = aggregate };
        var copy = new WorkingCopy(surveyId);
        copy.Define(Survey(surveyId, items) with { Options = options });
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

            var found = copy.Load(everyAnswer: false)!.FromSums!();
            AssertSame(new RankingReport(copy.Load(everyAnswer: true)!.EveryAnswer!(), options).Preliminary(), found);
            ranked += found.Status == RankingStatus.Ranked ? 1 : 0;
        }

        Assert.InRange(ranked, 500, 1000);
    }

    [Fact]
    public void The_sums_give_a_hierarchys_ranking_before_and_after_it_is_linked()
    {
        var (surveyId, expert, items, criteria) = (Guid.NewGuid(), Guid.NewGuid(), Ids(3), Ids(2));
        var copy = new WorkingCopy(surveyId);
        copy.Define(Survey(surveyId, items) with
        {
            Criteria =
            [
                new(surveyId, "Goal", criteria, null, false),
                new(criteria[0], "Price", null, [3, 1, 2], LowerIsBetter: true),
                new(criteria[1], "Taste", null, null, false),
            ],
        });
        copy.Apply(new ExpertCopy(expert, surveyId, 0, 1, 1, null, false, false));
        (Guid?, Guid, Guid)[] pairs =
            [(criteria[1], items[0], items[1]), (null, criteria[0], criteria[1]), (criteria[1], items[2], items[1])];

        var statuses = pairs.Select(pair =>
        {
            copy.Apply(new JudgmentCopy(Guid.NewGuid(), surveyId, 0, expert, 1, pair.Item1, pair.Item2, pair.Item3, 3));
            var found = copy.Load(everyAnswer: false)!.FromSums!();
            AssertSame(new RankingReport(copy.Load(everyAnswer: true)!.EveryAnswer!(), new()).Preliminary(), found);
            return found.Status;
        });

        Assert.Equal([RankingStatus.Disconnected, RankingStatus.Disconnected, RankingStatus.Ranked], statuses);
    }

    [Fact]
    public void A_new_expert_is_no_edit_but_an_exclusion_or_a_new_definition_is()
    {
        var surveyId = Guid.NewGuid();
        var (copy, survey) = (new WorkingCopy(surveyId), Survey(surveyId, Ids(2)));
        var expert = new ExpertCopy(Guid.NewGuid(), surveyId, 0, 1, 1, null, false, false);
        Action[] changes =
        [
            () => copy.Define(survey),
            () => copy.Apply(expert),
            () => copy.Apply(expert with { Revision = 2, IsExcluded = true }),
            () => copy.Define(survey with { Revision = 2 }),
        ];

        Assert.Equal([1, 1, 2, 3], changes.Select(change =>
        {
            change();
            return copy.Load(everyAnswer: false)!.Edits;
        }));
    }

    private static Guid[] Ids(int count) => [.. Enumerable.Range(0, count).Select(_ => Guid.NewGuid())];

    private static SurveyDefined Survey(Guid id, Guid[] items) =>
        new(id, 1, "T", [.. items.Select(item => new SurveyItem(item, $"{item}"))], new([], null));

    /// <summary>In all but the consistency, which the sums cannot tell, and the order of items that tie.</summary>
    private static void AssertSame(RankingDocument whole, RankingDocument fromSums)
    {
        var unknown = new RankingConsistency(null, null);
        Assert.Equal(unknown, fromSums.Consistency);
        Assert.Equal(whole.Items.Count, fromSums.Items.Count);
        Assert.All(fromSums.Items, item =>
            Assert.Equal(whole.Items.Single(i => i.Name == item.Name).Weight, item.Weight, 1e-9));
        Assert.Equal(Rest(whole), Rest(fromSums));

        string Rest(RankingDocument ranking) => Regex.Replace(
            JsonSerializer.Serialize(ranking with
            {
                Items = [],
                Consistency = unknown,
                Criteria = [.. ranking.Criteria.Select(criterion => criterion with { Consistency = unknown })],
            }),
            @"(?<=:)\d\.\d+",
            number => $"{double.Parse(number.Value, CultureInfo.InvariantCulture):F9}");
    }
}
