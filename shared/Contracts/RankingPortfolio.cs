namespace Steelyard.Contracts;

/// <summary>The set of items whose weights add up to most, within the funds and the rules.</summary>
/// <param name="Funded">Heaviest first.</param>
/// <param name="Value">Their weights, added up.</param>
/// <param name="IsProvenBest">False if the search reached its limit, so that a slightly better set may exist.</param>
/// <param name="Costs">Of every item that has one, heaviest first.</param>
/// <param name="Frontier">What the best sets for other funds would cost and be worth, the cheapest first.</param>
/// <param name="Draws">How many draws lie behind each item's chanceFunded; null where there are no intervals.</param>
public sealed record RankingPortfolio(
    IReadOnlyList<string> Funded,
    double Cost,
    double Funds,
    double Value,
    bool IsProvenBest,
    IReadOnlyList<CostedItem> Costs,
    IReadOnlyList<FrontierPoint> Frontier,
    int? Draws);

/// <param name="ValueForMoney">
/// Its weight for each unit of cost, where 1 is that of all the items together. Null if it costs nothing.
/// </param>
public sealed record CostedItem(string Name, double Cost, double? ValueForMoney);

public sealed record FrontierPoint(double Cost, double Value);
