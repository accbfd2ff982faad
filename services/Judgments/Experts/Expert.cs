using System.Security.Cryptography;
using Steelyard.Contracts;
using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Experts;

internal sealed class Expert
{
    public const string ErasedName = "Erased expert";

    public required Guid Id { get; init; }

    public required Guid SurveyId { get; init; }

    public required string Name { get; set; }

    public string? Email { get; set; }

    public required double Weight { get; set; }

    public required string? GroupName { get; set; }

    public bool IsExcluded { get; set; }

    /// <summary>Null if there are none.</summary>
    public IReadOnlyList<Conflict>? Conflicts { get; set; }

    /// <summary>The consent texts that they have accepted, oldest first. Null if there are none.</summary>
    public IReadOnlyList<Acceptance>? Consents { get; set; }

    /// <summary>Null until they have replied to the background questions.</summary>
    public Replies? Background { get; set; }

    /// <summary>Erased with all their answers. The row stays so that the survey's version does not go down.</summary>
    public bool IsErased { get; set; }

    /// <summary>That of their mails, if they were invited in another than the survey's.</summary>
    public string? Language { get; set; }

    public DateTime? MailedAt { get; set; }

    /// <summary>Why the last mail did not go, if it did not.</summary>
    public string? MailFault { get; set; }

    public required DateTime CreatedAt { get; init; }

    /// <summary>Goes up with every change that the other services must hear of.</summary>
    public long Revision { get; set; } = 1;

    /// <summary>
    /// <see cref="Revision"/> plus the number of the expert's log entries. Counting here, and not on the survey, means
    /// that experts never wait for one another's transactions.
    /// </summary>
    public long Version { get; set; } = 1;

    public bool HasAnswered => Version > Revision;

    /// <summary>When <see cref="Version"/> last went up.</summary>
    public required DateTime ChangedAt { get; set; }

    /// <summary>The question that the expert has been shown and has not answered, with when it was chosen.</summary>
    public Guid? AskedA { get; set; }

    public Guid? AskedB { get; set; }

    public Guid? AskedCriterion { get; set; }

    public DateTime? AskedAt { get; set; }

    /// <summary>
    /// The one after that, for a client that holds it ready to show as soon as the expert has answered.
    /// </summary>
    public Guid? AheadA { get; set; }

    public Guid? AheadB { get; set; }

    public Guid? AheadCriterion { get; set; }

    /// <summary>Random, so that it tells nothing of who was invited when.</summary>
    public static string Pseudonym() => $"Expert {RandomNumberGenerator.GetString("BCDFGHJKLMNPQRSTVWXZ23456789", 5)}";

    public void Anonymise()
    {
        (Name, MailFault) = (Pseudonym(), null);
        Background = Background is null ? null : Background with { Group = GroupName };
    }

    /// <summary>Replaces the questions that the expert has in hand. There are at most two.</summary>
    public void Hold(IReadOnlyList<AskedPair> questions, DateTime now)
    {
        var (first, second) = (questions.ElementAtOrDefault(0), questions.ElementAtOrDefault(1));
        (AskedA, AskedB, AskedCriterion, AskedAt) = (first?.A, first?.B, first?.Criterion, first is null ? null : now);
        (AheadA, AheadB, AheadCriterion) = (second?.A, second?.B, second?.Criterion);
    }

    /// <summary>Counts a change, and gives the event that tells of it.</summary>
    public ExpertDefined Revise(DateTime now)
    {
        (Revision, Version, ChangedAt) = (Revision + 1, Version + 1, now);
        return ToEvent();
    }

    public ExpertDefined ToEvent() => new(SurveyId, Id, Revision, Weight)
    {
        Group = GroupName,
        IsExcluded = IsExcluded,
        IsErased = IsErased,
        Conflicts = Conflicts?.Select(conflict => conflict.Item).Distinct().ToList(),
    };
}

/// <summary>
/// One of an expert's links. They can have several, since only hashes are kept and a reminder must carry a link too.
/// </summary>
internal sealed record ExpertLink(string Hash, Guid ExpertId, Guid SurveyId);
