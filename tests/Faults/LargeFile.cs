using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace Steelyard.Faults;

/// <summary>A file of simulated answers, which is sent until it has been acknowledged.</summary>
internal sealed class LargeFile(string title, int experts, int answersEach, int items)
{
    // Sums of these are exact.
    private static readonly double[] Ratios = [0.25, 0.5, 1, 2, 3];

    public string Title => title;

    public int Answers => experts * answersEach;

    public double SumOfRatios { get; private set; }

    public Guid SurveyId { get; private set; }

    public async Task ImportAsync(Api api, Random random, CancellationToken cancel)
    {
        var file = new StringBuilder("expert,a,b,ratio\n");
        foreach (var expert in Enumerable.Range(0, experts))
        {
            // Each expert goes along a chain of the items, and then along others with longer steps.
            foreach (var turn in Enumerable.Range(0, answersEach))
            {
                var (a, ratio) = (turn % items, Ratios[random.Next(Ratios.Length)]);
                var b = (a + 1 + turn / items) % items;
                file.Append(CultureInfo.InvariantCulture, $"e{expert},i{a},i{b},{ratio}\n");
                SumOfRatios += ratio;
            }
        }

        var bytes = Encoding.UTF8.GetBytes($"{file}");
        SurveyId = (Guid)(await api.OrganiseAsync($"/surveys/imports?title={title}", bytes, cancel))!["survey"]!;
    }

    /// <summary>A crowd's analysis is far larger than a message may be.</summary>
    /// <returns>Null once the analysis is of this version.</returns>
    public async Task<string?> ComplaintAsync(Api api, long version, CancellationToken cancel)
    {
        using var reply = await api.GetAsync($"/surveys/{SurveyId}/ranking/analysis?brief=true", cancel);
        var analysed = (long?)JsonNode.Parse(await reply.Content.ReadAsStringAsync(cancel))?["version"];
        return analysed == version ? null : $"The analysis of the {title} is at version {analysed}, not {version}.";
    }
}
