using System.Text.Json.Serialization;

namespace Steelyard.Contracts;

/// <summary>
/// Ratings were appended to the answer log: one as it is given, or many from a file or when sent again.
/// </summary>
[Message("steelyard.v1.ratings-recorded", MessageKind.Event)]
public sealed record RatingsRecorded(Guid SurveyId, IReadOnlyList<RecordedRating> Ratings);

/// <summary>
/// Of those that share a <paramref name="JudgmentId"/>, the one with the highest revision is in force.
/// </summary>
/// <param name="LevelId">One of the criterion's levels; null for a retraction.</param>
public sealed record RecordedRating(
    Guid ExpertId,
    Guid JudgmentId,
    long Revision,
    Guid CriterionId,
    Guid ItemId,
    Guid? LevelId,
    DateTimeOffset RecordedAt)
{
    /// <summary>How long the expert had the question before them, if their client says.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public float? Seconds { get; init; }
}
