namespace Steelyard.Pairwise.Groups;

/// <summary>
/// How many experts' judgments become one ranking. The first three agree when everybody answers everything.
/// </summary>
public enum Aggregation
{
    /// <summary>Each judgment is one observation, so a pair counts by how often it was answered.</summary>
    Pooled,

    /// <summary>Aggregation of judgments: each pair's weighted geometric mean is one entry of one matrix.</summary>
    Aij,

    /// <summary>
    /// Aggregation of priorities: the weighted geometric mean of the experts' own weights. Only experts whose own
    /// judgments connect every item can take part.
    /// </summary>
    Aip,

    /// <summary>
    /// Pooled, with each expert's say limited so that no one of them can carry the result. It needs three experts, and
    /// is pooled with fewer. It also quietens an honest minority a little.
    /// </summary>
    Robust,
}
