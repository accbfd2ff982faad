using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Formats.Surveys;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Storage;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Questions;
using Steelyard.ServiceDefaults.Storage;
using Histories = System.Collections.Generic.Dictionary<int, Steelyard.Pairwise.Questions.QuestionHistory>;

namespace Steelyard.Judgments.Questions;

/// <summary>
/// Finds an expert's next question. The log is enough for that, so it works while Ranking or the broker is down; the
/// worker's suggestions only make it better.
/// </summary>
internal sealed class Questioner(JudgmentsDb db, TimeProvider clock)
{
    private const int MostSpares = 40;

    // After this long, an expert is assumed to have walked away from the question.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <returns>
    /// The same question until it is answered; null when the expert is done, or the survey is not open.
    /// </returns>
    public async Task<QuestionView?> NextAsync(Guid surveyId, Guid expertId, CancellationToken cancel)
    {
        var survey = await db.SurveyAsync(surveyId, cancel);
        var deck = new Deck(survey);
        var suggestions = survey.Options.IsAdaptive() ? await SuggestionsAsync(surveyId, deck.Shape, cancel) : [];
        return survey.StateAt(clock.Now()) == SurveyState.Open ? await db.WriteAsync(AskAsync, cancel) : null;

        async Task<QuestionView?> AskAsync()
        {
            var (expert, now) = (await db.LockExpertAsync(expertId, cancel), clock.Now());
            if (expert is { AskedA: { } a, AskedB: { } b }
                && expert.AskedAt > now - Patience
                && deck.Shape.Locate(expert.AskedCriterion, a, b) is { } asked)
            {
                return deck.View(new Question(asked.Node, asked.A, asked.B));
            }

            var histories = await HistoriesAsync(surveyId, expertId, deck.Shape, cancel);
            if (!histories.Values.All(history => history.IsConnected))
            {
                // Until the graph is connected, experts take turns, so that no two are sent to build the same bridge.
                await db.LockSurveyAsync(surveyId, cancel);
                histories = await HistoriesAsync(surveyId, expertId, deck.Shape, cancel);
            }

            // A pair whose answer the expert retracted comes back only when no other is left.
            var budget = survey.Options.Budget - histories.Values.Sum(history => history.Declined.Count);
            var retracted = await PairsAsync(
                db.AnswerLog.Where(entry => entry.ExpertId == expertId && entry.Ratio == null), deck.Shape, cancel);
            var withoutRetracted = histories.ToDictionary(
                node => node.Key,
                node => node.Value with { Declined = [.. node.Value.Declined, .. retracted[node.Key]] });
            var choice = NextQuestion.Choose(withoutRetracted, Random.Shared, suggestions, budget)
                ?? NextQuestion.Choose(histories, Random.Shared, suggestions, budget);
            if (choice is null)
            {
                return null;
            }

            var view = deck.View(choice.Value);
            (expert.AskedA, expert.AskedB, expert.AskedCriterion) = (view.A.Id, view.B.Id, view.Criterion?.Id);
            expert.AskedAt = now;
            return view;
        }
    }

    /// <summary>
    /// The rest of an expert's suggested questions, as if nobody else answered. They are held for nobody, and follow
    /// from the expert's own answers alone.
    /// </summary>
    public async Task<List<QuestionView>> SparesAsync(Guid surveyId, Guid expertId, CancellationToken cancel)
    {
        var survey = await db.SurveyAsync(surveyId, cancel);
        var deck = new Deck(survey);
        var histories = await OwnHistoriesAsync(expertId, deck.Shape, cancel);
        var left = survey.SuggestedQuestions() - histories.Values.Sum(h => h.Own.Count + h.Declined.Count);

        var spares = new List<QuestionView>();
        while (spares.Count < Math.Min(left, MostSpares) && NextQuestion.Choose(histories, Random.Shared) is { } next)
        {
            spares.Add(deck.View(next));
            Pair[] own = [.. histories[next.Node].Own, new Pair(next.A, next.B)];
            histories[next.Node] = histories[next.Node] with { Answered = own, Own = own };
        }

        return spares;
    }

    private async Task<List<Suggestion>> SuggestionsAsync(Guid surveyId, SurveyShape shape, CancellationToken cancel)
    {
        var stored = await db.Suggestions.AsNoTracking().SingleOrDefaultAsync(s => s.SurveyId == surveyId, cancel);
        return
        [
            .. (stored?.Questions ?? [])
                .Select(question => shape.Locate(question.CriterionId, question.A, question.B) is var (node, a, b)
                    ? new Suggestion(node, new Pair(a, b), question.Answers)
                    : (Suggestion?)null)
                .OfType<Suggestion>(),
        ];
    }

    private async Task<Histories> OwnHistoriesAsync(Guid expertId, SurveyShape shape, CancellationToken cancel)
    {
        var own = await PairsAsync(db.AnswersInForce.Where(entry => entry.ExpertId == expertId), shape, cancel);
        var skipped = await PairsAsync(
            db.Skips.Where(s => s.ExpertId == expertId).Select(s => new Asked(s.CriterionId, s.A, s.B)), shape, cancel);
        return shape.Hierarchy.Nodes.Index().Where(node => node.Item.IsAsked).ToDictionary(
            node => node.Index,
            node => new QuestionHistory(node.Item.Children.Count, [.. own[node.Index]])
            {
                Own = [.. own[node.Index]],
                Declined = [.. skipped[node.Index]],
            });
    }

    private async Task<Histories> HistoriesAsync(
        Guid surveyId, Guid expertId, SurveyShape shape, CancellationToken cancel)
    {
        // Read before the answers, so that a question answered between the two reads is seen twice rather than never.
        var (since, experts) = (clock.Now() - Patience, db.Experts.Where(e => e.SurveyId == surveyId));
        var pending = await PairsAsync(
            experts.Where(other => other.AskedAt > since && !other.IsExcluded)
                .Select(other => new Asked(other.AskedCriterion, other.AskedA!.Value, other.AskedB!.Value)),
            shape,
            cancel);

        // An excluded expert's answers link nothing, so others must still be asked to.
        var ignored = experts.Where(other => other.IsExcluded && other.Id != expertId).Select(other => other.Id);
        var answered = await PairsAsync(
            db.AnswersInForce.Where(e => e.SurveyId == surveyId && !ignored.Contains(e.ExpertId)), shape, cancel);

        return (await OwnHistoriesAsync(expertId, shape, cancel)).ToDictionary(
            node => node.Key,
            node => node.Value with { Answered = [.. answered[node.Key]], Pending = [.. pending[node.Key]] });
    }

    private static Task<ILookup<int, Pair>> PairsAsync(
        IQueryable<LogEntry> entries, SurveyShape shape, CancellationToken cancel) =>
        PairsAsync(entries.Select(entry => new Asked(entry.CriterionId, entry.A, entry.B)), shape, cancel);

    /// <summary>By node. Those of retired items are left out.</summary>
    private static async Task<ILookup<int, Pair>> PairsAsync(
        IQueryable<Asked> pairs, SurveyShape shape, CancellationToken cancel) =>
        (await pairs.ToListAsync(cancel))
            .Select(pair => shape.Locate(pair.Criterion, pair.A, pair.B))
            .OfType<(int Node, int A, int B)>()
            .ToLookup(place => place.Node, place => new Pair(place.A, place.B));

    private sealed record Asked(Guid? Criterion, Guid A, Guid B);
}
