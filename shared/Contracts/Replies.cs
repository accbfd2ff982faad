namespace Steelyard.Contracts;

/// <summary>A command has taken effect, and that is on disk.</summary>
[Message("steelyard.v1.command-accepted", MessageKind.Reply)]
public sealed record CommandAccepted(Guid CommandId, Guid SurveyId)
{
    /// <summary>For CreateSurvey: the ids of its items and of its criteria.</summary>
    public IReadOnlyList<SurveyItem> Items { get; init; } = [];

    /// <summary>For AddExpert and SubmitAnswers.</summary>
    public Guid? ExpertId { get; init; }

    /// <summary>For SubmitAnswers: the id of each answer, in order.</summary>
    public IReadOnlyList<Guid> AnswerIds { get; init; } = [];
}

/// <summary>A command has changed nothing. Once it is mended, it needs a new id.</summary>
/// <param name="CommandId">Null if none could be read.</param>
/// <param name="Status">As in HTTP: 400 for a bad command, 404 for something missing, 409 for a conflict.</param>
/// <param name="Reason">For a person to read. Its wording can change.</param>
[Message("steelyard.v1.command-rejected", MessageKind.Reply)]
public sealed record CommandRejected(Guid? CommandId, int Status, string Reason);
