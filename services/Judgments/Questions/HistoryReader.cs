using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Questions;
using Steelyard.ServiceDefaults.Storage;
using Histories = System.Collections.Generic.Dictionary<int, Steelyard.Pairwise.Questions.QuestionHistory>;

namespace Steelyard.Judgments.Questions;

/// <summary>Reads what has been asked so far, at a cost that does not grow with the survey's answers.</summary>
internal sealed class HistoryReader(JudgmentsDb db, IServiceScopeFactory scopes, TimeProvider clock)
{
    /// <summary>After this long, an expert is assumed to have walked away from the question.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>As if nobody else had answered, and with the pairs whose answers the expert has retracted.</summary>
    public async Task<(Histories Own, ILookup<int, Pair> Retracted)> OwnAsync(
        QuestionSource source, Guid expertId, CancellationToken cancel)
    {
        var entries = await ReadAsync(db.AnswerLog.Where(entry => entry.ExpertId == expertId), cancel);
        var skips = db.Skips.Where(skip => skip.ExpertId == expertId)
            .Select(s => new AskedPair(s.CriterionId, s.A, s.B));
        var (own, skipped) = (source.ByNode(InForce(entries)), source.ByNode(await skips.ToListAsync(cancel)));
        var histories = source.Shape.Hierarchy.Nodes.Index().Where(node => node.Item.IsAsked).ToDictionary(
            node => node.Index,
            node => new QuestionHistory(node.Item.Children.Count, [.. own[node.Index]])
            {
                Own = [.. own[node.Index]],
                Declined = [.. skipped[node.Index]],
            });
        return (histories, source.ByNode(entries.Where(entry => entry.IsRetraction)));
    }

    /// <summary>
    /// The pairs that were dealt to an expert and are neither answered nor skipped, the oldest first.
    /// </summary>
    public async Task<List<(Question Question, bool IsSpare)>> OutstandingAsync(
        QuestionSource source, Guid expertId, Histories own, CancellationToken cancel)
    {
        var done = own.SelectMany(node => node.Value.Own.Concat(node.Value.Declined), (node, pair) => (node.Key, pair))
            .ToHashSet();
        var dealt = db.DealtPairs.AsNoTracking().Where(pair => pair.ExpertId == expertId).OrderBy(pair => pair.DealtAt);
        return
        [
            .. from pair in await dealt.ToListAsync(cancel)
               let place = source.Shape.Locate(pair.CriterionId, pair.A, pair.B)
               where place is var (node, a, b) && !done.Contains((node, new Pair(a, b)))
               select (new Question(place!.Value.Node, place.Value.A, place.Value.B), pair.IsSpare),
        ];
    }

    /// <summary>Null for a survey that is small enough to be read whole each time.</summary>
    public async Task<PairCounts?> CountsAsync(QuestionSource source, CancellationToken cancel) =>
        source.Counter.HasBegun || await Newest(source).Skip(PairCounter.FewEntries).AnyAsync(cancel)
            ? await source.Counter.ReadAsync(source, scopes, clock).WaitAsync(cancel)
            : null;

    public async Task<Histories> WithOthersAsync(
        Histories own, QuestionSource source, Guid expertId, PairCounts? counts, CancellationToken cancel)
    {
        if (counts is { IsConnected: true })
        {
            return With(own, counts, answered: source.ByNode([]), pending: source.Counter.DealtSince(counts));
        }

        // Read before the answers, so that a question answered between the two reads is seen twice rather than never.
        var (since, surveyId) = (clock.Now() - Patience, source.Survey.Id);
        var others = await db.Experts
            .Where(e => e.SurveyId == surveyId && (e.IsExcluded || e.AskedAt > since))
            .Select(e => new { e.Id, e.IsExcluded, e.AskedCriterion, e.AskedA, e.AskedB })
            .ToListAsync(cancel);
        var pending = source.ByNode(others.Where(e => !e.IsExcluded)
            .Select(e => new AskedPair(e.AskedCriterion, e.AskedA!.Value, e.AskedB!.Value)));

        // An excluded expert's answers link nothing, so others must still be asked to.
        var ignored = others.Where(e => e.IsExcluded && e.Id != expertId).Select(expert => expert.Id).ToHashSet();
        var recent = counts is null
            ? Newest(source)
            : Newest(source).Where(entry => entry.RecordedAt >= counts.TakenAt).Take(PairCounter.FewEntries);
        var answered = InForce(await ReadAsync(recent, cancel)).Where(entry => !ignored.Contains(entry.ExpertId));
        return With(own, counts, source.ByNode(answered), pending);
    }

    private static Histories With(
        Histories own, PairCounts? counts, ILookup<int, Pair> answered, ILookup<int, Pair> pending) => own.ToDictionary(
        node => node.Key,
        node => node.Value with
        {
            Earlier = counts?.ByNode[node.Key],
            Answered = [.. answered[node.Key]],
            Pending = [.. pending[node.Key]],
        });

    private static Task<List<Entry>> ReadAsync(IQueryable<LogEntry> entries, CancellationToken cancel) => entries
        .Select(e => new Entry(e.CriterionId, e.A, e.B, e.ExpertId, e.JudgmentId, e.Revision, e.Ratio == null))
        .ToListAsync(cancel);

    private static IEnumerable<Entry> InForce(List<Entry> entries) =>
        HighestRevision.Among(entries, e => e.JudgmentId, e => e.Revision).Where(entry => !entry.IsRetraction);

    private IQueryable<LogEntry> Newest(QuestionSource source)
    {
        var surveyId = source.Survey.Id;
        return db.AnswerLog.Where(entry => entry.SurveyId == surveyId).OrderByDescending(entry => entry.RecordedAt);
    }

    private sealed record Entry(
        Guid? Criterion, Guid A, Guid B, Guid ExpertId, Guid JudgmentId, long Revision, bool IsRetraction)
        : AskedPair(Criterion, A, B);
}
