using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Questions;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

internal sealed record Question(SurveyItem A, SurveyItem B);

/// <summary>
/// Finds an expert's next question from the log alone, so it works while Ranking or the broker is down.
/// </summary>
internal sealed class Questioner(JudgmentsDb db, TimeProvider clock)
{
    // After this long, an expert is assumed to have walked away from the question.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <returns>The same question until it is answered; null when the expert has answered every pair.</returns>
    public async Task<Question?> NextAsync(Guid surveyId, Guid expertId, CancellationToken cancel)
    {
        var items = (await db.SurveyAsync(surveyId, cancel)).ItemsInOrder();
        var numbers = items.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        return await db.WriteAsync(AskAsync, cancel);

        async Task<Question?> AskAsync()
        {
            var expert = await db.LockExpertAsync(expertId, cancel);
            var now = clock.Now();
            if (expert is { AskedA: { } askedA, AskedB: { } askedB } && expert.AskedAt > now - Patience)
            {
                return new Question(items[numbers[askedA]], items[numbers[askedB]]);
            }

            var history = await HistoryAsync(expert, numbers, now, cancel);
            if (!history.IsConnected)
            {
                // Until the graph is connected, experts take turns, so that no two are sent to build the same bridge.
                await db.LockSurveyAsync(surveyId, cancel);
                history = await HistoryAsync(expert, numbers, now, cancel);
            }

            // A pair whose answer the expert retracted comes back only when no other is left.
            var choice = BalancedQuestions.Next(history, Random.Shared)
                ?? BalancedQuestions.Next(history with { Declined = [] }, Random.Shared);
            if (choice is not var (a, b))
            {
                return null;
            }

            (expert.AskedA, expert.AskedB, expert.AskedAt) = (items[a].Id, items[b].Id, now);
            return new Question(items[a], items[b]);
        }
    }

    private async Task<QuestionHistory> HistoryAsync(
        Expert expert, Dictionary<Guid, int> numbers, DateTime now, CancellationToken cancel)
    {
        // Read before the answers, so that a question answered between the two reads is seen twice rather than never.
        var since = now - Patience;
        var pending = await db.Experts
            .Where(other => other.SurveyId == expert.SurveyId && other.AskedAt > since)
            .Select(other => new { A = other.AskedA!.Value, B = other.AskedB!.Value })
            .ToListAsync(cancel);
        var answers = await db.AnswersInForce
            .Where(entry => entry.SurveyId == expert.SurveyId)
            .Select(entry => new { entry.A, entry.B, IsOwn = entry.ExpertId == expert.Id })
            .ToListAsync(cancel);
        var retracted = await db.AnswerLog
            .Where(entry => entry.ExpertId == expert.Id && entry.Ratio == null)
            .Select(entry => new { entry.A, entry.B })
            .ToListAsync(cancel);

        return new QuestionHistory(numbers.Count, [.. answers.Select(answer => PairOf(answer.A, answer.B))])
        {
            Own = [.. answers.Where(answer => answer.IsOwn).Select(answer => PairOf(answer.A, answer.B))],
            Pending = [.. pending.Select(question => PairOf(question.A, question.B))],
            Declined = [.. retracted.Select(entry => PairOf(entry.A, entry.B))],
        };

        Pair PairOf(Guid a, Guid b) => new(numbers[a], numbers[b]);
    }
}
