using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Reports;
using Steelyard.UnitTests.Pairwise;

namespace Steelyard.UnitTests.Formats;

public class OutlookTests
{
    private readonly Random _random = new(1);

    [Theory]
    [InlineData("2 0 0 0 -2", "A is first.", "Places 2 to 4 are too close to call.")]
    [InlineData("2 1 0 -1", "A is first.", "Every place is clear.")]
    [InlineData("1.01 1 0 0", "A leads, but B could be first.", "Places 1–2 and 3–4 are too close to call.")]
    [InlineData("0.01 0 0 0 0", "A leads, but 4 others could be first.", "No place is certain.")]
    [InlineData("1 1 0", "A and B share first place.", "Places 1 and 2 are too close to call.")]
    public void The_headline_says_what_is_known(string logs, string headline, string detail)
    {
        var x = logs.Split(' ').Select(double.Parse).ToArray();
        var judgments = Enumerable.Range(0, 4).SelectMany(
            _ => RandomPanels.AllPairs(x.Length), (e, p) => new Judgment(p.A, p.B, Math.Exp(x[p.A] - x[p.B]), e));

        var outlook = Of(judgments.ToList().Named());

        Assert.Equal((headline, detail), (outlook.Headline, outlook.Detail));
    }

    [Fact]
    public void One_expert_of_six_claims_nothing()
    {
        var named = _random.Room([3, 0, -1, -2], experts: 1, each: 16).Named() with { IsTakingAnswers = true };

        var invited = Of(named, new() { Top = 1, ExpectedExperts = 6 });
        var open = Of(named with { Turnout = new() { IsOpen = true } }, new() { Top = 1 });

        Assert.Equal(("A leads so far.", "finishing", 5 * 4), (invited.Headline, invited.Need, invited.AnswersLeft));
        Assert.Equal(("more-experts", true), (open.Need, open.MoreExperts >= 2));
        Assert.Equal("nothing", Of(named, new() { Top = 1 }).Need);
    }

    [Fact]
    public void What_would_help_depends_on_what_the_panel_can_still_give()
    {
        var named = _random.Room([0.15, 0, -1, -1], experts: 4, each: 5).Named();
        var goal = new SurveyOptions { Top = 1, Tolerance = 0.1 };

        var more = Of(named, goal);

        Assert.Equal(("more-experts", 0), (more.Need, more.AnswersLeft));
        Assert.Equal("finishing", Of(named, goal with { ExpectedExperts = 4 + more.MoreExperts }).Need);
        Assert.Contains("may settle", Of(named, goal with { ExpectedExperts = 4 + more.MoreExperts }).Advice);
        Assert.DoesNotContain("may settle", Of(named, goal with { ExpectedExperts = 3 + more.MoreExperts }).Advice);
    }

    [Fact]
    public void Where_nothing_within_reach_would_help_it_says_why()
    {
        var view = _random.View(10);
        List<Judgment> split = [.. _random.Room(view, 6, 14), .. _random.Room([.. view.Select(x => -x)], 6, 14, 6)];
        var tied = _random.Room([2, 2, 0, 0, 0, -2], experts: 12, each: 10);

        Assert.Equal("disagreement", Of(split.Named()).Need);
        Assert.Equal("ties", Of(tied.Named(), new() { Tolerance = 0 }).Need);
    }

    [Fact]
    public void A_committee_is_never_told_to_grow()
    {
        var named = _random.Room([.. Enumerable.Range(0, 12).Select(i => i == 0 ? 0.3 : -0.3 * i)], 4, 14).Named();

        var outlook = Of(named, new() { Top = 1, Tolerance = 0, SpeaksFor = "panel" });

        Assert.Null(outlook.MoreExperts);
        Assert.Contains(outlook.Need, new[] { "nothing", "more-answers" });
    }

    [Fact]
    public void A_file_with_no_expert_column_says_what_that_assumes()
    {
        var once = Files.Study("a,b,ratio\nA,B,2\nB,C,3\nA,C,4\n").By().Complete();
        var repeated = Files.Study("a,b,ratio\nA,B,2\nB,A,3\n").By().Complete();

        Assert.Contains("as one person's", once.Uncertainty!.Meaning);
        Assert.Empty(once.Warnings);
        Assert.Contains("add an expert column", Assert.Single(repeated.Warnings));
    }

    private static RankingOutlook Of(NamedStudy named, SurveyOptions? options = null) =>
        new RankingReport(named, options ?? new()).Complete().Outlook!;
}
