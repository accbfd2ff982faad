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

    private static Task ChooseAsync(IPage page, string text) => page.GetByLabel("Choose a file").SetInputFilesAsync(
        new FilePayload { Name = "more.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(text) });
}
