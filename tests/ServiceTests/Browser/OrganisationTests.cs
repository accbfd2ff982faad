using Microsoft.Playwright;
using SmtpServer.Protocol;
using static Microsoft.Playwright.Assertions;

namespace Steelyard.ServiceTests.Browser;

/// <summary>The pages among colleagues, a provider of sign-on and a mail server.</summary>
public class OrganisationTests : Chromium
{
    [Fact]
    public async Task Ten_tabs_of_results_all_stay_live_and_the_site_still_loads()
    {
        var (page, caller) = await SetUpAsync();
        var survey = await TestSurvey.CreateAsync(caller, ["A", "B"]);
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(new Answer("A", "B", 3));
        var tabs = new List<IPage>();
        while (tabs.Count < 10)
        {
            tabs.Add(await page.Context.NewPageAsync());
            await VisitAsync(tabs[^1], survey, "results");
            await ShowsAsync(tabs[^1], "75.0%");
        }

        await expert.AnswerAsync(new Answer("A", "B", 4));

        await Task.WhenAll(tabs.Select(tab => ShowsAsync(tab, "80.0%")));
    }

    [Fact]
    public async Task A_colleague_signs_on_sees_why_mail_waits_and_what_was_changed_and_leaves()
    {
        var (server, mailbox) = (OwnServer(), new Mailbox { Refusal = new(SmtpReplyCode.MailboxUnavailable, "5.4.5") });
        using var provider = new SignOnProvider(server.Address);
        await provider.StartAsync();
        await server.StartAsync(new(mailbox.Start().SettingsFor(server.Address).Union(provider.Settings)));
        OtherSite = provider.Address;
        var colleague = await OpenAsync($"{server.Address}");
        await SignOnAsync(colleague, "stays@example.org");
        await Expect(Button(colleague, "Sign out")).ToBeVisibleAsync();

        var page = await OpenAsync($"{server.Address}account", onPhone: true);
        await AssertAccessibleAsync(page);
        await SignOnAsync(page, "one@elsewhere.invalid");
        await ShowsAsync(page, "not among those that may organise");
        page = await OpenAsync($"{server.Address}account", onPhone: true);
        await SignOnAsync(page, "leaves@example.org");
        await ShowsAsync(page, "Signed in as leaves@example.org");
        await Expect(Button(page, "Change password")).ToHaveCountAsync(0);

        var cookie = (await page.Context.CookiesAsync()).Single(each => each.Name == "steelyard-session");
        var caller = new Caller(server.Address, Cookie: $"{cookie.Name}={cookie.Value}");
        var survey = await TestSurvey.CreateAsync(caller, ["A", "B"]);
        var experts = new[] { new { name = "Simulated", email = Mailbox.NewAddress(), weight = 2 } };
        (await caller.PostAsync($"{survey.Path}/invitations", new { experts, byMail = true })).Is(201);
        await VisitAsync(page, survey, "experts");
        await ShowsAsync(page, "limit on sending has been reached");
        await AssertAccessibleAsync(page);
        mailbox.Refusal = null;
        await Button(page, "Try again now").ClickAsync();
        await mailbox.ReceiveAsync(experts[0].email);
        await Button(page, "Create link: open link").ClickAsync();
        var link = await page.GetByLabel("The open link", new() { Exact = true }).InputValueAsync();

        await FollowAsync(page, "Account");
        await Button(page, "Remove account").ClickAsync();
        await page.GetByLabel("Who takes over").SelectOptionAsync("stays@example.org");
        await page.Locator("dialog button.danger").ClickAsync();
        await ShowsAsync(page, "Sign in with Example ID");

        await VisitAsync(colleague, survey, "experts");
        await Expect(colleague.GetByLabel("The open link", new() { Exact = true })).ToHaveValueAsync(link);
        await FollowAsync(colleague, "Settings");
        await FollowAsync(colleague, "Changes");
        await Expect(colleague.Locator("ol.list p:first-child")).ToHaveTextAsync(
        [
            "Handed the survey on to stays@example.org", "Made an open link", "Set the weight of Simulated to 2",
            "Created the survey, open for answers",
        ]);
        await AssertAccessibleAsync(colleague);
    }

    private static async Task SignOnAsync(IPage page, string email)
    {
        await FollowAsync(page, "Sign in with Example ID");
        await page.GetByLabel("Claims").FillAsync(SignOnProvider.Claims(email, email));
        await Button(page, "Continue").ClickAsync();
    }
}
