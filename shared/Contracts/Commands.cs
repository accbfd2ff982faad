namespace Steelyard.Contracts;

/// <summary>A request with the operator's rights. It takes effect wholly or not at all, and only once.</summary>
public interface ICommand
{
    /// <summary>Chosen by the sender, new for each command. Sending it again only repeats the reply.</summary>
    Guid CommandId { get; }
}

/// <summary>Creates a survey, under the same rules as POST /api/v1/surveys.</summary>
[Message("steelyard.v1.create-survey", MessageKind.Command)]
public sealed record CreateSurvey(Guid CommandId, string Title) : ICommand
{
    /// <summary>The things to rank. With criteria, leave them out to rank the lowest criteria themselves.</summary>
    public IReadOnlyList<string>? Items { get; init; }

    /// <summary>The criteria directly under the goal.</summary>
    public IReadOnlyList<CriterionOutline>? Criteria { get; init; }

    /// <summary>Fixed weights for those criteria, by name, in place of questions.</summary>
    public IReadOnlyDictionary<string, double>? Values { get; init; }

    public SurveyOptions? Options { get; init; }

    public SurveyTerms? Terms { get; init; }

    public string? Description { get; init; }

    /// <summary>Its experts' names are not kept.</summary>
    public bool IsAnonymous { get; init; }

    /// <summary>The address of the organiser who is to own it. Without one, only the operator sees it.</summary>
    public string? Owner { get; init; }
}

public sealed record CriterionOutline(string Name)
{
    /// <summary>Its sub-criteria. With none, it weighs the survey's items.</summary>
    public IReadOnlyList<CriterionOutline>? Criteria { get; init; }

    /// <summary>Measured values or fixed weights for what it weighs, by name, in place of questions.</summary>
    public IReadOnlyDictionary<string, double>? Values { get; init; }

    public bool LowerIsBetter { get; init; }

    /// <summary>Makes it a rated criterion.</summary>
    public IReadOnlyList<LevelOutline>? Levels { get; init; }

    /// <summary>Makes it a measured criterion: the items' figures, by name.</summary>
    public IReadOnlyDictionary<string, double>? Figures { get; init; }

    /// <summary>What the figures are worth. If left out, the worst of them scores 0 and the best 1.</summary>
    public IReadOnlyList<CurvePoint>? Points { get; init; }
}

/// <param name="Score">From 0 to 1.</param>
/// <param name="Id">Of a level that is being renamed, so that it keeps its ratings.</param>
public sealed record LevelOutline(string Name, double Score, Guid? Id = null);

/// <summary>Adds an expert to a survey. They get no link, since no token travels on the bus.</summary>
[Message("steelyard.v1.add-expert", MessageKind.Command)]
public sealed record AddExpert(Guid CommandId, Guid SurveyId, string Name) : ICommand
{
    /// <summary>How much the expert's answers count beside others'; 1 if left out.</summary>
    public double? Weight { get; init; }

    public string? Group { get; init; }
}

/// <summary>Records up to 1,000 answers of one expert, in order. Each replaces an earlier one to its pair.</summary>
[Message("steelyard.v1.submit-answers", MessageKind.Command)]
public sealed record SubmitAnswers(Guid CommandId, Guid SurveyId, Guid ExpertId, IReadOnlyList<SubmittedAnswer> Answers)
    : ICommand
{
    /// <summary>They are recorded after the answers, and count towards the same limit.</summary>
    public IReadOnlyList<SubmittedRating> Ratings { get; init; } = [];
}

public sealed record SubmittedRating(Guid CriterionId, Guid ItemId, Guid LevelId)
{
    public string? Comment { get; init; }
}

/// <param name="Ratio">How many times item A outweighs item B.</param>
public sealed record SubmittedAnswer(Guid A, Guid B, double Ratio)
{
    /// <summary>It may be left out where only one criterion weighs A and B.</summary>
    public Guid? CriterionId { get; init; }

    public string? Comment { get; init; }
}
