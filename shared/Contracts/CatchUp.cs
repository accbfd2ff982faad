namespace Steelyard.Contracts;

/// <summary>
/// Judgments says, every few seconds, how far some surveys' logs reach, so that Ranking and Results can tell whether
/// they missed anything.
/// </summary>
/// <param name="AsOf">By Judgments' clock. Every event from before this moment has already been sent.</param>
[Message("steelyard.v1.log-checkpointed", MessageKind.Internal)]
public sealed record LogCheckpointed(DateTimeOffset AsOf, IReadOnlyList<SurveyCheckpoint> Surveys);

/// <param name="Revision">Of the survey's latest <see cref="SurveyDefined"/>.</param>
/// <param name="Version">The <see cref="RankingComputed.Version"/> of a ranking that has missed nothing.</param>
public sealed record SurveyCheckpoint(Guid SurveyId, long Revision, long Version);

/// <summary>Ranking's copy of a survey differs from a checkpoint. Judgments sends again whatever it lacks.</summary>
/// <param name="AsOf">Repeated from the checkpoint.</param>
/// <param name="Revision">Of the survey as Ranking knows it; 0 if it does not.</param>
[Message("steelyard.v1.ranking-diverged", MessageKind.Internal)]
public sealed record RankingDiverged(
    Guid SurveyId,
    DateTimeOffset AsOf,
    long Revision,
    IReadOnlyList<ExpertVersion> Experts);

/// <param name="Version">The sum of the revisions of the expert and of the expert's judgments.</param>
public sealed record ExpertVersion(Guid ExpertId, long Version);

/// <summary>
/// Results is behind a checkpoint. Ranking publishes the ranking again, and Judgments the survey if it is newer.
/// </summary>
/// <param name="Revision">Of the survey as Results knows it; 0 if it does not.</param>
[Message("steelyard.v1.results-fell-behind", MessageKind.Internal)]
public sealed record ResultsFellBehind(Guid SurveyId, long Revision);
