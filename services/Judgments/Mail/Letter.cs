namespace Steelyard.Judgments.Mail;

/// <summary>A mail that is still to go. It holds no link: that is made as it is sent, so no token is stored.</summary>
internal sealed record Letter
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required LetterKind Kind { get; init; }

    /// <summary>For a letter to an expert.</summary>
    public Guid? ExpertId { get; init; }

    /// <summary>For a letter to an organiser.</summary>
    public string? Email { get; init; }

    public string? Note { get; init; }

    public DateTime DueAt { get; init; }

    public int Attempts { get; init; }
}

internal enum LetterKind
{
    Invitation,
    Reminder,

    /// <summary>Queued with an invitation, and dropped if the expert has finished by the time it is due.</summary>
    LaterReminder,
    OrganiserInvitation,
    PasswordReset,

    /// <summary>
    /// A letter to an expert that was refused. It is kept, with its note, in case the organiser tries again.
    /// </summary>
    GivenUp,
}
