using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Questions;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

/// <summary>
/// Finds an expert's next question. The log is enough for that, so it works while Ranking or the broker is down; the
/// worker's suggestions only make it better.
/// </summary>
internal sealed class Questioner(JudgmentsDb db, QuestionSources sources, HistoryReader reader, TimeProvider clock)
{
    private const int MostSpares = 40;

    /// <returns>
    /// The same question until it is answered; null when the expert is done, or the survey is not open.
    /// </returns>
    public async Task<QuestionView?> NextAsync(Guid surveyId, Guid expertId, CancellationToken cancel)
    {
        var source = await sources.OfAsync(surveyId, db, cancel);
        var survey = source.Survey;
        var counts = await reader.CountsAsync(source, cancel);
        return survey.StateAt(clock.Now()) == SurveyState.Open ? await db.WriteAsync(AskAsync, cancel) : null;

        async Task<QuestionView?> AskAsync()
        {
            var (expert, now) = (await db.LockExpertAsync(expertId, cancel), clock.Now());
            if (expert is { AskedA: { } a, AskedB: { } b }
                && expert.AskedAt > now - HistoryReader.Patience
                && source.Shape.Locate(expert.AskedCriterion, a, b) is { } asked)
            {
                return QuestionView.Of(new Question(asked.Node, asked.A, asked.B), source.Snapshot);
            }

            var (own, retracted) = await reader.OwnAsync(source, expertId, cancel);
            var histories = await reader.WithOthersAsync(own, source, expertId, counts, cancel);
            if (!histories.Values.All(history => history.IsConnected))
            {
                // Until the graph is connected, experts take turns, so that no two are sent to build the same bridge.
                await db.LockSurveyAsync(surveyId, cancel);
                histories = await reader.WithOthersAsync(own, source, expertId, counts, cancel);
            }

            // A pair whose answer the expert retracted comes back only when no other is left.
            var budget = survey.Options.Budget - histories.Values.Sum(history => history.Declined.Count);
            var withoutRetracted = histories.ToDictionary(
                node => node.Key,
                node => node.Value with { Declined = [.. node.Value.Declined, .. retracted[node.Key]] });
            var choice = NextQuestion.Choose(withoutRetracted, Random.Shared, source.Suggestions, budget)
                ?? NextQuestion.Choose(histories, Random.Shared, source.Suggestions, budget);
            if (choice is null)
            {
                return null;
            }

            var view = QuestionView.Of(choice.Value, source.Snapshot);
            (expert.AskedA, expert.AskedB, expert.AskedCriterion) = (view.A.Id, view.B.Id, view.Criterion?.Id);
            expert.AskedAt = now;
            source.Counter.NoteDealt(choice.Value, now);
            return view;
        }
    }

    /// <summary>
    /// The rest of an expert's suggested questions, as if nobody else answered. They are held for nobody, and follow
    /// from the expert's own answers alone.
    /// </summary>
    public async Task<List<QuestionView>> SparesAsync(Guid surveyId, Guid expertId, CancellationToken cancel)
    {
        var source = await sources.OfAsync(surveyId, db, cancel);
        var (histories, _) = await reader.OwnAsync(source, expertId, cancel);
        var left = source.Snapshot.SuggestedQuestions - histories.Values.Sum(h => h.Own.Count + h.Declined.Count);

        var spares = new List<QuestionView>();
        while (spares.Count < Math.Min(left, MostSpares) && NextQuestion.Choose(histories, Random.Shared) is { } next)
        {
            spares.Add(QuestionView.Of(next, source.Snapshot));
            Pair[] own = [.. histories[next.Node].Own, new Pair(next.A, next.B)];
            histories[next.Node] = histories[next.Node] with { Answered = own, Own = own };
        }

        return spares;
    }
}
