using Steelyard.Contracts;

namespace Steelyard.Judgments.Experts;

internal sealed class Expert
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required Guid SurveyId { get; init; }

    public required string Name { get; init; }

    public required double Weight { get; set; }

    public required string? GroupName { get; set; }

    public bool IsExcluded { get; set; }

    /// <summary>Null while the expert's link is revoked.</summary>
    public required string? TokenHash { get; set; }

    public required DateTime CreatedAt { get; init; }

    /// <summary>Goes up by one with every change that the other services must hear of.</summary>
    public long Revision { get; set; } = 1;

    /// <summary>
    /// <see cref="Revision"/> plus the number of the expert's log entries. Counting here, and not on the survey, means
    /// that experts never wait for one another's transactions.
    /// </summary>
    public long Version { get; set; } = 1;

    /// <summary>When <see cref="Version"/> last went up.</summary>
    public required DateTime ChangedAt { get; set; }

    /// <summary>The question that the expert has been shown and has not answered, with when it was chosen.</summary>
    public Guid? AskedA { get; set; }

    public Guid? AskedB { get; set; }

    public Guid? AskedCriterion { get; set; }

    public DateTime? AskedAt { get; set; }

    public ExpertDefined ToEvent() =>
        new(SurveyId, Id, Revision, Weight) { Group = GroupName, IsExcluded = IsExcluded };
}
