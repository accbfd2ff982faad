namespace Steelyard.Contracts;

/// <summary>
/// What the organiser lays down besides the items and criteria: known values, costs and funds, and who judges what.
/// Items and criteria are given by name.
/// </summary>
public sealed record SurveyTerms
{
    /// <summary>
    /// The real values of some items, by which the others get theirs. Only where there are no criteria.
    /// </summary>
    public IReadOnlyDictionary<string, double> Known { get; init; } = new Dictionary<string, double>();

    /// <summary>Of the known values, such as kg.</summary>
    public string? Unit { get; init; }

    /// <summary>An item that has none is not funded.</summary>
    public IReadOnlyDictionary<string, double> Costs { get; init; } = new Dictionary<string, double>();

    /// <summary>What there is to spend. With it, the ranking has a portfolio.</summary>
    public double? Funds { get; init; }

    public IReadOnlyList<FundingRule> Rules { get; init; } = [];

    /// <summary>With it, each ranked item has an amount.</summary>
    public SumToDivide? Divide { get; init; }

    public IReadOnlyList<Assignment> Assignments { get; init; } = [];
}

/// <param name="Kind">
/// must (all are funded), must-not (none is), either (at most one is) or needs (the first only with all the others).
/// </param>
public sealed record FundingRule(string Kind, IReadOnlyList<string> Items);

/// <summary>A sum to share among all the items in proportion to their weights, to the cent.</summary>
/// <param name="Floor">The least that an item gets.</param>
/// <param name="Cap">The most that an item gets; null for no limit.</param>
public sealed record SumToDivide(double Sum, double Floor = 0, double? Cap = null);

/// <summary>What is given to a group of experts. Whatever is given to no group is put to everybody.</summary>
/// <param name="Names">
/// Items, or criteria with all that is under them. The empty name stands for the weighing of the main criteria.
/// </param>
public sealed record Assignment(string Group, IReadOnlyList<string> Names);
