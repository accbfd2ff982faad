using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Questions;
using Steelyard.Reports;

namespace Steelyard.Judgments.Questions;

/// <param name="Criterion">What a and b are to be compared for; null for the survey's goal.</param>
/// <param name="AreAlternatives">
/// Whether the question is which is better by the criterion, not which matters more.
/// </param>
internal sealed record QuestionView(Card A, Card B, Card? Criterion, bool AreAlternatives);

/// <summary>A pair, as it is stored.</summary>
internal record Asked(Guid? Criterion, Guid A, Guid B);

internal sealed record Suggested(long Version, Suggestion[] Pairs);

/// <summary>One revision of a survey's cards, from which its questions are dealt. Requests share it.</summary>
internal sealed class Deck(Survey survey)
{
    private readonly Dictionary<Guid, Item> _items = survey.Items.ToDictionary(item => item.Id);

    public Survey Survey => survey;

    public SurveyShape Shape { get; } = survey.ToShape();

    public Census Census { get; } = new();

    public Suggested Suggested { get; private set; } = new(Version: 0, []);

    public void Take(Suggestions stored) => Suggested = new(stored.Version,
    [
        .. stored.Questions
            .Select(question => Shape.Locate(question.CriterionId, question.A, question.B) is var (node, a, b)
                ? new Suggestion(node, new Pair(a, b), question.Answers)
                : (Suggestion?)null)
            .OfType<Suggestion>(),
    ]);

    public QuestionView View(Question question) => new(
        _items[Shape.ChildAt(question.Node, question.A).Id].ToCard(),
        _items[Shape.ChildAt(question.Node, question.B).Id].ToCard(),
        Shape.IdOf(question.Node) is { } id ? _items[id].ToCard() : null,
        question.Node > 0 && Shape.Criteria[question.Node].Children is null);

    /// <summary>Those of retired items are left out.</summary>
    public ILookup<int, Pair> ByNode(IEnumerable<Asked> pairs) => pairs
        .Select(pair => Shape.Locate(pair.Criterion, pair.A, pair.B))
        .OfType<(int Node, int A, int B)>()
        .ToLookup(place => place.Node, place => new Pair(place.A, place.B));
}

/// <summary>Keeps the decks that are in use, so that a question does not cost a reading of every item.</summary>
internal sealed class Decks : IDisposable
{
    private static readonly MemoryCacheEntryOptions WhileInUse = new() { SlidingExpiration = TimeSpan.FromMinutes(10) };

    private readonly MemoryCache _decks = new(new MemoryCacheOptions());

    public async Task<Deck> OfAsync(Guid surveyId, JudgmentsDb db, CancellationToken cancel)
    {
        var stored = db.Suggestions.AsNoTracking().Where(suggestions => suggestions.SurveyId == surveyId);
        var now = await db.Surveys.Where(survey => survey.Id == surveyId)
            .Select(survey => new { survey.Revision, Suggested = stored.Select(s => s.Version).FirstOrDefault() })
            .SingleAsync(cancel);
        if (_decks.Get<Deck>(surveyId) is not { } deck || deck.Survey.Revision != now.Revision)
        {
            deck = _decks.Set(surveyId, new Deck(await db.SurveyAsync(surveyId, cancel)), WhileInUse);
            db.ChangeTracker.Clear();
        }

        if (deck.Survey.Options.IsAdaptive() && deck.Suggested.Version != now.Suggested)
        {
            (await stored.ToListAsync(cancel)).ForEach(deck.Take);
        }

        return deck;
    }

    public void Dispose() => _decks.Dispose();
}
