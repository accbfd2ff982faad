using Steelyard.Contracts;

namespace Steelyard.Reports;

/// <summary>A crowd's analysis runs to hundreds of megabytes, nearly all of it about single experts.</summary>
public static class BriefAnalysis
{
    private const int MostExperts = 1000;

    /// <summary>Keeps the entries of those whom an alert names, and then of the most influential.</summary>
    /// <returns>Null if no expert would be left out.</returns>
    public static AnalysisDocument? Of(AnalysisDocument whole)
    {
        if (whole.Experts.Count <= MostExperts)
        {
            return null;
        }

        var named = whole.Alerts.SelectMany(alert => alert.Experts).ToHashSet();
        var notable = whole.Experts.OrderByDescending(expert => (
            named.Contains(expert.Expert), expert.Influence?.IsIndispensable, expert.Influence?.Distance));
        var warning = $"Of the {Wording.Count(whole.Experts.Count, "expert")}, only the {MostExperts} most notable are "
            + "described: those whom an alert names, and then the most influential.";
        return whole with { Experts = [.. notable.Take(MostExperts)], Warnings = [.. whole.Warnings, warning] };
    }
}
