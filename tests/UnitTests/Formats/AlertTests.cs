using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Reports;
using Steelyard.UnitTests.Pairwise;

namespace Steelyard.UnitTests.Formats;

public class AlertTests
{
    private static readonly double[] Truth = [0.9, 0.5, 0.3, 0.1, 0, -0.2, -0.3, -0.5];

    private readonly Random _random = new(1);
    private readonly List<Judgment> _room;

    public AlertTests() => _room = _random.Room(Truth, experts: 8, each: 20);

    [Fact]
    public void An_honest_room_has_none()
    {
        var analysis = _room.Named().Analysis();

        Assert.Equal((0, 0, "robust"), (analysis.Alerts.Count, analysis.Camps.Count, analysis.Beside!.Aggregate));
    }

    [Theory]
    [InlineData("random-answers")]
    [InlineData("one-side")]
    [InlineData("always-same")]
    public void A_careless_expert_is_named_for_their_habit_and_still_counts(string code)
    {
        var careless = _random.Answers(8, Truth, 20)
            .Select(j => j with { Ratio = code switch { "one-side" => 2, "always-same" => 1, _ => _random.Tap() } });
        var named = _room.Concat(careless).ToList().Named();

        Assert.Equal(["e8"], Assert.Single(named.Analysis().Alerts, alert => alert.Code == code).Experts);
        Assert.Equal(9, new RankingReport(named, new()).Complete().Experts);
    }

    [Fact]
    public void Listing_the_winner_first_is_no_habit()
    {
        var some = _room.ConvertAll(j => j.Expert < 2 && j.Ratio < 1 ? new(j.B, j.A, 1 / j.Ratio, j.Expert) : j);

        Assert.Empty(some.Named().Analysis().Alerts);
    }

    [Fact]
    public void Only_enough_timed_answers_show_that_somebody_is_too_fast()
    {
        AnswerPace[] paces = [new(20, 0.8), new(3, 0.8), new(20, 4)];
        var named = _room.Named();
        var timed = named.Experts.Select((expert, i) => expert with { Pace = paces.ElementAtOrDefault(i) });
        named = named with { Experts = [.. timed] };

        var alert = Assert.Single(named.Analysis().Alerts);

        Assert.Equal(("too-fast", "e0"), (alert.Code, Assert.Single(alert.Experts)));
    }

    [Fact]
    public void An_expert_who_carries_the_leader_is_shown_from_both_sides()
    {
        var push = Enumerable.Range(0, 30).Select(i => i < 15 ? new(4, i % 4, 9, 8) : new Judgment(i % 4, 4, 0.11, 8));
        var named = _room.Concat(push).ToList().Named();

        var (ranking, alerts) = (new RankingReport(named, new()).Complete(), named.Analysis().Alerts);

        Assert.Equal(["robust-leader-differs", "leader-hangs-on-one", "outlying-expert"], alerts.Select(a => a.Code));
        Assert.Equal(("E", new OtherLeader("robust", "A")), (ranking.Items[0].Name, ranking.OtherLeader));
        Assert.StartsWith("E leads, but", ranking.Outlook!.Headline);
        Assert.Equal(
            new("pooled", "E"), new RankingReport(named, new() { Aggregate = "robust" }).Complete().OtherLeader);
    }

    [Theory]
    [InlineData(10_000, true)]
    [InlineData(10_001, false)]
    public void The_other_leader_is_sought_up_to_ten_thousand_items(int items, bool isSought)
    {
        var push = Enumerable.Range(0, 30).Select(i => i < 15 ? new(4, i % 4, 9, 8) : new Judgment(i % 4, 4, 0.11, 8));
        var lesser = Enumerable.Range(Truth.Length, items - Truth.Length)
            .Select(item => new Judgment(Truth.Length - 1, item, 2, Expert: item % 8));

        var ranking = new RankingReport(_room.Concat(push).Concat(lesser).ToList().Named(), new()).Complete();

        Assert.Equal((items, isSought), (ranking.Items.Count, ranking.OtherLeader is not null));
    }

    [Fact]
    public void Camps_come_with_their_rankings_and_with_what_divides_them()
    {
        double[] other = [Truth[^1], .. Truth[1..^1], Truth[0]];

        var analysis = _room.Concat(_random.Room(other, 5, 20, first: 8)).ToList().Named().Analysis();

        Assert.Contains("2 camps, of 8 and 5", Assert.Single(analysis.Alerts).Message);
        Assert.Equal(["A", "H"], analysis.Camps.Select(camp => camp.Items[0].Name));
        Assert.Equal(["A", "H"], analysis.Dividing.Take(2).Select(item => item.Name).Order());
        Assert.All(analysis.Camps, camp => Assert.True(camp.Consensus > analysis.Consensus + 0.2));
        Assert.NotEmpty(analysis.Disputes);
        Assert.All(analysis.Disputes, pair => Assert.True(pair.Experts >= 3));
    }

    [Fact]
    public void A_panels_good_ratio_does_not_hide_its_members_contradictions()
    {
        var named = Enumerable.Range(0, 40).SelectMany(e => _random.Answers(e, Truth, 20, noise: 1.1)).ToList().Named();

        Assert.InRange(new RankingReport(named, new()).Complete().Consistency.Cr!.Value, 0, 0.1);
        Assert.Contains(named.Analysis().Alerts, one => one is { Code: "inconsistent-experts", Experts.Count: > 20 });
    }

    [Fact]
    public void Many_nines_are_pointed_out_until_a_ceiling_is_set_and_not_where_larger_ratios_occur()
    {
        var bold = _random.Room([.. Truth.Select(x => 3 * x)], experts: 6, each: 20);
        var free = bold.Select((j, i) => i % 2 == 0 && j.Ratio == 9 ? j with { Ratio = 15 } : j).ToList();

        Assert.Contains(bold.Named().Analysis().Alerts, alert => alert.Code == "ceiling");
        Assert.DoesNotContain(bold.Named().Analysis(new() { Ceiling = 9 }).Alerts, alert => alert.Code == "ceiling");
        Assert.DoesNotContain(free.Named().Analysis().Alerts, alert => alert.Code == "ceiling");
    }
}
