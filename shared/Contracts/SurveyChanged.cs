namespace Steelyard.Contracts;

/// <summary>A survey was created or changed. Each event states the whole survey; the highest revision wins.</summary>
/// <param name="Items">Retired items are left out, and judgments of them count for nothing until they return.</param>
/// <param name="Criteria">Empty for a flat survey. Otherwise the goal, and then each after its parent.</param>
/// <param name="Deadline">When an open survey closes by itself.</param>
[Message("steelyard.v1.survey-changed", MessageKind.Event)]
public sealed record SurveyChanged(
    Guid SurveyId,
    long Revision,
    string Title,
    SurveyState State,
    DateTimeOffset? Deadline,
    IReadOnlyList<SurveyItem> Items,
    IReadOnlyList<SurveyCriterion> Criteria,
    SurveyOptions Options)
{
    /// <summary>Null if it has no known values, costs, funds or assignments.</summary>
    public SurveyTerms? Terms { get; init; }
}

/// <summary>A survey was created, opened, closed, made a draft again or deleted. The highest revision wins.</summary>
/// <param name="Previous">Null for a new survey.</param>
[Message("steelyard.v1.survey-state-changed", MessageKind.Event)]
public sealed record SurveyStateChanged(Guid SurveyId, long Revision, SurveyState State, SurveyState? Previous);
