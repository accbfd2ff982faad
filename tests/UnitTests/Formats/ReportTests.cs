using System.Text.Json;
using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Questions;
using Steelyard.Reports;
using Steelyard.UnitTests.Pairwise;

namespace Steelyard.UnitTests.Formats;

public class ReportTests
{
    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    [Fact]
    public void Aip_names_whom_it_left_out()
    {
        var ranking = Files.Study("expert,a,b,ratio\nP,A,B,2\nP,B,C,2\nQ,A,C,9\n").By(aggregate: "aip").Complete();

        Assert.Equal(["Q"], ranking.LeftOut);
        Assert.Contains("\"Q\"", Assert.Single(ranking.Warnings));
    }

    [Fact]
    public void Past_the_limit_for_intervals_the_weights_stand_and_the_limit_is_named()
    {
        var ring = Enumerable.Range(0, 1001).Select(i => $"n{i},n{(i + 1) % 1001},2").Prepend("a,b,ratio");

        var ranking = Files.Study(string.Join('\n', ring)).By().Complete();

        Assert.Equal((1001, null), (ranking.Items.Count, ranking.Uncertainty));
        Assert.Contains("1000 items", Assert.Single(ranking.Warnings));
    }

    // A failure here would leave a survey without a ranking, and NaN cannot even be written as JSON.
    [Theory, MemberData(nameof(Seeds))]
    public void The_wildest_answers_and_weights_allowed_give_a_sound_report(int seed)
    {
        var random = new Random(seed);
        for (var run = 0; run < 30; run++)
        {
            var named = WildStudy(random);
            var options = new SurveyOptions
            {
                Method = random.Next(3) == 0 ? "harker" : "geometric-mean",
                Aggregate = Options.Aggregates[random.Next(4)],
                SpeaksFor = Options.Audiences[random.Next(2)],
                Ceiling = random.GetItems<double?>([null, null, 10, 1e9], 1)[0],
                ExpectedExperts = random.GetItems<int?>([null, 9], 1)[0],
            };
            if (options.FaultFor(named.Study.Hierarchy) is not null)
            {
                continue;
            }

            var report = new RankingReport(named, options);

            var (ranking, analysis) = (report.Complete(), new AnalysisReport(report));

            JsonSerializer.Serialize((object[])[ranking, analysis.Document(), Matrices.Pack(named, analysis.Outcomes)]);
            Assert.All(ranking.Items, item => Assert.InRange(item.Weight, item.Low ?? 0, item.High ?? 1));
            if (ranking.Uncertainty is not null)
            {
                Assert.NotEmpty(AdaptiveQuestions.Suggest(report.Outcome, options.ToGoal()).ToList());
            }
        }
    }

    private static NamedStudy WildStudy(Random random)
    {
        var (n, experts) = (random.Next(2, 8), random.Next(1, 6));
        var leaf = new Node([.. Enumerable.Range(0, n).Select(Child.Item)]);
        var hierarchy = new Hierarchy(
            n, random.Next(2) == 0 ? [leaf] : [new([Child.Node(1), Child.Node(2)]), leaf, leaf]);
        var (ratioDigits, weightDigits) = (random.GetItems([0, 1, 9], 1)[0], random.GetItems([0, 2, 3, 4, 6], 1)[0]);
        var judgments = hierarchy.Nodes.Index().SelectMany(
            node => random.ConnectedPairs(node.Item.Children.Count, random.Next(3 * n)),
            (node, p) => (node.Index, new Judgment(p.A, p.B, Extreme(ratioDigits), random.Next(experts))));
        var study = Study.Of(
            hierarchy, judgments, [.. Enumerable.Range(0, experts).Select(_ => Extreme(weightDigits))]);
        return new NamedStudy(
            study,
            Named(n),
            Named(hierarchy.Nodes.Count),
            [.. Named(experts).Select(e => new NamedExpert(e, "All"))],
            []);

        double Extreme(int digits) => Math.Pow(10, digits * random.Next(-1, 2));

        static string[] Named(int count) => [.. Enumerable.Range(0, count).Select(i => $"{i}")];
    }
}
