using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

/// <summary>Reads what has been asked so far, at a cost that does not grow with the survey's answers.</summary>
internal sealed class HistoryReader(JudgmentsDb db, IServiceScopeFactory scopes, TimeProvider clock)
{
    /// <summary>After this long, an expert is assumed to have walked away from the question.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>For each of some experts, as if nobody else had answered.</summary>
    /// <param name="sources">By survey.</param>
    public async Task<Dictionary<Guid, Asked>> OwnAsync(
        List<Expert> experts, Dictionary<Guid, QuestionSource> sources, CancellationToken cancel)
    {
        Guid[] ids = [.. experts.Select(expert => expert.Id)];
        var entries = (await ReadAsync(db.AnswerLog.Where(entry => ids.Contains(entry.ExpertId)), cancel))
            .ToLookup(entry => entry.ExpertId);
        var skips = (await db.Skips.AsNoTracking().Where(skip => ids.Contains(skip.ExpertId)).ToListAsync(cancel))
            .ToLookup(skip => skip.ExpertId, skip => new Said(skip.CriterionId, skip.A, skip.B, null));
        return experts.ToDictionary(expert => expert.Id, OwnOf);

        Asked OwnOf(Expert expert)
        {
            var (source, id) = (sources[expert.SurveyId], expert.Id);
            var inForce = InForce([.. entries[id]], source).ToList();
            var (own, remit) = (source.Locate(inForce), source.Snapshot.RemitOf(expert));
            var said = inForce.Select(e => new Said(e.Criterion, e.A, e.B, e.Ratio)).Concat(skips[id]);
            return new Asked(source.Snapshot, remit, Turn: id.ToByteArray()[^1])
            {
                Own = own,
                Answered = own,
                Skipped = source.Locate(skips[id]),
                BestWorst = BestWorstQuestions.In(source.Snapshot, remit, said),
                Retracted = source.Locate(entries[id].Where(entry => entry.IsRetraction)),
            };
        }
    }

    /// <summary>By expert, the pairs that were dealt to them, the oldest first.</summary>
    public async Task<ILookup<Guid, AskedPair>> DealtAsync(Guid[] experts, bool withSpares, CancellationToken cancel)
    {
        var dealt = db.DealtPairs.Where(pair => experts.Contains(pair.ExpertId) && (withSpares || !pair.IsSpare))
            .Select(p => new { p.ExpertId, p.DealtAt, Pair = new AskedPair(p.CriterionId, p.A, p.B) });
        return (experts is [] ? [] : await dealt.ToListAsync(cancel))
            .OrderBy(each => each.DealtAt)
            .ToLookup(each => each.ExpertId, each => each.Pair);
    }

    /// <summary>Begins a count if one is due.</summary>
    /// <returns>
    /// The counts, which take a while the first time; null if the survey is small enough to be read whole.
    /// </returns>
    public async Task<Task<PairCounts>?> CountAsync(QuestionSource source, CancellationToken cancel) =>
        source.Counter.HasBegun || await Newest(source).Skip(PairCounter.FewEntries).AnyAsync(cancel)
            ? source.Counter.ReadAsync(source, scopes, clock)
            : null;

    public async Task<Others> OthersAsync(QuestionSource source, PairCounts? counts, CancellationToken cancel)
    {
        if (counts is { IsConnected: true })
        {
            return new(source, counts, answered: [], hands: null);
        }

        // Read before the answers, so that a question answered between the two reads is seen twice rather than never.
        var surveyId = source.Survey.Id;
        var hands = await Hand.Among(db.Experts, surveyId, clock.Now())
            .ToDictionaryAsync(hand => hand.ExpertId, hand => source.Locate(hand.Pairs), cancel);
        var others = await db.Experts.Where(e => e.SurveyId == surveyId && (e.IsExcluded || e.Conflicts != null))
            .Select(e => new { e.Id, e.IsExcluded, e.Conflicts })
            .ToDictionaryAsync(expert => expert.Id, cancel);

        // Answers that do not count link nothing, so others must still be asked to.
        var recent = counts is null
            ? Newest(source)
            : Newest(source).Where(entry => entry.RecordedAt >= counts.TakenAt).Take(PairCounter.FewEntries);
        var answered = InForce(await ReadAsync(db.WithoutStaged(recent), cancel), source).Where(entry =>
            !others.TryGetValue(entry.ExpertId, out var by)
            || !(by.IsExcluded || by.Conflicts.Touch(entry.A, entry.B)));
        return new(source, counts, source.Locate(answered), hands);
    }

    private static Task<List<Entry>> ReadAsync(IQueryable<LogEntry> entries, CancellationToken cancel) => entries
        .Select(e => new Entry(e.CriterionId, e.A, e.B, e.ExpertId, e.JudgmentId, e.Revision, e.Ratio, e.Level))
        .ToListAsync(cancel);

    /// <summary>A rating whose level has been removed is asked again.</summary>
    private static IEnumerable<Entry> InForce(List<Entry> entries, QuestionSource source) =>
        HighestRevision.Among(entries, e => e.JudgmentId, e => e.Revision)
            .Where(entry => entry.Ratio is not null || source.Shape.LevelOf(entry.Criterion, entry.Level) is not null);

    /// <summary>Staged entries too, so that a query for a few of them never has to pass over a million.</summary>
    private IQueryable<LogEntry> Newest(QuestionSource source)
    {
        var surveyId = source.Survey.Id;
        return db.AnswerLog.IgnoreQueryFilters().Where(entry => entry.SurveyId == surveyId)
            .OrderByDescending(entry => entry.RecordedAt);
    }

    private sealed record Entry(
        Guid? Criterion, Guid A, Guid B, Guid ExpertId, Guid JudgmentId, long Revision, double? Ratio, Guid? Level)
        : AskedPair(Criterion, A, B)
    {
        public bool IsRetraction => Ratio is null && Level is null;
    }
}
