using Steelyard.Contracts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Surveys;

namespace Steelyard.UnitTests.Services;

public class AnswerRulesTests : RulesFixture
{
    [Fact]
    public void An_answer_revises_the_experts_earlier_one_either_way_round()
    {
        var first = Send(Ratio("AB", 2) with { Comment = "  Plainly. " }).Answer!;
        var second = Assert.Single(Send(Ratio("BA", 5)).Entries);
        var other = Assert.Single(Send(Ratio("AC", 3)).Entries);

        Assert.Equal((1, "Plainly.", Now), (first.Revision, first.Comment, first.RecordedAt));
        Assert.Equal((first.JudgmentId, 2, Pair("BA")), (second.JudgmentId, second.Revision, second.Pair()));
        Assert.Equal(1, other.Revision);
        Assert.Equal([3, 5], InForce());
    }

    [Fact]
    public void A_skip_retracts_the_answer_and_a_new_answer_ends_the_skip()
    {
        Send(Ratio("AB", 2));

        var skipped = Send(new Response.Skip(Pair("BA")));
        Assert.Empty(InForce());
        Assert.Equal([skipped.SkipId!.Value], Expert.Skips);

        Assert.Equal(3, Send(Ratio("AB", 4)).Answer!.Revision);
        Assert.Empty(Expert.Skips);
    }

    [Fact]
    public void A_skip_that_is_sent_again_leaves_a_newer_answer_alone()
    {
        var skip = new Response.Skip(Pair("AB")) { Key = "skip" };
        var first = Send(skip);
        Send(Ratio("AB", 3));

        var again = Send(skip);

        Assert.Equal((true, first.SkipId), (again.IsRepeat, again.SkipId));
        Assert.Equal([3], InForce());
        Assert.Empty(Expert.Skips);
    }

    [Fact]
    public void The_retraction_of_a_skip_that_is_sent_again_leaves_a_newer_skip_alone()
    {
        var skip = Send(new Response.Skip(Pair("AB"))).SkipId!.Value;
        var retraction = new Response.SkipRetraction(skip) { Key = "undo" };
        Send(retraction);
        Assert.Empty(Expert.Skips);
        Send(new Response.Skip(Pair("AB")));

        Assert.True(Send(retraction).IsRepeat);
        Assert.Single(Expert.Skips);
    }

    [Fact]
    public void A_used_key_gets_the_first_reply_whatever_it_comes_with_and_whatever_has_changed()
    {
        var answer = Send(Ratio("AB", 2) with { Key = "one" }).Answer;
        var skip = Send(new Response.Skip(Pair("AC")) { Key = "two" }).SkipId;
        Survey.State = SurveyState.Closed;

        Assert.Equal(answer, Send(Ratio("AA", -1) with { Key = "one" }).Answer);
        Assert.Equal(skip, Send(new Response.Skip(Pair("CC")) { Key = "two" }).SkipId);
        Assert.Single(Expert.Entries);
    }

    [Fact]
    public void A_key_belongs_to_one_kind_of_response()
    {
        Send(new Response.Skip(Pair("AB")) { Key = "same" });
        var answer = Send(Ratio("AB", 2) with { Key = "same" }).Answer!;
        Assert.Equal([2], InForce());

        Send(new Response.Retraction(answer.Id) { Key = "same" });
        Assert.Empty(InForce());
    }

    [Fact]
    public void A_retraction_takes_only_the_answer_that_it_names()
    {
        var replaced = Send(Ratio("AB", 2)).Answer!;
        var last = Send(Ratio("AB", 3)).Answer!;

        AssertRefused(new Response.Retraction(replaced.Id), 409, "replaced");
        AssertRefused(new Response.Retraction(Guid.NewGuid()), 404, "no such answer");
        var retraction = Assert.Single(Send(new Response.Retraction(last.Id)).Entries);
        Assert.Empty(InForce());
        AssertRefused(new Response.Retraction(retraction.Id), 404, "no such answer");

        Send(Ratio("AB", 4));
        Assert.Empty(Send(new Response.Retraction(last.Id)).Entries);
        Assert.Equal([4], InForce());
    }

    [Fact]
    public void Nothing_changes_from_the_moment_of_the_deadline_or_in_a_draft()
    {
        Survey.Deadline = Now.AddTicks(1);
        var answer = Send(Ratio("AB", 2)).Answer!;
        var skip = Send(new Response.Skip(Pair("AC"))).SkipId!.Value;
        Response[] changes =
        [
            Ratio("BC", 2), new Response.Skip(Pair("BC")), new Response.Retraction(answer.Id),
            new Response.SkipRetraction(skip), Imported("BC", 2),
        ];

        Survey.Deadline = Now;
        Assert.All(changes, change => AssertRefused(change, 409, "closed"));
        Survey.State = SurveyState.Draft;
        Assert.All(changes, change => AssertRefused(change, 409, "draft"));
    }

    [Fact]
    public void What_is_no_answer_is_refused_with_its_cause()
    {
        var stranger = Guid.NewGuid();

        Assert.All([0, -3, 1e10, double.NaN], value => AssertRefused(Ratio("AB", value), 400, "1e-9 to 1e9"));
        AssertRefused(Ratio("AA", 2), 400, "itself");
        AssertRefused(new Response.Skip(Pair("AA")), 400, "itself");
        AssertRefused(new Response.Ratio(Pair("AB") with { B = stranger }, 2), 400, $"no item {stranger}");
        AssertRefused(new Response.Ratio(Pair("AB") with { Criterion = stranger }, 2), 400, "not asked");
        AssertRefused(new Response.Skip(Pair("AB"), new string('x', 2001)), 400, "comment");
    }

    [Fact]
    public void A_criterion_may_be_left_out_only_where_one_alone_weighs_the_pair()
    {
        Guid[] criteria = [.. "XYZ".Select(_ => Guid.NewGuid())];
        Survey.Items.AddRange(
            criteria.Zip("XYZ", (id, c) => new Item { Id = id, Name = $"{c}", Role = ItemRole.Criterion }));
        Survey.Criteria =
        [
            new(Survey.Id, "Goal", criteria, null, false),
            new(criteria[0], "X", null, null, false),
            new(criteria[1], "Y", null, null, false),
            new(criteria[2], "Z", null, Values: [1, 2, 3], false),
        ];

        Assert.Null(Send(Ratio("XY", 2)).Answer!.CriterionId);
        AssertRefused(Ratio("AB", 2), 400, "Several criteria");
        AssertRefused(new Response.Ratio(Pair("AB") with { Criterion = criteria[2] }, 2), 400, "not asked");
        Send(new Response.Ratio(Pair("AB") with { Criterion = criteria[0] }, 3));
        Send(new Response.Ratio(Pair("AB") with { Criterion = criteria[1] }, 4));
        Assert.Equal([2, 3, 4], InForce());
    }

    [Fact]
    public void An_answer_about_a_retired_item_is_kept_for_its_return()
    {
        Survey.Items[2].Role = ItemRole.Retired;
        var whileRetired = Send(Ratio("AC", 2)).Answer!;

        Survey.Items[2].Role = ItemRole.Item;

        Assert.Equal(whileRetired.JudgmentId, Send(Ratio("AC", 3)).Answer!.JudgmentId);
    }

    [Fact]
    public void A_file_keeps_what_it_repeats_and_replaces_the_rest_of_the_pair()
    {
        Send(new Response.Skip(Pair("AB")));
        var first = Send(Imported("AB", 2, 3, 4)).Entries;
        Assert.Equal([2, 3, 4], first.OrderBy(entry => entry.RecordedAt).Select(entry => entry.Ratio));
        Assert.Empty(Expert.Skips);

        Assert.Empty(Send(Imported("BA", 0.25, 0.333333333333333, 0.5)).Entries);

        var changes = Send(Imported("AB", 3, 7)).Entries;
        Assert.Equal(
            [(first[0].JudgmentId, 7), (first[2].JudgmentId, null)],
            changes.Select(entry => (entry.JudgmentId, entry.Ratio)));
        Assert.Equal([3, 7], InForce());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Whatever_is_sent_and_resent_the_experts_last_word_holds_and_revisions_have_no_gaps(int seed)
    {
        var random = new Random(seed);
        var lastWords = new Dictionary<string, double[]>();
        List<Response> sent = [];
        for (var step = 0; step < 200; step++)
        {
            var pair = random.GetItems(["AB", "AC", "BC"], 1)[0];
            var ratios = lastWords[pair] = random.GetItems([2.0, 3, 4], random.Next(4));
            var response = ratios switch
            {
                [] => new Response.Skip(Pair(pair)) { Key = $"{step}" },
                [var one] => Ratio(pair, one) with { Key = $"{step}" },
                _ => (Response)Imported(pair, ratios),
            };
            Send(response);
            sent.AddRange(response.Key is null ? [] : [response]);
            Assert.All(sent.TakeLast(random.Next(9)), earlier => Assert.True(Send(earlier).IsRepeat));

            Assert.Equal(lastWords.Values.SelectMany(word => word).Order(), InForce());
            Assert.Equal(lastWords.Values.Count(word => word is []), Expert.Skips.Distinct().Count());
        }

        Assert.All(
            Expert.Entries.GroupBy(entry => entry.JudgmentId, entry => (int)entry.Revision),
            revisions => Assert.Equal(Enumerable.Range(1, revisions.Count()), revisions));
    }
}
