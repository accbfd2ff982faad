using Steelyard.Formats.Surveys;
using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise.Questions;

namespace Steelyard.Judgments.Questions;

/// <param name="Criterion">What a and b are to be compared for; null for the survey's goal.</param>
/// <param name="AreAlternatives">
/// Whether the question is which is better by the criterion, not which matters more.
/// </param>
internal sealed record QuestionView(Card A, Card B, Card? Criterion, bool AreAlternatives);

/// <summary>A survey's cards, from which its questions are dealt.</summary>
internal sealed class Deck(Survey survey)
{
    private readonly Dictionary<Guid, Item> _items = survey.Items.ToDictionary(item => item.Id);

    public SurveyShape Shape { get; } = survey.ToShape();

    public QuestionView View(Question question) => new(
        _items[Shape.ChildAt(question.Node, question.A).Id].ToCard(),
        _items[Shape.ChildAt(question.Node, question.B).Id].ToCard(),
        Shape.IdOf(question.Node) is { } id ? _items[id].ToCard() : null,
        question.Node > 0 && Shape.Criteria[question.Node].Children is null);
}
