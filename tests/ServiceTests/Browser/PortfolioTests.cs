using Microsoft.Playwright;
using Steelyard.Contracts;
using static Microsoft.Playwright.Assertions;

namespace Steelyard.ServiceTests.Browser;

public class PortfolioTests : Chromium
{
    private const int Funds = 2_000_000;

    private static readonly string[] Levels = ["Very poor", "Poor", "Fair", "Good", "Excellent"];

    private static readonly (string Name, int Cost, int Saving, int People)[] Projects =
    [
        .. Enumerable.Range(0, 40).Select(i =>
            ($"Simulated project {i}", 40_000 + i * 37 % 29 * 9_000, i * 11 % 17 * 5 - 30, i * 7 % 41 * 50)),
    ];

    [Fact]
    public async Task Forty_pasted_projects_are_rated_by_five_experts_and_the_best_set_is_funded()
    {
        var (organiser, caller) = await SetUpAsync();
        await FollowAsync(organiser, "New survey");
        await organiser.GetByLabel("Fund a portfolio").CheckAsync();
        await organiser.GetByLabel("Title").FillAsync("Next year's projects");
        var rows = Projects.Select(p => FormattableString.Invariant($"{p.Name}\t€{p.Cost:N0}\t{p.Saving}\t{p.People}"));
        await PasteAsync(organiser, "Items to fund", rows.Prepend("Project\tCost\tNet saving\tPeople served"));
        await Expect(organiser.GetByLabel("Net saving: Simulated project 0")).ToHaveValueAsync("-30");
        await organiser.GetByLabel("Funds", new() { Exact = true }).FillAsync("2,000,000");
        await PasteAsync(organiser, "Criteria", ["Public benefit", "Readiness", "Fit with the plan"]);
        await AssertAccessibleAsync(organiser);
        await Button(organiser, "Create survey").ClickAsync();
        await Button(organiser, "Open survey").ClickAsync();
        await Expect(Button(organiser, "Close survey")).ToBeVisibleAsync();
        var survey = new TestSurvey(caller, Guid.Parse(new Uri(organiser.Url).Segments[2].TrimEnd('/')), []);

        var asked = await Task.WhenAll(Enumerable.Range(0, 5).Select(async number =>
            await AnswerAllAsync(await OpenAsync((await survey.InviteAsync($"E{number}")).Link, true), number)));

        Assert.All(asked, count => Assert.InRange(count, 30, 60));
        RankingDocument last = null!;
        await survey.RankingAsync(ranking =>
        {
            Assert.Equal((asked.Sum(), false), (ranking.Answers, ranking.IsPreliminary));
            last = ranking;
        });
        var funded = Projects.IntersectBy(last.Portfolio!.Funded, project => project.Name).ToList();
        var weights = last.Items.ToDictionary(item => item.Name, item => item.Weight);
        Assert.InRange(funded.Sum(project => project.Cost), 0, Funds);
        Assert.Equal(BestValue(weights), funded.Sum(project => weights[project.Name]), 1e-9);

        await FollowAsync(organiser, "Funding");
        await ShowsAsync(organiser, $"Fund {funded.Count} of 40 items");
        await AssertAccessibleAsync(organiser);
        await PictureAsync("funding", path => organiser.ScreenshotAsync(new() { Path = path }));
        var left = Projects.Except(funded).Last().Name;
        await Button(organiser, "Add a rule").ClickAsync();
        await organiser.GetByRole(AriaRole.Checkbox, new() { Name = left, Exact = true }).CheckAsync();
        await AssertAccessibleAsync(organiser);
        await organiser.Locator("dialog").GetByText("Add", new() { Exact = true }).ClickAsync();
        await Expect(organiser.GetByRole(AriaRole.Row).Filter(new() { HasText = left }).Locator(".badge"))
            .ToHaveTextAsync(["Fund"]);

        await FollowAsync(organiser, "What if");
        var leader = organiser.Locator(".stacks .name").First;
        await Expect(leader).ToHaveTextAsync(last.Items[0].Name);
        await PictureAsync("what-if", path => organiser.ScreenshotAsync(new() { Path = path }));
        await organiser.GetByRole(AriaRole.Slider, new() { Name = "People served" }).FillAsync("100");
        await Expect(leader).ToContainTextAsync(Projects.MaxBy(project => project.People).Name);
        await AssertAccessibleAsync(organiser);
        await FollowAsync(organiser, "Items");
        await FollowAsync(organiser, "Edit the figures");
        var cost = organiser.GetByLabel("Cost: Simulated project 0");
        await Expect(cost).ToHaveValueAsync("40000");
        await AssertAccessibleAsync(organiser);

        await cost.FillAsync("41000");
        await FollowAsync(organiser, "Experts");
        await organiser.GoBackAsync();
        await Expect(cost).ToHaveValueAsync("41000");
        await Button(organiser, "Save figures").ClickAsync();
        await ShowsAsync(organiser, "Saved.");
        await organiser.ReloadAsync();
        await Expect(cost).ToHaveValueAsync("41000");
        await Expect(Button(organiser, "Discard")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Ratings_and_a_conflict_of_interest_wait_on_a_phone_with_no_connection()
    {
        var (_, caller) = await SetUpAsync();
        var rated = await RatedSurvey.CreateAsync(caller);
        await rated.RateAsync("Other", "Poor Poor Poor");
        (await caller.PutAsync($"{rated.Survey.Path}/options", new { isStrict = true, asksConflicts = true })).Is(200);
        var page = await OpenAsync((await rated.Survey.InviteAsync()).Link, onPhone: true);
        await page.StartAsync();
        await Eventually.HoldsAsync(async () => Assert.True(await page.EvaluateAsync<bool>(
            "performance.getEntriesByType('resource').some(entry => entry.name.includes('spare-questions'))")));
        await AssertAccessibleAsync(page);
        await page.Context.SetOfflineAsync(true);

        var names = new List<string>();
        foreach (var tap in new[] { "Good", "I have a conflict of interest", "Fair" })
        {
            await Expect(page.Locator("[aria-busy=false] .choice h3")).Not.ToHaveTextAsync(names.LastOrDefault(""));
            names.AddRange(await page.QuestionAsync());
            await (names.Count == 2 ? Button(page, "More").ClickAsync() : Task.CompletedTask);
            await page.GetByText(tap, new() { Exact = true }).ClickAsync();
            await (names.Count == 2 ? Button(page, $"{tap} in {names[1]}").ClickAsync() : Task.CompletedTask);
        }

        await page.Context.SetOfflineAsync(false);
        await rated.Survey.RankingAsync(ranking => Assert.Equal(
            [(names[0], 0.5), (names[2], 0.25), (names[1], 0)],
            ranking.Criteria[1].Items.Select(item => (item.Name, Math.Round(item.Score!.Value, 6)))));
        await ShowsAsync(page, "Your conflicts of interest");
        await AssertAccessibleAsync(page);
    }

    private static async Task PasteAsync(IPage page, string field, IEnumerable<string> lines)
    {
        await page.EvaluateAsync("text => navigator.clipboard.writeText(text)", string.Join('\n', lines));
        await page.GetByLabel(field, new() { Exact = true }).PressAsync("Control+V");
    }

    /// <returns>How many questions the expert was asked before being thanked.</returns>
    private static async Task<int> AnswerAllAsync(IPage page, int expert)
    {
        await page.StartAsync();
        var thanks = page.GetByRole(AriaRole.Heading, new() { Name = "Thank you" });
        for (var asked = 0; ; asked++)
        {
            await Expect(page.GetByText($"Question {asked + 1} of").Or(thanks).First).ToBeAttachedAsync();
            await Expect(page.Locator(".question[aria-busy=false]").Or(thanks).First).ToBeAttachedAsync();
            if (await thanks.IsVisibleAsync())
            {
                return asked;
            }

            var cards = await page.QuestionAsync();
            await PictureAsync((expert, asked) is (0, 20) ? "rating" : null, path =>
                page.ScreenshotAsync(new() { Path = path }));
            var answer = cards is [var name]
                ? Levels[Array.FindIndex(Projects, project => project.Name == name) % 4 + (asked + expert) % 2]
                : "About the same";
            await page.GetByText(answer, new() { Exact = true }).ClickAsync();
        }
    }

    /// <summary>By the textbook's table, over funds in thousands.</summary>
    private static double BestValue(Dictionary<string, double> weights)
    {
        var best = new double[Funds / 1000 + 1];
        foreach (var (name, cost, _, _) in Projects)
        {
            for (var room = best.Length - 1; room >= cost / 1000; room--)
            {
                best[room] = Math.Max(best[room], best[room - cost / 1000] + weights[name]);
            }
        }

        return best[^1];
    }
}
