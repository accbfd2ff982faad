using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Formats.Surveys;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Questions;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

/// <param name="Criterion">What a and b are to be compared for; null for the survey's goal.</param>
internal sealed record QuestionView(SurveyItem A, SurveyItem B, SurveyItem? Criterion);

/// <summary>
/// Finds an expert's next question. The log is enough for that, so it works while Ranking or the broker is down; the
/// worker's suggestions only make it better.
/// </summary>
internal sealed class Questioner(JudgmentsDb db, TimeProvider clock)
{
    // After this long, an expert is assumed to have walked away from the question.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <returns>The same question until it is answered; null when the expert is done.</returns>
    public async Task<QuestionView?> NextAsync(Guid surveyId, Guid expertId, CancellationToken cancel)
    {
        var survey = await db.SurveyAsync(surveyId, cancel);
        var shape = survey.ToShape();
        var suggestions = survey.Options.IsAdaptive() ? await SuggestionsAsync(surveyId, shape, cancel) : [];
        return await db.WriteAsync(AskAsync, cancel);

        async Task<QuestionView?> AskAsync()
        {
            var (expert, now) = (await db.LockExpertAsync(expertId, cancel), clock.Now());
            if (expert is { AskedA: { } a, AskedB: { } b }
                && expert.AskedAt > now - Patience
                && shape.Locate(expert.AskedCriterion, a, b) is { } asked)
            {
                return View(shape, new Question(asked.Node, asked.A, asked.B));
            }

            var histories = await HistoriesAsync(expert, shape, now, cancel);
            if (!histories.Values.All(history => history.IsConnected))
            {
                // Until the graph is connected, experts take turns, so that no two are sent to build the same bridge.
                await db.LockSurveyAsync(surveyId, cancel);
                histories = await HistoriesAsync(expert, shape, now, cancel);
            }

            // A pair whose answer the expert retracted comes back only when no other is left.
            var choice = Choose(histories)
                ?? Choose(histories.ToDictionary(h => h.Key, h => h.Value with { Declined = [] }));
            if (choice is null)
            {
                return null;
            }

            var view = View(shape, choice.Value);
            (expert.AskedA, expert.AskedB, expert.AskedCriterion) = (view.A.Id, view.B.Id, view.Criterion?.Id);
            expert.AskedAt = now;
            return view;
        }

        Question? Choose(Dictionary<int, QuestionHistory> histories) =>
            NextQuestion.Choose(histories, Random.Shared, suggestions, survey.Options.Budget);
    }

    private static QuestionView View(SurveyShape shape, Question question) => new(
        shape.ChildAt(question.Node, question.A),
        shape.ChildAt(question.Node, question.B),
        shape.IdOf(question.Node) is { } id ? new SurveyItem(id, shape.Criteria[question.Node].Name) : null);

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

    private async Task<Dictionary<int, QuestionHistory>> HistoriesAsync(
        Expert expert, SurveyShape shape, DateTime now, CancellationToken cancel)
    {
        // Read before the answers, so that a question answered between the two reads is seen twice rather than never.
        var (since, experts) = (now - Patience, db.Experts.Where(e => e.SurveyId == expert.SurveyId));
        var pending = await ByNodeAsync(experts
            .Where(other => other.AskedAt > since && !other.IsExcluded)
            .Select(other => new Asked(other.AskedCriterion, other.AskedA!.Value, other.AskedB!.Value)));

        // An excluded expert's answers link nothing, so others must still be asked to.
        var ignored = experts.Where(other => other.IsExcluded && other.Id != expert.Id).Select(other => other.Id);
        var answered = await EntriesAsync(
            db.AnswersInForce.Where(entry => entry.SurveyId == expert.SurveyId && !ignored.Contains(entry.ExpertId)));
        var own = await EntriesAsync(db.AnswersInForce.Where(entry => entry.ExpertId == expert.Id));
        var retracted = await EntriesAsync(
            db.AnswerLog.Where(entry => entry.ExpertId == expert.Id && entry.Ratio == null));

        return shape.Hierarchy.Nodes.Index().Where(node => node.Item.IsAsked).ToDictionary(
            node => node.Index,
            node => new QuestionHistory(node.Item.Children.Count, [.. answered[node.Index]])
            {
                Own = [.. own[node.Index]],
                Pending = [.. pending[node.Index]],
                Declined = [.. retracted[node.Index]],
            });

        Task<ILookup<int, Pair>> EntriesAsync(IQueryable<LogEntry> entries) =>
            ByNodeAsync(entries.Select(entry => new Asked(entry.CriterionId, entry.A, entry.B)));

        async Task<ILookup<int, Pair>> ByNodeAsync(IQueryable<Asked> pairs) => (await pairs.ToListAsync(cancel))
            .Select(pair => shape.Locate(pair.Criterion, pair.A, pair.B)!.Value)
            .ToLookup(place => place.Node, place => new Pair(place.A, place.B));
    }

    private sealed record Asked(Guid? Criterion, Guid A, Guid B);
}
