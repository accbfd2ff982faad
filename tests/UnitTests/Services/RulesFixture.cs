using Microsoft.AspNetCore.Http;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Surveys;

namespace Steelyard.UnitTests.Services;

/// <summary>A survey of A, B and C, and one expert whose responses are decided and remembered.</summary>
public abstract class RulesFixture
{
    protected static readonly DateTime Now = new(2030, 1, 1, 12, 0, 0, DateTimeKind.Utc);

    private protected Survey Survey { get; } = new()
    {
        OwnerId = null,
        Title = "Simulated",
        Options = new(),
        CreatedAt = Now,
        Items = [.. "ABC".Select((name, place) => new Item { Name = $"{name}", Position = place })],
    };

    private protected ExpertState Expert { get; set; }

    protected RulesFixture() => Expert = new(Guid.NewGuid(), Survey.Id, [], [], []);

    private protected AskedPair Pair(string names) => new(null, IdOf(names[0]), IdOf(names[1]));

    protected Guid IdOf(char name) => Survey.Items.Single(item => item.Name[0] == name).Id;

    private protected Response.Ratio Ratio(string names, double value) => new(Pair(names), value);

    private protected Response.Imported Imported(string names, params double[] values) =>
        new([.. values.Select((value, row) => (row, (Response.Answer)Ratio(names, value)))]);

    private protected Decision Send(Response response)
    {
        var decision = AnswerRules.Decide(new SurveySnapshot(Survey), Expert, response, Now);
        Expert = Expert.After(decision);
        return decision;
    }

    protected IEnumerable<double> InForce() =>
        LogEntry.LatestOf(Expert.Entries).Values.Select(entry => entry.Ratio).OfType<double>().Order();

    private protected void AssertRefused(Response response, int status, string cause)
    {
        var refusal = Assert.Throws<BadHttpRequestException>(() => Send(response));
        Assert.Equal(status, refusal.StatusCode);
        Assert.Contains(cause, refusal.Message);
    }
}
