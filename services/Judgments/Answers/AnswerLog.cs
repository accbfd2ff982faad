using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Answers;

internal enum Retraction
{
    Done,
    NoSuchAnswer,
    AlreadyRevised,
}

/// <summary>
/// An expert's way into the log. An entry and its event are written in one transaction, under a lock on the expert, so
/// that the expert's requests take effect one at a time on however many replicas they arrive.
/// </summary>
internal sealed class AnswerLog(JudgmentsDb db, TimeProvider clock)
{
    /// <summary>Records an answer, which replaces the expert's earlier answer to the pair.</summary>
    /// <returns>The new entry or, if the key has been used before, the entry that it was used for.</returns>
    public Task<(LogEntry Entry, bool IsRepeat)> RecordAsync(
        Guid expertId, NewAnswer answer, string? key, CancellationToken cancel) =>
        db.WriteAsync<(LogEntry, bool)>(
            async () =>
            {
                var expert = await db.LockExpertAsync(expertId, cancel);
                var withKey = EntriesOf(expertId).Where(earlier => earlier.IdempotencyKey == key);
                if (key is not null && await withKey.SingleOrDefaultAsync(cancel) is { } first)
                {
                    return (first, true);
                }

                await db.RequireOpenAsync(expert.SurveyId, clock.Now(), cancel);
                var entry = answer.ToEntry(expert.SurveyId, expertId, key, clock.Now());
                var judgmentId = entry.JudgmentId;
                await db.Skips.Where(skip => skip.Id == judgmentId).ExecuteDeleteAsync(cancel);
                var earlier = await db.AnswerLog.CountAsync(e => e.JudgmentId == judgmentId, cancel);
                entry = entry with { Revision = earlier + 1 };
                Append(expert, entry);
                if (entry.Revision > 1)
                {
                    await RetractRepeatsAsync(expert, judgmentId, answer, cancel);
                }

                return (entry, false);
            },
            cancel);

    /// <summary>Takes an answer back. An answer that it replaced does not return.</summary>
    public Task<Retraction> RetractAsync(Guid expertId, Guid answerId, CancellationToken cancel) =>
        db.WriteAsync(
            async () =>
            {
                var expert = await db.LockExpertAsync(expertId, cancel);
                var answer = await EntriesOf(expertId)
                    .SingleOrDefaultAsync(e => e.Id == answerId && e.Ratio != null, cancel);
                if (answer is null)
                {
                    return Retraction.NoSuchAnswer;
                }

                var next = await db.AnswerLog.SingleOrDefaultAsync(
                    e => e.JudgmentId == answer.JudgmentId && e.Revision == answer.Revision + 1, cancel);
                if (next is not null)
                {
                    return next.Ratio is null ? Retraction.Done : Retraction.AlreadyRevised;
                }

                await db.RequireOpenAsync(expert.SurveyId, clock.Now(), cancel);
                Retract(expert, answer);
                return Retraction.Done;
            },
            cancel);

    /// <summary>Notes that the expert cannot judge a pair, and retracts their answer to it if they gave one.</summary>
    public Task<Skip> SkipAsync(Guid expertId, NewAnswer pair, CancellationToken cancel) =>
        db.WriteAsync(
            async () =>
            {
                var expert = await db.LockExpertAsync(expertId, cancel);
                await db.RequireOpenAsync(expert.SurveyId, clock.Now(), cancel);
                var id = LogEntry.JudgmentIdOf(expertId, pair.Criterion, pair.A, pair.B);
                var inForce = db.AnswersInForce.AsNoTracking().Where(entry => entry.JudgmentId == id);
                if (await inForce.SingleOrDefaultAsync(cancel) is { } answer)
                {
                    Retract(expert, answer);
                }

                await RetractRepeatsAsync(expert, id, pair, cancel);
                expert.ForgetQuestion();
                await db.Skips.Where(skip => skip.Id == id).ExecuteDeleteAsync(cancel);
                var skipped = new Skip(id, expertId, pair.Criterion, pair.A, pair.B, pair.Comment, clock.Now());
                return db.Skips.Add(skipped).Entity;
            },
            cancel);

    private IQueryable<LogEntry> EntriesOf(Guid expertId) =>
        db.AnswerLog.AsNoTracking().Where(entry => entry.ExpertId == expertId);

    /// <summary>What an expert says of a pair also replaces any repeats of it that a file brought.</summary>
    private async Task RetractRepeatsAsync(Expert expert, Guid pair, NewAnswer answer, CancellationToken cancel)
    {
        var (first, (a, b, _, criterion, _)) = (LogEntry.RepeatIdOf(pair, 1), answer);
        if (await db.AnswerLog.AnyAsync(entry => entry.JudgmentId == first, cancel))
        {
            var repeats = await db.AnswersInForce.AsNoTracking()
                .Where(e => e.ExpertId == expert.Id && e.JudgmentId != pair && e.CriterionId == criterion)
                .Where(e => (e.A == a && e.B == b) || (e.A == b && e.B == a))
                .ToListAsync(cancel);
            repeats.ForEach(repeat => Retract(expert, repeat));
        }
    }

    private void Retract(Expert expert, LogEntry answer) => Append(expert, answer.Retraction(clock.Now()));

    private void Append(Expert expert, LogEntry entry)
    {
        db.AnswerLog.Add(entry);
        db.Publish(entry.ToEvent());
        expert.Version++;
        expert.ChangedAt = entry.RecordedAt;
        expert.ForgetQuestion();
    }
}
