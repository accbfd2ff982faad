using System.Text;
using Microsoft.Playwright;
using Steelyard.ServiceTests.Api;
using static Microsoft.Playwright.Assertions;

namespace Steelyard.ServiceTests.Browser;

public class OrganiserPageTests : Chromium
{
    [Fact]
    public async Task An_invited_organiser_is_refused_anothers_survey_everywhere_until_it_is_shared()
    {
        var (owner, caller) = await SetUpAsync();
        var (survey, email) = (await TestSurvey.CreateAsync(caller, ["A", "B"]), Mailbox.NewAddress());
        await FollowAsync(owner, "Account");
        await owner.GetByLabel("Invite an organiser").FillAsync(email);
        await Button(owner, "Invite").ClickAsync();
        await owner.GetByLabel("What a new key is for").FillAsync("Reports");
        await Button(owner, "Create key").ClickAsync();
        var key = await owner.GetByLabel("New key", new() { Exact = true }).InputValueAsync();
        (await new Caller(Server.Address, key).GetAsync(survey.Path)).Is(200);
        await AssertAccessibleAsync(owner);
        var other = await OpenAsync(Mailbox.LinkIn(await Mailbox.Shared.ReceiveAsync(email)), onPhone: true);
        await EnterAccountAsync(other, email, "Create account");

        foreach (var part in new[] { "", "experts", "items", "settings", "preview", "present", "report" })
        {
            await VisitAsync(other, survey, part);
            await ShowsAsync(other, "This survey is not among yours");
        }

        foreach (var (method, path, tag) in AccessTests.RoutesOf(await survey.InviteAsync()))
        {
            var status = await other.EvaluateAsync<int>(
                "([method, path]) => fetch(path, {method, headers: {'X-Requested-With': 'x'}}).then(r => r.status)",
                new[] { method.Method, path });
            Assert.Equal((path, tag is "Answering" or "Joining" ? 401 : 404), (path, status));
        }

        await VisitAsync(owner, survey, "settings");
        await owner.GetByLabel("Another organiser's email").FillAsync(email);
        await Button(owner, "Share").ClickAsync();
        await Expect(Button(owner, $"Remove: {email}")).ToBeVisibleAsync();

        await Button(other, "Sign out").ClickAsync();
        await Button(other, "Forgot your password?").ClickAsync();
        await other.GetByLabel("Email address").FillAsync(email);
        await Button(other, "Mail me a link").ClickAsync();
        await other.GotoAsync(Mailbox.LinkIn(await Mailbox.Shared.ReceiveAsync(email, count: 2)));
        await other.GetByLabel("New password").FillAsync("quite another password");
        await AssertAccessibleAsync(other);
        await Button(other, "Set password").ClickAsync();
        await ShowsAsync(other, "shared with you");
    }

    [Fact]
    public async Task A_running_survey_is_edited_mailed_out_anonymised_copied_and_deleted()
    {
        var (page, caller) = await SetUpAsync();
        var (survey, email) = (await TestSurvey.CreateAsync(caller, ["A", "B"]), Mailbox.NewAddress());
        await (await survey.InviteAsync("Leaver")).AnswerAsync(new Answer("A", "B", 3));

        await VisitAsync(page, survey, "items");
        await Button(page, "Edit: A").ClickAsync();
        await UploadAsync(page, "evil.png", "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>"u8.ToArray());
        await ShowsAsync(page, "not a PNG");
        await UploadAsync(page, "real.png", await page.ScreenshotAsync());
        await Expect(page.Locator("dialog img")).ToHaveJSPropertyAsync("naturalWidth", 720);
        await page.GetByLabel("Name", new() { Exact = true }).FillAsync("Apples");
        await AssertAccessibleAsync(page);
        await Button(page, "Save").ClickAsync();
        await Button(page, "Add items").ClickAsync();
        await page.GetByLabel("New items").FillAsync("C");
        await page.Locator("dialog [type=submit]").ClickAsync();
        await Button(page, "Edit: C").ClickAsync();
        await Button(page, "Retire").ClickAsync();
        await Expect(Button(page, "Bring back: C")).ToBeVisibleAsync();
        await FollowAsync(page, "Results");
        await ShowsAsync(page, "Apples leads so far");

        await FollowAsync(page, "Experts");
        await UploadAsync(page, "people.csv", Encoding.UTF8.GetBytes($"Name;Email\nMailed;{email}"));
        await page.GetByLabel("Send the links by mail").CheckAsync();
        await AssertAccessibleAsync(page);
        await Button(page, "Send invitations").ClickAsync();
        var mailed = await OpenAsync(Mailbox.LinkIn(await Mailbox.Shared.ReceiveAsync(email)), onPhone: true);
        await mailed.StartAsync();
        await Expect(mailed.Locator(".choice img")).ToHaveJSPropertyAsync("naturalWidth", 720);
        await Button(page, "Manage: Leaver").ClickAsync();
        await ConfirmAsync(page, "Erase");
        await ShowsAsync(page, "Erased expert");

        await FollowAsync(page, "Settings");
        await page.GetByLabel("Close by itself at").FillAsync("2099-01-01T12:00");
        await Button(page, "Save deadline").ClickAsync();
        await ShowsAsync(page, "closes Jan 1, 2099");
        await ConfirmAsync(page, "Make anonymous");
        await ShowsAsync(page, "no names are kept");
        await Button(page, "Make a copy").ClickAsync();
        await ShowsAsync(page, "A test (copy)");
        await VisitAsync(page, survey, "settings");
        await ConfirmAsync(page, "Delete survey");
        await Expect(page.Locator(".survey-list strong")).ToHaveTextAsync(["A test (copy)"]);
    }

    [Fact]
    public async Task The_dashboard_says_when_it_is_behind_and_stops_when_it_has_caught_up()
    {
        var (page, caller) = await SetUpAsync();
        var survey = await TestSurvey.CreateAsync(caller, ["A", "B"]);
        await page.RouteAsync("**/progress", route => route.FulfillAsync(new() { Json = new { version = 3 } }));
        await VisitAsync(page, survey);
        await ShowsAsync(page, "Behind: new answers are saved");

        await (await survey.InviteAsync()).AnswerAsync(new Answer("A", "B", 3));

        await Expect(page.Locator(".connection")).ToHaveTextAsync("Live");
    }

    private static Task UploadAsync(IPage page, string name, byte[] bytes) => page.Locator("[type=file]")
        .SetInputFilesAsync(new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = bytes });
}
