using System.Globalization;
using Steelyard.Contracts;
using static Steelyard.Rank.Terminal;

namespace Steelyard.Rank;

/// <summary>What follows from a ranking: scores, values, what to fund, and each item's part of a sum.</summary>
internal static class DecisionText
{
    public static IEnumerable<string> Of(RankingDocument ranking)
    {
        if (ranking is { Portfolio: null, Items: [{ Score: null, Value: null, Amount: null }, ..] })
        {
            return [];
        }

        var costs = ranking.Portfolio?.Costs.ToDictionary(item => item.Name) ?? [];
        var funded = ranking.Portfolio?.Funded.ToHashSet();
        var table = Table(
            "lrrrrrlrr",
            ["Item", "Score", "Value", "95% interval", "Cost", "For the money", "Funded", "Chance", "Amount"],
            ranking.Items.Select(item => new[]
            {
                item.Name,
                Index(item.Score),
                Figure(item.Value),
                item.ValueLow < item.ValueHigh ? $"{Figure(item.ValueLow)} – {Figure(item.ValueHigh)}" : "",
                Money(costs.GetValueOrDefault(item.Name)?.Cost),
                Index(costs.GetValueOrDefault(item.Name)?.ValueForMoney),
                funded is null ? "" : funded.Contains(item.Name) ? "yes" : "no",
                Rounded(item.ChanceFunded),
                item.Amount?.ToString("#,0.00", CultureInfo.InvariantCulture) ?? "",
            }));
        return ["", .. table, .. ranking.Portfolio is { } portfolio ? ["", Summary(portfolio)] : (string[])[]];
    }

    private static string Summary(RankingPortfolio portfolio) =>
        $"Fund {Count(portfolio.Funded.Count, "item")}, for {Money(portfolio.Cost)} of {Money(portfolio.Funds)}. "
        + $"That is {Percentage(portfolio.Value)} of all the weight"
        + (portfolio.IsProvenBest ? ", and no other set has more." : ".");

    private static string Money(double? amount) => amount?.ToString("#,0.##", CultureInfo.InvariantCulture) ?? "";

    /// <summary>To four digits, or to the unit.</summary>
    private static string Figure(double? value) =>
        value?.ToString(value is >= 1000 and < 1e15 ? "#,0" : "G4", CultureInfo.InvariantCulture) ?? "";
}
