using Steelyard.Contracts;
using Steelyard.ServiceTests.Compatibility;
using Steelyard.ServiceTests.Files;

namespace Steelyard.ServiceTests.Api;

public sealed class LargePortfolioTests(Installations installations) : IDisposable
{
    private readonly ServeProcess _server = new();

    public void Dispose() => _server.Dispose();

    [Fact]
    public async Task A_portfolio_at_every_limit_is_funded_and_one_step_past_each_is_refused()
    {
        var servers = (await installations.DistributedAsync()).Servers;
        var broker = await servers.AddVirtualHostAsync("funds");
        await _server.StartAsync(new(new Dumps(_server, servers, "funds").Settings) { ["STEELYARD_BROKER"] = broker });
        var organiser = _server.Operator;
        string[] items = [.. Enumerable.Range(0, 1000).Select(i => $"P{i}")];
        var gain = new CriterionOutline("Gain")
        {
            Figures = items.Index().ToDictionary(item => item.Item, item => item.Index * 1e12),
            Points = [.. Enumerable.Range(0, 20).Select(i => new CurvePoint(1e15 * (2 * i - 19) / 19, i / 19.0))],
        };
        var fit = new CriterionOutline("Fit")
        {
            Levels = [.. Enumerable.Range(0, 12).Select(i => new LevelOutline($"L{i}", i / 11.0))],
        };
        var terms = new SurveyTerms
        {
            Costs = items.ToDictionary(name => name, _ => 3e11),
            Funds = 1e12,
            Rules = [.. items.Select((name, i) => new FundingRule("either", [name, items[i ^ 1]]))],
            Assignments = [.. items[..200].Select(name => new Assignment($"For {name}", [name]))],
        };
        var values = new Dictionary<string, double> { ["Gain"] = 1, ["Fit"] = 1 };
        var outline = new { title = "T", items, criteria = new[] { gain, fit }, values, terms };
        var survey = await TestSurvey.CreateFromAsync(organiser, outline);
        var conflicts = $"{survey.Path}/experts/{(await survey.InviteAsync("E0")).Id}/conflicts";
        (await organiser.PutAsync(conflicts, new { items = survey.Items.Values.Take(200) })).Is(204);

        var rows = Enumerable.Range(0, 2000).Select(i => $"E{i % 2},Fit,P{i / 2},L{(i < 1988 ? 0 : 11)}");
        (await survey.ImportAsync(string.Join('\n', rows.Prepend("expert,criterion,item,level")))).Is(200);

        await survey.RankingAsync(ranking =>
        {
            Assert.Equal(["P999", "P997", "P995"], ranking.Portfolio?.Funded);
            Assert.Equal(1800, ranking.Answers);
            Assert.Equal(3, ranking.Items.Sum(item => item.ChanceFunded ?? 0), 1e-9);
        });
        (await organiser.PutAsync(conflicts, new { items = survey.Items.Values.Take(201) })).IsProblem(400, "200");
        await RefusesAsync("1000", outline with { items = [.. items, "One more"] });
        await RefusesAsync(
            "2000", outline with { terms = terms with { Rules = [.. terms.Rules, new("must", ["P1"])] } });
        await RefusesAsync(
            "200", outline with { terms = terms with { Assignments = [.. terms.Assignments, new("G", ["P1"])] } });
        await RefusesAsync(
            "12", outline with { criteria = [gain, fit with { Levels = [.. fit.Levels, new("L", 0)] }] });

        async Task RefusesAsync(string limit, object changed) =>
            (await organiser.PutAsync($"{survey.Path}/outline", changed)).IsProblem(400, limit);
    }
}
