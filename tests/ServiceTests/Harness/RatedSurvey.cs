namespace Steelyard.ServiceTests.Harness;

/// <summary>Three items, under a rated criterion that counts three times as much as a measured one.</summary>
public sealed record RatedSurvey(TestSurvey Survey, Dictionary<string, Guid> Levels)
{
    public static Dictionary<string, double> Each(params double[] figures) =>
        figures.Index().ToDictionary(figure => $"{(char)('A' + figure.Index)}", figure => figure.Item);

    public static async Task<RatedSurvey> CreateAsync(Caller organiser, object? terms = null)
    {
        var levels = new[] { ("Good", 1), ("Fair", 0.5), ("Poor", 0) }
            .Select(level => new { name = level.Item1, score = level.Item2 });
        var survey = await TestSurvey.CreateFromAsync(organiser, new
        {
            title = "A portfolio",
            items = "A B C".Split(),
            criteria = new object[] { new { name = "Fit", levels }, new { name = "Gain", figures = Each(-10, 0, 10) } },
            values = new Dictionary<string, double> { ["Fit"] = 3, ["Gain"] = 1 },
            terms,
        });
        var made = (await organiser.GetAsync(survey.Path)).Json["criteria"]![1]!["levels"]!.AsArray();
        return new(survey, made.ToDictionary(level => $"{level!["name"]}", level => (Guid)level!["id"]!));
    }

    public Task<Reply> SendAsync(TestExpert expert, string item, string level, string? key = null) =>
        expert.Caller.PostAsync(
            $"{Survey.Path}/ratings",
            new { criterion = Survey.Items["Fit"], item = Survey.Items[item], level = Levels[level] },
            key);

    /// <summary>Invites an expert, who gives A, B and C these levels.</summary>
    public async Task<TestExpert> RateAsync(string name, string levels)
    {
        var expert = await Survey.InviteAsync(name);
        foreach (var (item, level) in "A B C".Split().Zip(levels.Split()))
        {
            (await SendAsync(expert, item, level)).Is(201);
        }

        return expert;
    }

    /// <summary>Waits for these overall scores of A, B and C.</summary>
    public Task ScoresAsync(params double[] scores) => Survey.RankingAsync(ranking => Assert.Equal(
        scores, ranking.Items.OrderBy(item => item.Name).Select(item => Math.Round(item.Score!.Value, 6))));
}
