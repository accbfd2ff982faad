namespace Steelyard.Contracts;

/// <summary>
/// The pairs most worth asking next, the best first. The highest version wins; none at all does no harm.
/// </summary>
[Message("steelyard.v1.questions-suggested", MessageKind.Internal)]
public sealed record QuestionsSuggested(Guid SurveyId, long Version, IReadOnlyList<SuggestedQuestion> Questions);

/// <param name="CriterionId">Null for the survey's goal.</param>
/// <param name="Answers">How many answers the pair had. Once it has more, the suggestion has been acted on.</param>
public sealed record SuggestedQuestion(Guid? CriterionId, Guid A, Guid B, int Answers)
{
    /// <summary>
    /// What a new expert's answer would be worth, beside the other questions; 0 if that is not known.
    /// </summary>
    public float Gain { get; init; }
}
