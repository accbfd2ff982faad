namespace Steelyard.Contracts;

/// <summary>
/// A survey's answers do not link all its items: it is new, or a retraction or a new item has cut it apart.
/// </summary>
/// <param name="Components">The groups of items that answers link, by name.</param>
/// <param name="AnswersToConnect">The fewest further answers that would give a ranking.</param>
[Message("steelyard.v1.ranking-disconnected", MessageKind.Event)]
public sealed record RankingDisconnected(
    Guid SurveyId, long Version, IReadOnlyList<IReadOnlyList<string>> Components, int AnswersToConnect);

/// <summary>A ranking has just met its survey's goal. Later answers can unsettle it, and settle it again.</summary>
[Message("steelyard.v1.ranking-settled", MessageKind.Event)]
public sealed record RankingBecameSettled(Guid SurveyId, long Version, RankingDocument Ranking);
