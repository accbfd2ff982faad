using System.Text.Json;
using Steelyard.Contracts;
using Steelyard.Reports;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.UnitTests.Services;

public class MessagePartsTests
{
    [Fact]
    public void A_message_within_the_limit_goes_as_it_is()
    {
        var message = new CommandRejected(null, 400, new string('é', 1_999_000));

        Assert.Same(message, Assert.Single(MessageParts.Split(message)));
    }

    [Fact]
    public void A_larger_one_goes_in_parts_of_under_4_MiB_which_are_the_same_each_time()
    {
        var noise = new byte[7_000_000];
        new Random(1).NextBytes(noise);
        var message = new CommandRejected(null, 400, Convert.ToBase64String(noise));

        var parts = MessageParts.Split(message).Cast<MessagePart>().ToList();

        Assert.InRange(parts.Count, 3, 4);
        Assert.Equal(Enumerable.Range(1, parts.Count), parts.Select(part => part.Number));
        Assert.All(parts, part => Assert.InRange(JsonSerializer.SerializeToUtf8Bytes(part).Length, 0, 4 << 20));
        Assert.Equal(message, MessageParts.Join<CommandRejected>(parts.Select(part => part.Data)));
        Assert.Equal(parts[0].MessageId, ((MessagePart)MessageParts.Split(message).Last()).MessageId);
    }

    [Fact]
    public void What_only_the_services_may_read_stays_theirs_in_parts()
    {
        ExpertVersion[] experts = [.. Enumerable.Range(0, 100_000).Select(i => new ExpertVersion(Guid.NewGuid(), i))];

        var parts = MessageParts.Split(new RankingDiverged(Guid.NewGuid(), default, 1, experts)).ToList();

        var data = parts.Select(part => Assert.IsType<InternalPart>(part).Part.Data);
        Assert.Equal(experts, MessageParts.Join<RankingDiverged>(data).Experts);
    }

    [Fact]
    public void A_brief_analysis_keeps_those_whom_an_alert_names_and_then_the_most_influential()
    {
        var experts = Enumerable.Range(0, 1002)
            .Select(i => new ExpertAnalysis($"{i}", 1, [], null, [], new(false, i / 1e4, null, null)));
        var whole = new AnalysisDocument([], null, [], [], [.. experts], []) { Alerts = [new("", ["0"], "", "")] };

        var brief = BriefAnalysis.Of(whole)!;

        Assert.Equal(["1", "2"], whole.Experts.Except(brief.Experts).Select(expert => expert.Expert));
        Assert.Contains("1,002 experts", Assert.Single(brief.Warnings));
        Assert.Null(BriefAnalysis.Of(brief));
    }
}
