using Steelyard.Contracts;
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
                && !survey.Options.IsStrict
                && source.Shape.Locate(expert.AskedCriterion, a, b) is { } asked)
            {
                return QuestionView.Of(new Question(asked.Node, asked.A, asked.B), source.Snapshot);
            }

            if (await ChooseAsync(source, expertId, counts, cancel) is not { } choice)
            {
                return null;
            }

            var view = QuestionView.Of(choice, source.Snapshot);
            (expert.AskedA, expert.AskedB, expert.AskedCriterion) = (view.A.Id, view.B.Id, view.Criterion?.Id);
            expert.AskedAt = now;
            await DealtPair.Insert.RunAsync(db, [DealtPair.Of(view, expertId, isSpare: false, now)], cancel);
            source.Counter.NoteDealt(choice, now);
            return view;
        }
    }

    /// <summary>
    /// The rest of an expert's suggested questions, as if nobody else answered. Those dealt before come first, so that
    /// asking again does not widen the expert's choice.
    /// </summary>
    public async Task<List<QuestionView>> SparesAsync(Guid surveyId, Guid expertId, CancellationToken cancel)
    {
        var source = await sources.OfAsync(surveyId, db, cancel);
        return await db.WriteAsync(DealAsync, cancel);

        async Task<List<QuestionView>> DealAsync()
        {
            await db.LockExpertAsync(expertId, cancel);
            var (own, _) = await reader.OwnAsync(source, expertId, cancel);
            var earlier = (await reader.OutstandingAsync(source, expertId, own, cancel)).ConvertAll(e => e.Question);
            var (spares, now) = (Plan(source, own, earlier), clock.Now());
            var added = spares.Skip(earlier.Count)
                .Select((spare, place) => DealtPair.Of(spare, expertId, isSpare: true, now.AddMicroseconds(place)));
            await DealtPair.Insert.RunAsync(db, [.. added], cancel);
            return spares;
        }
    }

    /// <summary>Such as a new expert would be asked. They are dealt to nobody.</summary>
    public async Task<List<QuestionView>> SampleAsync(Guid surveyId, CancellationToken cancel)
    {
        var source = await sources.OfAsync(surveyId, db, cancel);
        return Plan(source, (await reader.OwnAsync(source, expertId: Guid.Empty, cancel)).Own, earlier: []);
    }

    private static int Spent(Histories own) => own.Values.Sum(history => history.Own.Count + history.Declined.Count);

    private static List<QuestionView> Plan(QuestionSource source, Histories own, List<Question> earlier)
    {
        var most = Math.Min(source.Snapshot.SuggestedQuestions - Spent(own), MostSpares);
        var planned = new List<QuestionView>();
        while (planned.Count < most && Next() is { } next)
        {
            planned.Add(QuestionView.Of(next, source.Snapshot));
            Pair[] pairs = [.. own[next.Node].Own, new Pair(next.A, next.B)];
            own[next.Node] = own[next.Node] with { Answered = pairs, Own = pairs };
        }

        return planned;

        Question? Next() =>
            planned.Count < earlier.Count ? earlier[planned.Count] : NextQuestion.Choose(own, Random.Shared);
    }

    private async Task<Question?> ChooseAsync(
        QuestionSource source, Guid expertId, PairCounts? counts, CancellationToken cancel)
    {
        var options = source.Survey.Options;
        var (own, retracted) = await reader.OwnAsync(source, expertId, cancel);
        if (Spent(own) >= options.Budget)
        {
            return null;
        }

        // In a strict survey, neither waiting nor taking an answer back gets an expert another pair.
        var outstanding = options.IsStrict ? await reader.OutstandingAsync(source, expertId, own, cancel) : [];
        if (outstanding.FindIndex(pair => !pair.IsSpare) is >= 0 and var first)
        {
            return outstanding[first].Question;
        }

        var histories = await reader.WithOthersAsync(own, source, expertId, counts, cancel);
        if (!histories.Values.All(history => history.IsConnected))
        {
            // Until the graph is connected, experts take turns, so that no two are sent to build the same bridge.
            await db.LockSurveyAsync(source.Survey.Id, cancel);
            histories = await reader.WithOthersAsync(own, source, expertId, counts, cancel);
        }

        // A pair whose answer the expert retracted comes back only when no other is left.
        var budget = options.Budget - histories.Values.Sum(history => history.Declined.Count);
        var withoutRetracted = histories.ToDictionary(
            node => node.Key, node => node.Value with { Declined = [.. node.Value.Declined, .. retracted[node.Key]] });
        return NextQuestion.Choose(withoutRetracted, Random.Shared, source.Suggestions, budget)
            ?? NextQuestion.Choose(histories, Random.Shared, source.Suggestions, budget);
    }
}
