namespace Steelyard.Pairwise.Funding;

public enum RuleKind
{
    /// <summary>All of the items are funded.</summary>
    Must,

    /// <summary>None of the items is funded.</summary>
    MustNot,

    /// <summary>At most one of the items is funded.</summary>
    Either,

    /// <summary>The first item is funded only if all the others are.</summary>
    Needs,
}

/// <summary>A condition on which items are funded.</summary>
public sealed record Rule(RuleKind Kind, IReadOnlyList<int> Items);
