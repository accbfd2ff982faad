namespace Steelyard.Contracts;

/// <summary>A survey was created or changed. Each event states the whole survey; the highest revision wins.</summary>
public sealed record SurveyDefined(
    Guid SurveyId,
    long Revision,
    string Title,
    IReadOnlyList<SurveyItem> Items,
    SurveyAccess Access);

public sealed record SurveyItem(Guid Id, string Name);

/// <summary>Who may see a survey's results, besides the operator.</summary>
/// <param name="ResultsLinkHash">The hash of the read-only link's token, if the survey has such a link.</param>
public sealed record SurveyAccess(IReadOnlyList<Guid> Organisers, string? ResultsLinkHash);
