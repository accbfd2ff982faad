namespace Steelyard.Contracts;

/// <summary>
/// A survey was solved, or found to be disconnected. Keep the event with the highest version and, of two with the same,
/// the one whose ranking is not preliminary.
/// </summary>
/// <param name="Version">
/// How much of the survey's history the ranking reflects: the sum of the revisions of the survey, its experts and their
/// judgments. It depends on no counter in the worker, so replicas and a rebuilt worker agree on it.
/// </param>
[Message("steelyard.v1.ranking-computed", MessageKind.Event)]
public sealed record RankingComputed(Guid SurveyId, long Version, DateTimeOffset ComputedAt, RankingDocument Ranking);
