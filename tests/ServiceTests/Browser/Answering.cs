using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Steelyard.ServiceTests.Browser;

/// <summary>What an expert does on their page.</summary>
public static class Answering
{
    public static Task StartAsync(this IPage page) => page.GetByText("Start", new() { Exact = true }).ClickAsync();

    /// <summary>
    /// Waits for a pair, and then as long as it takes for a tap not to count as half of a double one.
    /// </summary>
    public static async Task<IReadOnlyList<string>> PairAsync(this IPage page)
    {
        await Expect(page.Locator("[aria-busy=false] .choice")).ToHaveCountAsync(2);
        await Task.Delay(400);
        return await page.Locator(".choice h3").AllTextContentsAsync();
    }

    /// <summary>Taps the answer that follows from what the two items are worth.</summary>
    public static async Task<Answer> AnswerAsync(this IPage page, Dictionary<string, int> worth)
    {
        var pair = (await page.PairAsync()).OrderByDescending(name => worth[name]).ToArray();
        var times = worth[pair[0]] / worth[pair[1]];
        await page.GetByLabel(pair[0], new() { Exact = true }).GetByText($"{times}×").ClickAsync();
        return new Answer(pair[0], pair[1], times);
    }
}
