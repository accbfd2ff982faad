using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise.Questions;

namespace Steelyard.Judgments.Questions;

/// <param name="Criterion">What a and b are to be compared for; null for the survey's goal.</param>
/// <param name="AreAlternatives">
/// Whether the question is which is better by the criterion, not which matters more.
/// </param>
internal sealed record QuestionView(Card A, Card B, Card? Criterion, bool AreAlternatives)
{
    public static QuestionView Of(Question question, SurveySnapshot survey) => new(
        survey.CardOf(survey.Shape.ChildAt(question.Node, question.A).Id),
        survey.CardOf(survey.Shape.ChildAt(question.Node, question.B).Id),
        survey.Shape.IdOf(question.Node) is { } id ? survey.CardOf(id) : null,
        question.Node > 0 && survey.Shape.Criteria[question.Node].Children is null);
}
