using System.Text.Json.Serialization;

namespace Steelyard.Contracts;

/// <summary>What the services need of a survey, who may see it included. The highest revision wins.</summary>
/// <param name="Items">Retired items are left out, and judgments of them count for nothing until they return.</param>
[Message("steelyard.v1.survey-defined", MessageKind.Internal)]
public sealed record SurveyDefined(
    Guid SurveyId,
    long Revision,
    string Title,
    IReadOnlyList<SurveyItem> Items,
    SurveyAccess Access)
{
    /// <summary>
    /// Empty for a flat survey. Otherwise the goal, with the survey's id, and then each after its parent.
    /// </summary>
    public IReadOnlyList<SurveyCriterion> Criteria { get; init; } = [];

    public SurveyOptions Options { get; init; } = new();

    public SurveyState State { get; init; } = SurveyState.Open;

    /// <summary>Whether people who have not been invited can join.</summary>
    public bool HasOpenLink { get; init; }

    public SurveyTerms? Terms { get; init; }
}

[JsonConverter(typeof(JsonStringEnumConverter<SurveyState>))]
public enum SurveyState
{
    [JsonStringEnumMemberName("draft")]
    Draft,

    [JsonStringEnumMemberName("open")]
    Open,

    [JsonStringEnumMemberName("closed")]
    Closed,

    /// <summary>The survey has no title or items any more. Whoever keeps a copy of it should delete that too.</summary>
    [JsonStringEnumMemberName("deleted")]
    Deleted,
}

public sealed record SurveyItem(Guid Id, string Name);

/// <param name="Children">The criteria or items that it weighs; null if those are all the survey's items.</param>
/// <param name="Values">Measured values or fixed weights, one for each child; null if experts are asked.</param>
public sealed record SurveyCriterion(
    Guid Id, string Name, IReadOnlyList<Guid>? Children, IReadOnlyList<double>? Values, bool LowerIsBetter)
{
    /// <summary>For a rated criterion, under which experts choose one of these for each item.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<SurveyLevel>? Levels { get; init; }

    /// <summary>For a measured criterion: each item's figure, or null while it has none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<double?>? Figures { get; init; }

    /// <summary>What those figures are worth. Null until two of them differ.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<CurvePoint>? Points { get; init; }
}

/// <param name="Score">From 0 to 1.</param>
public sealed record SurveyLevel(Guid Id, string Name, double Score);

/// <summary>Between two points the score follows a straight line, and past the last it stays level.</summary>
/// <param name="Score">From 0 to 1.</param>
public sealed record CurvePoint(double Figure, double Score);

/// <summary>Who may see a survey's results, besides the operator.</summary>
/// <param name="Credentials">Hashes that stand for its organisers' sessions and API keys.</param>
/// <param name="ResultsLinkHash">The hash of the read-only link's token, if the survey has such a link.</param>
public sealed record SurveyAccess(IReadOnlyList<string> Credentials, string? ResultsLinkHash)
{
    /// <summary>Whether its experts may see the group's ranking.</summary>
    public bool AdmitsExperts { get; init; }
}
