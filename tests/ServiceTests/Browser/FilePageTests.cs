using System.Text;
using Microsoft.Playwright;

namespace Steelyard.ServiceTests.Browser;

public class FilePageTests : Chromium
{
    [Fact]
    public async Task An_organiser_settles_what_a_file_leaves_open_imports_it_and_downloads_the_answers()
    {
        var (page, organiser) = await SetUpAsync();
        await FollowAsync(page, "Import a file");
        await AssertAccessibleAsync(page);

        await page.GetByLabel("Or paste cells").FillAsync("one\tother\tscore\n=1+1\t<b>Y\t-3\n<b>Y\tZ\t2");
        await Button(page, "Read the cells").ClickAsync();
        foreach (var (column, role) in new[] { ("one", "a"), ("other", "b"), ("score", "ratio") })
        {
            await page.GetByLabel(column, new() { Exact = true }).SelectOptionAsync(role);
        }

        await page.GetByLabel("The left item matters").CheckAsync();
        await ShowsAsync(page, "=1+1 3× over <b>Y");
        await AssertAccessibleAsync(page);
        Assert.Equal("0", (await organiser.GetAsync("/api/v1/surveys"))["total"]);

        await page.GetByLabel("Title", new() { Exact = true }).FillAsync("Pasted");
        await Button(page, "Create survey").ClickAsync();
        await ShowsAsync(page, "50.0%");

        await page.SetViewportSizeAsync(375, 700);
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await FollowAsync(page, "Files");
        await ChooseAsync(page, "a,b,ratio\nZ,W,3-Jan");
        await ShowsAsync(page, "Row 2, column C");
        await Button(page, "Choose another file").ClickAsync();

        const string votes = "judge,winner,loser\nP,Z,W\nP,Z,W";
        await ChooseAsync(page, votes);
        await ShowsAsync(page, "This adds 2 answers, 1 new expert and 1 new item (W).");
        await AssertAccessibleAsync(page);
        await Button(page, "Add to the survey").ClickAsync();
        await ShowsAsync(page, "4 items");
        await AssertAccessibleAsync(page);
        await ChooseAsync(page, votes);
        await ShowsAsync(page, "imported before");

        var download = await page.RunAndWaitForDownloadAsync(() => FollowAsync(page, "Answers as CSV"));
        var rows = await File.ReadAllLinesAsync(await download.PathAsync());
        Assert.Equal(("pasted-answers.csv", 5), (download.SuggestedFilename, rows.Length));
        Assert.Contains(",'=1+1,<b>Y,3,", rows[1]);
    }

    [Fact]
    public async Task An_organiser_imports_a_messy_workbook_of_several_experts_and_criteria()
    {
        var (page, organiser) = await SetUpAsync();
        await FollowAsync(page, "Import a file");

        // One caption is misspelt, one expert has a copy that was tried with other numbers, and the rest is workings.
        var workbook = await MessyWorkbook.WriteAsync();
        await page.GetByLabel("Choose a file").SetInputFilesAsync(
            new FilePayload { Name = "Offices.xlsx", MimeType = "application/zip", Buffer = workbook });
        await ShowsAsync(page, "does not say how these blocks belong together");
        await ShowsAsync(page, "Looks like a copy of another matrix");
        await Assertions.Expect(page.Locator(".cells td.read")).ToHaveCountAsync(4 + 9 + 9);
        await AssertAccessibleAsync(page);

        await page.GetByLabel("Sheet", new() { Exact = true }).SelectOptionAsync("South");
        await ShowsAsync(page, "B17:D19 · Ligth");
        await NameAsync("B17:D19", "Under the criterion", "Light");
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "What if" }).UncheckAsync();
        await ShowsAsync(page, "2: North, South");

        // Unticking a block and selecting its cells, names and all, comes to the same.
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "B10:D12" }).UncheckAsync();
        await ShowsAsync(page, "5 matrices");
        await page.Locator("[data-at='9,0']").ClickAsync();
        await page.Locator("[data-at='12,3']").ClickAsync();
        await Button(page, "Read them").ClickAsync();
        await ShowsAsync(page, "6 matrices");

        await page.SetViewportSizeAsync(375, 700);
        await AssertAccessibleAsync(page);
        await Button(page, "Create survey").ClickAsync();
        await ShowsAsync(page, $"{100 * MessyWorkbook.WeightOfHarbour:F1}%");
        Assert.Equal("1", (await organiser.GetAsync("/api/v1/surveys"))["total"]);

        async Task NameAsync(string range, string label, string name)
        {
            var field = page.GetByRole(AriaRole.Group, new() { Name = range }).GetByLabel(label);
            await field.FillAsync(name);
            await field.PressAsync("Enter");
        }
    }

    [Fact]
    public async Task An_organiser_says_once_what_the_answers_in_words_mean()
    {
        var (page, _) = await SetUpAsync();
        await FollowAsync(page, "Import a file");

        await ChooseAsync(page, "name,Oak vs Elm,Elm vs Yew\nNorth,Rather Oak,No idea\nSouth,Rather Elm,Rather Yew");
        await page.GetByLabel("Rather [an item]").SelectOptionAsync("3");
        await page.GetByLabel("No idea").SelectOptionAsync("skip");

        await ShowsAsync(page, "Yew 3× over Elm");
        await AssertAccessibleAsync(page);
    }

    private static Task ChooseAsync(IPage page, string text) => page.GetByLabel("Choose a file").SetInputFilesAsync(
        new FilePayload { Name = "more.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(text) });
}
