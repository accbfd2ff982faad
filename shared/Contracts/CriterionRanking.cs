using System.Text.Json.Serialization;

namespace Steelyard.Contracts;

/// <summary>One node of a hierarchy: the goal or a criterion.</summary>
public sealed record CriterionRanking
{
    public required string Name { get; init; }

    /// <summary>Null for the goal.</summary>
    public required string? Parent { get; init; }

    public required RankingStatus Status { get; init; }

    /// <summary>False where measured values or fixed weights stand in for answers.</summary>
    public required bool IsAsked { get; init; }

    /// <summary>Whether the answers are ratings, and not about pairs.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsRated { get; init; }

    /// <summary>Under a rated or a measured criterion, the items that have no rating or no figure yet.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<string>? Unscored { get; init; }

    public required int Answers { get; init; }

    public required int AnswersToConnect { get; init; }

    /// <summary>Its overall weight; null until the whole hierarchy is ranked.</summary>
    public required double? Weight { get; init; }

    public required double? Low { get; init; }

    public required double? High { get; init; }

    /// <summary>Its children's local weights, heaviest first. Empty while it is disconnected.</summary>
    public required IReadOnlyList<RankedItem> Items { get; init; }

    public required IReadOnlyList<IReadOnlyList<string>> Components { get; init; }

    public required RankingConsistency Consistency { get; init; }

    /// <summary>Null for the goal, and until the whole hierarchy is ranked.</summary>
    public required CriterionSensitivity? Sensitivity { get; init; }
}

/// <summary>
/// How far a criterion's local weight must fall or rise before the leader changes; null if it never does.
/// </summary>
public sealed record CriterionSensitivity(double LocalWeight, LeaderChange? Below, LeaderChange? Above);

public sealed record LeaderChange(double LocalWeight, string NewLeader);
