using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Storage;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.Judgments.Answers;

internal sealed record Submission(Guid ExpertId, Response Response)
{
    /// <summary>Of its request, since a batch belongs to no one trace.</summary>
    public string? TraceParent { get; } = Instruments.TraceParent;

    /// <summary>Whether the expert sent it. Whoever enters answers for them has obtained consent elsewhere.</summary>
    public bool IsOwn { get; init; }
}

/// <summary>
/// The one way into the log, for HTTP, the bus and files. It works within the caller's transaction and under a lock on
/// each expert, so an expert's responses take effect one at a time on however many replicas they arrive.
/// </summary>
internal sealed class LogWriter(JudgmentsDb db, SurveySnapshots snapshots, Staging staging, TimeProvider clock)
{
    // Bounds the memory of a large import, and the parameters of one statement.
    private const int RowsInAStep = 2000;

    /// <summary>Decides and stores one expert's responses in order, waiting for the expert's lock if need be.</summary>
    public async Task<Decision[]> RecordAsync(
        Guid expertId, IEnumerable<Response> responses, CancellationToken cancel, bool areOwn = false)
    {
        await db.LockExpertAsync(expertId, cancel);
        Submission[] batch = [.. responses.Select(response => new Submission(expertId, response) { IsOwn = areOwn })];
        return Array.ConvertAll(await TryRecordAsync(batch, cancel), decision => decision!);
    }

    /// <returns>A decision for each, or null where the expert's lock could not be had at once.</returns>
    public async Task<Decision?[]> TryRecordAsync(Submission[] batch, CancellationToken cancel)
    {
        var surveys = new Dictionary<Guid, SurveySnapshot>();
        var locked = await db.TryLockExpertsAsync([.. batch.Select(each => each.ExpertId)], cancel);
        var consented = locked.Where(expert => expert.Consented).Select(expert => expert.Id).ToHashSet();
        foreach (var expert in locked)
        {
            surveys[expert.Id] = await snapshots.AtAsync(db, expert.Survey, expert.Revision, cancel);
        }

        var states = await db.StatesAsync(Array.FindAll(batch, s => surveys.ContainsKey(s.ExpertId)), surveys, cancel);
        var now = clock.Now();
        var decisions = Array.ConvertAll(batch, each => surveys.ContainsKey(each.ExpertId) ? Decide(each) : null);
        var traces = decisions.Zip(batch)
            .SelectMany(each => each.First?.Entries ?? [], (each, entry) => (entry.Id, each.Second.TraceParent))
            .ToDictionary();
        await StoreAsync(decisions.OfType<Decision>(), AnnounceAsync, now, cancel);
        return decisions;

        Task AnnounceAsync(LogEntry[] entries) =>
            db.PublishNowAsync(entries.Select(entry => (entry.ToEvent(), traces[entry.Id])));

        Decision Decide(Submission submission)
        {
            var (id, response) = submission;
            try
            {
                var decision = AnswerRules.Decide(surveys[id], states[id], response, now);
                if (submission.IsOwn && Consents.AreNeededFor(decision))
                {
                    Consents.Require(surveys[id].Survey, consented.Contains(id));
                }

                states[id] = states[id].After(decision);
                return decision;
            }
            catch (BadHttpRequestException refusal)
            {
                return new Decision(id) { Refusal = refusal };
            }
        }
    }

    /// <summary>Stores an import, or lets it take effect if it is staged. The caller has locked its experts.</summary>
    /// <param name="progress">Told how many entries have been stored so far.</param>
    public async Task ImportAsync(IImport import, Func<int, Task> progress, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        await db.DeferAsync(ImportPart.Of(import.NewExperts));

        var staged = import.Staged;
        await (staged is null
            ? db.InsertExpertsAsync(import.NewExperts, cancel)
            : TakeEffectAsync(staged, import, cancel));

        var (done, ids) = (0, new ImportedIds());
        var decisions = staged?.RestOf(import) ?? import.Decisions(_ => true);
        var numbered = decisions.Select(each => each with { Entries = [.. each.Entries.Select(ids.Number)] });
        await StoreAsync(numbered, AnnounceAsync, clock.Now(), cancel);

        async Task AnnounceAsync(LogEntry[] entries)
        {
            await db.DeferAsync(new ImportPart(LogSpan.Of(entries)));
            await (staged is null ? progress(done += entries.Length) : Task.CompletedTask);
        }
    }

    private async Task TakeEffectAsync(StagedImport staged, IImport import, CancellationToken cancel)
    {
        var (first, last) = staged.Whole;
        await db.StagedSpans.Where(span => span.First == first).ExecuteDeleteAsync(cancel);
        foreach (var experts in staged.Outdated.Chunk(RowsInAStep))
        {
            await db.AnswerLog.Where(entry => experts.Contains(entry.ExpertId) && first <= entry.Id && entry.Id <= last)
                .ExecuteDeleteAsync(cancel);
        }

        await db.DeferAsync(staged.Spans.Select(span => new ImportPart(span)));

        // No earlier than the outbox's rows. A checkpoint in between would have all these events sent again.
        var now = clock.Now();
        await db.AdmitExpertsAsync(import.NewExperts, staged.StandIn, now, cancel);
        await CountEntriesAsync(staged.Uncounted(import), now, cancel);
    }

    private async Task StoreAsync(
        IEnumerable<Decision> decisions, Func<LogEntry[], Task> announce, DateTime now, CancellationToken cancel)
    {
        var entriesOf = new Dictionary<Guid, int>();
        var storing = Task.CompletedTask;
        try
        {
            // A file's next step is decided while the database is busy with this one.
            foreach (var step in decisions.Chunk(RowsInAStep))
            {
                await storing;
                storing = StoreStepAsync(step);
            }
        }
        finally
        {
            await storing;
        }

        await CountEntriesAsync(entriesOf, now, cancel);

        async Task StoreStepAsync(Decision[] step)
        {
            foreach (var entries in step.SelectMany(decision => decision.Entries).Chunk(RowsInAStep))
            {
                await staging.MakeWayAsync(db, entries, cancel);
                await LogEntry.Insert.RunAsync(db, entries, cancel);
                await announce(entries);
            }

            // Of several decisions about one skip, the last holds.
            var skips = new Dictionary<Guid, Skip>();
            foreach (var decision in step)
            {
                decision.EndedSkips.ToList().ForEach(id => skips.Remove(id));
                decision.NewSkips.ToList().ForEach(skip => skips[skip.Id] = skip);
            }

            db.Skips.AddRange(skips.Values);
            db.UsedKeys.AddRange(step.Select(decision => decision.UsedKey).OfType<UsedKey>());
            if (step.SelectMany(decision => decision.EndedSkips).ToArray() is [_, ..] ended)
            {
                await db.Skips.Where(skip => ended.Contains(skip.Id)).ExecuteDeleteAsync(cancel);
            }

            foreach (var decision in step.Where(decision => decision is not { Entries: [], NewSkip: null }))
            {
                entriesOf[decision.ExpertId] = entriesOf.GetValueOrDefault(decision.ExpertId) + decision.Entries.Count;
            }
        }
    }

    private async Task CountEntriesAsync(Dictionary<Guid, int> entriesOf, DateTime now, CancellationToken cancel)
    {
        foreach (var alike in entriesOf.GroupBy(expert => expert.Value, expert => expert.Key))
        {
            // In the order of their rows, so that SQLite writes each page once.
            foreach (var experts in alike.Order().Chunk(RowsInAStep))
            {
                await CountEntriesAsync(experts, alike.Key, now, cancel);
            }
        }
    }

    /// <summary>Adds new entries to their experts' versions, and forgets the questions that they were shown.</summary>
    private Task<int> CountEntriesAsync(Guid[] experts, int each, DateTime now, CancellationToken cancel) =>
        db.Experts.Where(expert => experts.Contains(expert.Id)).ExecuteUpdateAsync(
            set => set.SetProperty(e => e.Version, e => e.Version + each)
                .SetProperty(e => e.ChangedAt, e => each > 0 ? now : e.ChangedAt)
                .SetProperty(e => e.AskedA, (Guid?)null)
                .SetProperty(e => e.AskedB, (Guid?)null)
                .SetProperty(e => e.AskedCriterion, (Guid?)null)
                .SetProperty(e => e.AskedAt, (DateTime?)null),
            cancel);
}
