namespace Steelyard.Contracts;

/// <summary>
/// Some of the entries that a file or an archive brought into the answer log, or that are sent again in bulk. They
/// come in place of a JudgmentRecorded for each, and mean the same.
/// </summary>
[Message("steelyard.v1.judgments-imported", MessageKind.Event)]
public sealed record JudgmentsImported(Guid SurveyId, IReadOnlyList<JudgmentRecorded> Judgments);
