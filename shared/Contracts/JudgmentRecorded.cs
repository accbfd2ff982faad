using System.Text.Json.Serialization;

namespace Steelyard.Contracts;

/// <summary>
/// An entry was appended to the answer log. Events arrive late, twice and out of order: of those that share a
/// <paramref name="JudgmentId"/>, the one with the highest <paramref name="Revision"/> is in force.
/// </summary>
/// <param name="JudgmentId">Shared by an answer and by every entry that later revises or retracts it.</param>
/// <param name="Revision">1, 2, 3 and so on within one judgment, without gaps.</param>
/// <param name="Ratio">How many times item A outweighs item B; null for a retraction.</param>
[Message("steelyard.v1.judgment-recorded", MessageKind.Event)]
public sealed record JudgmentRecorded(
    Guid SurveyId,
    Guid ExpertId,
    Guid JudgmentId,
    long Revision,
    Guid A,
    Guid B,
    double? Ratio,
    DateTimeOffset RecordedAt)
{
    /// <summary>The criterion under which A and B were compared; null for the survey's goal.</summary>
    public Guid? CriterionId { get; init; }

    /// <summary>How long the expert had the question before them, if their client says.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public float? Seconds { get; init; }
}
