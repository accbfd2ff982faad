using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace Steelyard.ServiceTests.Browser;

/// <summary>With UPDATE_SNAPSHOTS=1, it also takes the picture of the camps in docs/.</summary>
public class DividedRoomTests : Chromium
{
    // By item, its log-weight in each camp's view.
    private static readonly Dictionary<string, double[]> Town = new()
    {
        ["Flood defences"] = [1.4, 1.4],
        ["Cycle lanes"] = [0.6, -0.8],
        ["More parking"] = [-0.8, 0.6],
        ["More frequent buses"] = [0.4, -0.3],
        ["Ring road"] = [-0.6, 0.3],
        ["Youth centre"] = [0.1, 0],
        ["Later library hours"] = [-0.1, -0.1],
    };

    [Fact]
    public async Task The_first_screen_shows_two_camps_and_a_careless_expert()
    {
        var (page, caller) = await SetUpAsync();
        var survey = await SimulateRoomAsync(caller);

        await VisitAsync(page, survey, "results");
        foreach (var (width, height) in new[] { (390, 844), (1280, 720) })
        {
            await page.SetViewportSizeAsync(width, height);
            await Expect(page.GetByText("fall into 2 camps, of 7 and 5")).ToBeInViewportAsync(new() { Ratio = 1 });
            await Expect(page.GetByText("look random. Simulated 13")).ToBeInViewportAsync(new() { Ratio = 1 });
            await Expect(page.GetByText("Flood defences is first")).ToBeInViewportAsync();
            await AssertAccessibleAsync(page);
        }

        await FollowAsync(page, "See the camps");
        await Expect(page.Locator(".camps li").Last).ToContainTextAsync("Simulated 8, Simulated 9");
        await Expect(page.Locator(".dividing li:nth-child(-n+2)", new() { HasText = "Cycle lanes" }))
            .ToBeVisibleAsync();
        await AssertAccessibleAsync(page);
        await PictureAsync("camps", path => page.Locator(".card:has(.camps)").ScreenshotAsync(new() { Path = path }));

        await VisitAsync(page, survey, "present");
        await ShowsAsync(page, "too close to call");
        await Expect(page.Locator("main")).Not.ToContainTextAsync(new Regex("settle|camp"));

        (await caller.PatchAsync(survey.Path, new { isAnonymous = true })).Is(200);
        await VisitAsync(page, survey, "results/agreement");
        await ShowsAsync(page, "their members are not listed");
        await Expect(page.Locator(".camps .hint")).ToHaveCountAsync(0);

        await FollowAsync(page, "Ranking");
        await Button(page, "Exclude").ClickAsync();
        await Expect(page.Locator(".alerts li")).ToHaveCountAsync(1);
        await survey.RankingAsync(ranking => Assert.Equal(12, ranking.Experts));
    }

    private static async Task<TestSurvey> SimulateRoomAsync(Caller organiser)
    {
        var survey = await TestSurvey.CreateFromAsync(organiser, new { title = "A simulated town", items = Town.Keys });
        var (random, names) = (new Random(1), Town.Keys.ToArray());
        var pairs = names.SelectMany((a, i) => names.Skip(i + 1), (a, b) => (a, b)).ToArray();
        for (var number = 1; number <= 13; number++)
        {
            var (expert, camp) = (await survey.InviteAsync($"Simulated {number}"), number <= 7 ? 0 : 1);
            random.Shuffle(pairs);
            foreach (var (a, b) in pairs.Take(14))
            {
                var y = number == 13
                    ? 4.4 * (random.NextDouble() - 0.5)
                    : Town[a][camp] - Town[b][camp] + random.NextDouble() - 0.5;
                var step = Math.Min(8, Math.Round(Math.Exp(Math.Abs(y))));
                await expert.AnswerAsync(new Answer(a, b, Math.Pow(step, Math.Sign(y))));
            }
        }

        await survey.AnalysisAsync(analysis => Assert.Equal(13 * 14, analysis.Experts.Sum(expert => expert.Answers)));
        return survey;
    }
}
