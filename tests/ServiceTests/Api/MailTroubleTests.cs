using SmtpServer.Protocol;
using Steelyard.ServiceTests.Compatibility;

namespace Steelyard.ServiceTests.Api;

/// <summary>Each test has its own mail server and its own Steelyard, since a fault holds up all mail.</summary>
public sealed class MailTroubleTests(Installations installations) : IDisposable
{
    private readonly ServeProcess _server = new();
    private readonly Mailbox _mailbox = new Mailbox().Start();
    private readonly string[] _addresses = [.. Enumerable.Range(0, 4).Select(_ => Mailbox.NewAddress())];

    public void Dispose() => _server.Dispose();

    [Theory]
    [InlineData("SQLite", 550, "5.4.5 Daily limit exceeded", "limit on sending")]
    [InlineData("PostgreSQL", 530, "5.7.0 Authentication required", "sign in")]
    public async Task No_invitation_is_lost_to_a_fault_of_the_senders_and_the_organiser_sees_why(
        string store, int code, string words, string shown)
    {
        var servers = store == "SQLite" ? null : (await installations.DistributedAsync()).Servers;
        await _server.StartAsync(
            new(_mailbox.SettingsFor(_server.Address).Concat(new Dumps(_server, servers, "mail").Settings)));
        var survey = await TestSurvey.CreateAsync(_server.Operator, ["A", "B"]);
        _mailbox.Refusal = new((SmtpReplyCode)code, words);
        await InviteAsync(survey);
        await AllShowAsync(survey, shown, isWaiting: true);

        // These are refused one by one, and given up.
        _mailbox.Refusal = new(SmtpReplyCode.MailboxUnavailable, "5.7.1 Not wanted");
        Assert.Equal("4", (await _server.Operator.PostAsync($"{survey.Path}/invitations/retry")).Is(202)["mailed"]);
        await AllShowAsync(survey, "550 5.7.1", isWaiting: false);

        _mailbox.Refusal = null;
        Assert.Equal("4", (await InviteAsync(survey, note: "Another note"))["mailed"]);
        foreach (var address in _addresses)
        {
            Assert.Contains("The first note", (await _mailbox.ReceiveAsync(address)).TextBody);
        }

        await Eventually.HoldsAsync(async () => Assert.All(
            await survey.ExpertsAsync(),
            expert => Assert.Equal("false", $"{expert["isMailWaiting"]}{expert["mailFault"]}")));
        Assert.Equal(4, (await InviteAsync(survey)).Json["repeated"]!.AsArray().Count);
    }

    [Fact]
    public async Task Letters_go_at_the_operators_pace()
    {
        await _server.StartAsync(new(_mailbox.SettingsFor(_server.Address)) { ["STEELYARD_SMTP_PER_MINUTE"] = "3" });
        var database = new Dumps(_server, servers: null, "");
        var survey = await TestSurvey.CreateAsync(_server.Operator, ["A", "B"]);

        // The minute that is being counted ends when the test says so.
        await database.SqlAsync("judgments", "UPDATE mail_states SET counted_from = '2999-01-01 00:00:00'");
        await InviteAsync(survey);
        await Eventually.HoldsAsync(async () => Assert.Equal(1L, await database.CountAsync("judgments", "letters")));
        await Task.Delay(TimeSpan.FromSeconds(2));
        Assert.Equal(3, _mailbox.Count);

        await database.SqlAsync("judgments", "UPDATE mail_states SET counted_from = '2001-01-01 00:00:00'");
        await Task.WhenAll(_addresses.Select(address => _mailbox.ReceiveAsync(address)));
    }

    private static Task AllShowAsync(TestSurvey survey, string fault, bool isWaiting) => Eventually.HoldsAsync(
        async () => Assert.All(await survey.ExpertsAsync(), expert =>
        {
            Assert.Contains(fault, $"{expert["mailFault"]}");
            Assert.Equal(isWaiting, (bool)expert["isMailWaiting"]!);
        }));

    private async Task<Reply> InviteAsync(TestSurvey survey, string note = "The first note")
    {
        var experts = _addresses.Select(email => new { name = "Simulated", email });
        return (await _server.Operator.PostAsync($"{survey.Path}/invitations", new { experts, byMail = true, note }))
            .Is(201);
    }
}
