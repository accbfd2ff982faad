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
/// The one way into the log. An entry and its event are written in one transaction, under a lock on the expert, so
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

                var judgmentId = LogEntry.JudgmentIdOf(expertId, answer.Criterion, answer.A, answer.B);
                var entry = new LogEntry
                {
                    SurveyId = expert.SurveyId,
                    ExpertId = expertId,
                    JudgmentId = judgmentId,
                    Revision = await db.AnswerLog.CountAsync(e => e.JudgmentId == judgmentId, cancel) + 1,
                    CriterionId = answer.Criterion,
                    A = answer.A,
                    B = answer.B,
                    Ratio = answer.Ratio,
                    IdempotencyKey = key,
                    RecordedAt = clock.Now(),
                };
                Append(expert, entry);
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

                Append(expert, answer with
                {
                    Id = Guid.CreateVersion7(),
                    Revision = answer.Revision + 1,
                    Ratio = null,
                    IdempotencyKey = null,
                    RecordedAt = clock.Now(),
                });
                return Retraction.Done;
            },
            cancel);

    private IQueryable<LogEntry> EntriesOf(Guid expertId) =>
        db.AnswerLog.AsNoTracking().Where(entry => entry.ExpertId == expertId);

    private void Append(Expert expert, LogEntry entry)
    {
        db.AnswerLog.Add(entry);
        db.Publish(entry.ToEvent());
        expert.Version++;
        expert.ChangedAt = entry.RecordedAt;
        (expert.AskedA, expert.AskedB, expert.AskedCriterion, expert.AskedAt) = (null, null, null, null);
    }
}
