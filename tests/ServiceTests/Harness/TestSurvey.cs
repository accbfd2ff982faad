using System.Text.Json;
using System.Text.Json.Nodes;
using Steelyard.Contracts;
using Steelyard.Pairwise;

namespace Steelyard.ServiceTests.Harness;

public sealed record Answer(string A, string B, double Ratio, double Weight = 1, string? Criterion = null)
{
    public string? Comment { get; init; }

    public double? Seconds { get; init; }
}

/// <summary>A survey, with its items known by name.</summary>
public sealed record TestSurvey(Caller Organiser, Guid Id, Dictionary<string, Guid> Items)
{
    public static readonly Answer[] Paper = [new("A", "D", 2), new("C", "D", 2), new("B", "C", 3)];

    public string Path => $"/api/v1/surveys/{Id}";

    public static Task<TestSurvey> CreateAsync(Caller organiser, IEnumerable<string> items, object? options = null) =>
        CreateFromAsync(organiser, new { title = "A test", items, options });

    /// <summary>Criteria are then among <see cref="Items"/> too.</summary>
    public static async Task<TestSurvey> CreateFromAsync(Caller organiser, object request)
    {
        var created = (await organiser.PostAsync("/api/v1/surveys", request)).Is(201);
        var ids = created.Json["items"]!.AsArray().Concat(created.Json["criteria"]!.AsArray())
            .ToDictionary(item => $"{item!["name"]}", item => (Guid)item!["id"]!);
        return new TestSurvey(organiser, Guid.Parse(created["id"]), ids);
    }

    /// <summary>Waits until the ranking passes a check.</summary>
    public Task RankingAsync(Action<RankingDocument> check) => Eventually.HoldsAsync(async () =>
        check((await Organiser.GetAsync($"{Path}/ranking")).Is(200).As<RankingDocument>()));

    public Task AnalysisAsync(Action<AnalysisDocument> check) => Eventually.HoldsAsync(async () => check(
        (await Organiser.GetAsync($"{Path}/ranking/analysis")).Is(200)
            .Json["analysis"].Deserialize<AnalysisDocument>(JsonSerializerOptions.Web)!));

    public async Task<TestExpert> InviteAsync(string name = "Expert", double? weight = null, string? group = null)
    {
        var invited = (await Organiser.PostAsync($"{Path}/experts", new { name, weight, group })).Is(201);
        return new TestExpert(this, invited["id"], new Caller(Organiser.Address, invited["token"]), invited["link"]);
    }

    public async Task<List<JsonNode>> ExpertsAsync() =>
        [.. (await Organiser.GetAsync($"{Path}/experts")).Is(200).Json["entries"]!.AsArray().OfType<JsonNode>()];

    public async Task SetStateAsync(string state) => (await Organiser.PutAsync($"{Path}/state", new { state })).Is(200);

    /// <summary>Waits until the ranking is the one that the library gives for exactly these answers.</summary>
    public Task ReachesAsync(params Answer[] answers) => RankingAsync(ranking => AssertRanks(answers, ranking));

    public void AssertRanks(Answer[] answers, RankingDocument ranking)
    {
        var names = Items.Keys.ToList();
        var judgments = answers.Select(
            (given, i) => new Judgment(names.IndexOf(given.A), names.IndexOf(given.B), given.Ratio, i));
        var graph = new Panel(names.Count, judgments, answers.Select(answer => answer.Weight)).Graph;

        Assert.Equal(answers.Length, ranking.Answers);
        Assert.Equal(graph.IsConnected ? RankingStatus.Ranked : RankingStatus.Disconnected, ranking.Status);
        Assert.Equal(graph.Components.Select(members => members.Select(item => names[item])), ranking.Components);
        Assert.Equal(graph.IsConnected ? names.Count : 0, ranking.Items.Count);
        var weights = graph.IsConnected ? GeometricMeanMethod.Solve(graph).Weights : [];
        Assert.All(ranking.Items, item => Assert.Equal(weights[names.IndexOf(item.Name)], item.Weight, 1e-12));
    }
}

public sealed record TestExpert(TestSurvey Survey, string Id, Caller Caller, string Link)
{
    public Task<Reply> SendAsync(Answer answer, string? key = null) => Caller.PostAsync(
        $"{Survey.Path}/answers",
        new
        {
            a = Survey.Items[answer.A],
            b = Survey.Items[answer.B],
            ratio = answer.Ratio,
            comment = answer.Comment,
            seconds = answer.Seconds,
            criterion = answer.Criterion is null ? (Guid?)null : Survey.Items[answer.Criterion],
        },
        key);

    /// <returns>The id of the last answer.</returns>
    public async Task<string> AnswerAsync(params Answer[] answers)
    {
        var id = "";
        foreach (var answer in answers)
        {
            id = (await SendAsync(answer)).Is(201)["id"];
        }

        return id;
    }

    public Task<Reply> RetractAsync(string answerId) => Caller.DeleteAsync($"{Survey.Path}/answers/{answerId}");

    public async Task<JsonArray> AnswersAsync() =>
        (await Caller.GetAsync($"{Survey.Path}/answers")).Is(200).Json["entries"]!.AsArray();

    /// <summary>The next question, with an answer ready to send; null when there is none.</summary>
    public async Task<Answer?> NextAsync()
    {
        var reply = await Caller.GetAsync($"{Survey.Path}/next-question");
        return reply.Status == 204
            ? null
            : new(
                $"{reply.Is(200).Json["a"]!["name"]}",
                $"{reply.Json["b"]!["name"]}",
                2,
                1,
                (string?)reply.Json["criterion"]?["name"]);
    }
}
