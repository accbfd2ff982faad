using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Steelyard.ServiceTests.Browser;

public class SurveyJourneyTests : Chromium
{
    private static readonly Dictionary<string, int> Worth =
        new() { ["Parking"] = 1, ["<b>Parks</b>"] = 9, ["Buses"] = 3 };

    [Fact]
    public async Task An_organiser_creates_a_survey_and_watches_two_experts_rank_it()
    {
        await Server.StartAsync();
        var organiser = await OpenAsync(await Server.LinkAsync("setup"));
        await EnterAccountAsync(organiser, "Create account");
        await organiser.GetByRole(AriaRole.Link, new() { Name = "New survey" }).ClickAsync();
        await organiser.GetByLabel("Title").FillAsync("Town priorities");
        await organiser.GetByLabel("Items to rank").FillAsync("Buses\nbuses");
        await Button(organiser, "Create survey").ClickAsync();
        await Expect(organiser.GetByRole(AriaRole.Alert)).ToContainTextAsync("Item 1 and item 2");
        await AssertAccessibleAsync(organiser);
        await organiser.GetByLabel("Items to rank").FillAsync(string.Join('\n', Worth.Keys));
        await Button(organiser, "Create survey").ClickAsync();
        await Expect(organiser.GetByText("2 more answers are needed")).ToBeVisibleAsync();

        await organiser.GetByLabel("Invite experts").FillAsync("First\nSecond");
        await Button(organiser, "Create links").ClickAsync();
        var first = await OpenAsync(await CopyLinkAsync(organiser, 0), onPhone: true);
        await AnswerAsync(first);
        await AssertAccessibleAsync(first);
        await Expect(organiser.GetByText("1 more answer is needed")).ToBeVisibleAsync();
        await Expect(organiser.GetByLabel("Islands").Locator("> li")).ToHaveCountAsync(2);
        await AssertAccessibleAsync(organiser);

        var second = await OpenAsync(await CopyLinkAsync(organiser, 1));
        await AnswerAsync(second);
        await Expect(organiser.Locator("tbody tr"))
            .ToHaveTextAsync(["1<b>Parks</b>69.2%", "2Buses23.1%", "3Parking7.7%"]);
        await AssertAccessibleAsync(organiser);

        await Button(second, "Undo").ClickAsync();
        await Expect(organiser.GetByText("1 more answer is needed")).ToBeVisibleAsync();

        await Button(organiser, "Sign out").ClickAsync();
        await EnterAccountAsync(organiser, "Sign in");
        await Expect(organiser.GetByText("3 items · 2 experts")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task An_answer_given_during_an_outage_is_sent_afterwards_and_the_results_page_recovers()
    {
        await Server.StartAsync();
        var survey = await TestSurvey.CreateAsync(Server.Operator, ["A", "B"]);
        var expert = await OpenAsync((await survey.InviteAsync()).Link);
        var viewer = await OpenAsync((await Server.Operator.PostAsync($"{survey.Path}/results-link"))["link"]);
        await Expect(viewer.GetByText("1 more answer is needed")).ToBeVisibleAsync();
        await expert.GetByText("Give an exact number").ClickAsync();
        await expert.GetByLabel("Which matters more").SelectOptionAsync("B");
        await expert.GetByLabel("How many times more").FillAsync("1.5");

        Server.Kill();
        await Button(expert, "Answer").ClickAsync();
        await Expect(expert.GetByText("Not saved yet")).ToBeVisibleAsync();
        await Expect(viewer.GetByText("Reconnecting")).ToBeVisibleAsync();
        await Server.StartAsync();

        await Expect(expert.GetByText("B matters 1.5 times as much as A.")).ToBeVisibleAsync();
        await Expect(expert.GetByText("That was the last question")).ToBeVisibleAsync();
        await Expect(viewer.Locator("tbody tr")).ToHaveTextAsync(["1B60.0%", "2A40.0%"]);
    }

    [Fact]
    public async Task The_demo_prints_a_link_to_watch_and_a_link_to_join()
    {
        await Server.StartDemoAsync();
        var (watch, join) = (await Server.LinkAsync("watch"), await Server.LinkAsync("answer"));

        var viewer = await OpenAsync(watch, onPhone: true);
        var guest = await OpenAsync(join);
        await Button(guest, "about the same").ClickAsync();

        await Expect(viewer.GetByText("from 6 experts")).ToBeVisibleAsync();
        await Expect(viewer.Locator(".chart [aria-label=line] path")).ToHaveCountAsync(8);
        await AssertAccessibleAsync(viewer);
        foreach (var broken in new[] { watch[..^1], join[..^1] })
        {
            await Expect((await OpenAsync(broken)).GetByText("This link does not work")).ToBeVisibleAsync();
        }
    }

    [Fact]
    public async Task An_expert_answers_under_each_criterion_of_a_hierarchy()
    {
        await Server.StartAsync();
        var survey = await TestSurvey.CreateFromAsync(Server.Operator, """
            {"title": "T", "items": ["A", "B"], "criteria": [{"name": "Cost"}, {"name": "Fun"}],
             "values": {"Cost": 1, "Fun": 1}}
            """);
        var viewer = await OpenAsync((await Server.Operator.PostAsync($"{survey.Path}/results-link"))["link"]);
        await Expect(viewer.Locator("h3")).ToHaveTextAsync(["Cost", "Fun"]);
        await AssertAccessibleAsync(viewer);
        var expert = await OpenAsync((await survey.InviteAsync()).Link);

        foreach (var (criterion, times) in new[] { ("Cost", "3×"), ("Fun", "9×") })
        {
            await Expect(expert.GetByText($"For “{criterion}”")).ToBeVisibleAsync();
            await Expect(expert.Locator("[aria-busy=true]")).ToHaveCountAsync(0);
            await expert.GetByLabel("A", new() { Exact = true }).GetByText(times).ClickAsync();
        }

        await Expect(viewer.Locator("tbody tr")).ToHaveTextAsync(["1A82.5%", "2B17.5%"]);
    }

    private static async Task EnterAccountAsync(IPage page, string action)
    {
        await page.GetByLabel("Email address").FillAsync("organiser@example.org");
        await page.GetByLabel("Password").FillAsync("a long enough password");
        await AssertAccessibleAsync(page);
        await Button(page, action).ClickAsync();
    }

    private static async Task<string> CopyLinkAsync(IPage page, int expert)
    {
        var row = page.Locator(".experts > li").Nth(expert);
        await row.GetByText("Copy").ClickAsync();
        await Expect(row.GetByText("Copied")).ToBeVisibleAsync();
        return await page.EvaluateAsync<string>("navigator.clipboard.readText()");
    }

    private static async Task AnswerAsync(IPage page)
    {
        await Expect(page.Locator(".side h3")).ToHaveCountAsync(2);
        var pair = (await page.Locator(".side h3").AllTextContentsAsync()).OrderBy(name => Worth[name]).ToArray();
        var times = Worth[pair[1]] / Worth[pair[0]];
        await page.GetByLabel(pair[1], new() { Exact = true }).GetByText($"{times}×").ClickAsync();
        await Expect(page.GetByText($"{pair[1]} matters {times} times as much as {pair[0]}.")).ToBeVisibleAsync();
    }
}
