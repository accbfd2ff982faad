using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise.Questions;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

/// <summary>
/// Finds experts' next questions, which stay the same until they are answered. The log is enough for that, so it works
/// while Ranking or the broker is down; the worker's suggestions only make it better.
/// </summary>
internal sealed class Dealer(JudgmentsDb db, QuestionSources sources, HistoryReader reader, TimeProvider clock)
    : IDealer
{
    public async Task<Deal?[]> DealAsync(QuestionRequest[] requests, bool mayWait, CancellationToken cancel)
    {
        var surveys = await sources.OfAsync([.. requests.Select(each => each.SurveyId).Distinct()], db, cancel);
        var counts = new Dictionary<Guid, PairCounts?>();
        foreach (var (id, source) in surveys)
        {
            var counting = await reader.CountAsync(source, cancel);
            if (mayWait || counting is null or { IsCompleted: true })
            {
                counts[id] = counting is null ? null : await counting.WaitAsync(cancel);
            }
        }

        var wanted = requests.Where(each => counts.ContainsKey(each.SurveyId))
            .GroupBy(each => each.ExpertId)
            .ToDictionary(own => own.Key, own => own.Max(each => each.Count));
        var hands = await db.WriteAsync(FillHandsAsync, cancel);
        return Array.ConvertAll(requests, each => hands.TryGetValue(each.ExpertId, out var hand)
            ? new Deal(surveys[each.SurveyId].Survey, [.. hand.Take(each.Count)])
            : null);

        async Task<Dictionary<Guid, List<QuestionView>>> FillHandsAsync()
        {
            var experts = await db.LockExpertsAsync([.. wanted.Keys], mayWait, cancel);
            var owns = await reader.OwnAsync(experts, surveys, cancel);
            var strict = experts.Where(expert => surveys[expert.SurveyId].Survey.Options.IsStrict);
            var earlier = await reader.DealtAsync([.. strict.Select(expert => expert.Id)], withSpares: false, cancel);

            var (filled, dealt) = (new Dictionary<Guid, List<QuestionView>>(), new List<DealtPair>());
            foreach (var fellows in experts.GroupBy(expert => expert.SurveyId))
            {
                var (source, first) = (surveys[fellows.Key], fellows.First());
                var others = await reader.OthersAsync(source, counts[fellows.Key], cancel);

                // Until the graph is connected, experts take turns, so that no two build the same bridge.
                // On SQLite they do so already, and need not read the others again.
                if (db.Database.IsNpgsql() && !others.With(owns[first.Id], first).IsConnected)
                {
                    if (!await db.LockSurveyAsync(fellows.Key, cancel, mayWait))
                    {
                        continue;
                    }

                    others = await reader.OthersAsync(source, counts[fellows.Key], cancel);
                }

                foreach (var expert in fellows)
                {
                    var asked = others.With(owns[expert.Id], expert);
                    var hand = Fill(source, expert, asked, earlier[expert.Id], wanted[expert.Id], dealt);
                    others.NoteHand(expert, hand.FindAll(asked.IsKept));
                    filled[expert.Id] = hand.ConvertAll(asked.ViewOf);
                }
            }

            await DealtPair.Insert.RunAsync(db, [.. dealt], cancel);
            return filled;
        }
    }

    /// <summary>
    /// What the expert has in hand already, and then new questions until there are as many as they want.
    /// </summary>
    /// <param name="earlier">In a strict survey, all that was ever dealt to them.</param>
    /// <param name="dealt">The new ones are added to it.</param>
    private List<Question> Fill(
        QuestionSource source,
        Expert expert,
        Asked asked,
        IEnumerable<AskedPair> earlier,
        int count,
        List<DealtPair> dealt)
    {
        var (survey, now) = (source.Survey, clock.Now());
        if (survey.StateAt(now) != SurveyState.Open || Consents.IsLacking(survey, expert.Consents is not null))
        {
            return [];
        }

        // In a strict survey, neither waiting nor taking an answer back gets an expert another pair.
        var hasLapsed = expert.AskedAt <= now - HistoryReader.Patience;
        var held = survey.Options.IsStrict ? earlier : hasLapsed ? [] : Hand.Of(expert).Pairs;
        var most = Math.Min(2, survey.Options.Budget - asked.Spent ?? 2);
        var hand = asked.Outstanding(source.Locate(held)).Take(most).ToList();

        var added = new List<Question>();
        while (hand.Count < count && Following() is { } next)
        {
            hand.Add(next);
            added.AddRange(asked.IsKept(next) ? [next] : []);
        }

        if (added is not [] || hasLapsed || expert.AskedAt is null)
        {
            expert.Hold([.. hand.Where(asked.IsKept).Select(source.PairOf)], now);
        }

        added.ForEach(question => source.Counter.NoteDealt(question, now));
        dealt.AddRange(DealtPair.Of(added.Select(source.PairOf), expert.Id, areSpare: false, now));
        return hand;

        // What follows a best-worst naming depends on what is named.
        Question? Following() => hand.Exists(question => asked.BestWorst?.ViewOf(question).Choices is not null)
            ? null
            : hand.Aggregate(asked, (before, question) => before.Supposing(question)).Next(source.Suggestions);
    }
}
