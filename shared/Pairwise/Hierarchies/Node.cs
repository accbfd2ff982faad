namespace Steelyard.Pairwise.Hierarchies;

/// <summary>One of the things that a node weighs: another node (a criterion) or an item.</summary>
public readonly record struct Child(bool IsNode, int Number)
{
    public static Child Node(int number) => new(IsNode: true, number);

    public static Child Item(int number) => new(IsNode: false, number);
}

/// <summary>The goal or a criterion. Judgments made at a node number its children by their place in its list.</summary>
/// <param name="Values">
/// Measured values or fixed weights, one for each child, in place of judgments. Weights are in proportion to them.
/// </param>
/// <param name="LowerIsBetter">Makes weights inversely proportional to the values, as for a price.</param>
public sealed record Node(
    IReadOnlyList<Child> Children, IReadOnlyList<double>? Values = null, bool LowerIsBetter = false)
{
    /// <summary>For a rated criterion: the score of each of its levels, from 0 to 1.</summary>
    public IReadOnlyList<double>? Levels { get; init; }

    /// <summary>For a measured criterion: each child's score from 0 to 1, or null while it has none.</summary>
    public IReadOnlyList<double?>? Scores { get; init; }

    /// <summary>For the goal of a flat study.</summary>
    public KnownValues? Known { get; init; }

    /// <summary>Whether its weights must come from judgments of pairs.</summary>
    public bool IsAsked => Values is null && !IsScored && Children.Count > 1;

    public bool IsRated => Levels is not null;

    /// <summary>Whether each child gets a score of its own, whatever the others get.</summary>
    public bool IsScored => IsRated || Scores is not null;

    /// <summary>The fewest answers that give it weights.</summary>
    public int FewestToConnect =>
        IsRated ? Children.Count : IsAsked ? Children.Count - (Known?.Items.Count ?? 1) : 0;

    /// <summary>How many different questions it has: its pairs, or its ratings.</summary>
    public long Questions => IsAsked
        ? (long)Children.Count * (Children.Count - 1) / 2 - (Known?.SettledPairs ?? 0)
        : FewestToConnect;

    /// <returns>Null while some child has no score.</returns>
    internal Priorities? GivenPriorities() => Scores switch
    {
        null => new([.. (Values ?? [1]).Select(value => LowerIsBetter ? -Math.Log(value) : Math.Log(value))]),
        _ when Scores.Contains(null) => null,
        _ => Priorities.OfScores([.. Scores.OfType<double>()]),
    };
}
