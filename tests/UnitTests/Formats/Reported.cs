using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Reports;

namespace Steelyard.UnitTests.Formats;

/// <summary>
/// Reports on a flat study, whose items are A, B, C and so on, and whose experts are e0, e1 and so on.
/// </summary>
internal static class Reported
{
    public static NamedStudy Named(this IReadOnlyList<Judgment> judgments)
    {
        var items = judgments.Max(j => Math.Max(j.A, j.B)) + 1;
        return new NamedStudy(
            new Study(new Panel(items, judgments)),
            [.. Enumerable.Range(0, items).Select(item => $"{(char)('A' + item)}")],
            ["Goal"],
            [.. Enumerable.Range(0, judgments.Max(j => j.Expert) + 1).Select(expert => new NamedExpert($"e{expert}"))],
            []);
    }

    public static AnalysisDocument Analysis(this NamedStudy named, SurveyOptions? options = null) =>
        new AnalysisReport(new RankingReport(named, options ?? new())).Document();
}
