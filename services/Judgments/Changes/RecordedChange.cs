namespace Steelyard.Judgments.Changes;

/// <summary>One thing that an organiser changed. It names no expert, so an erased name is gone from here too.</summary>
internal sealed record RecordedChange(Guid SurveyId, DateTime At, string By, string What)
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    /// <summary>The item or the criterion, as it was named then.</summary>
    public string? Subject { get; init; }

    public Guid? ExpertId { get; init; }

    public string? From { get; init; }

    public string? To { get; init; }

    /// <summary>Whether it came in an archive, and so was not seen to happen here.</summary>
    public bool IsFromArchive { get; init; }
}

/// <summary>A change, before it is given its time and its author.</summary>
internal readonly record struct Difference(
    string What, string? From = null, string? To = null, string? Subject = null, Guid? ExpertId = null);
