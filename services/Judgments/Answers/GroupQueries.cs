using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Answers;

/// <summary>Something stored that bears on a new answer.</summary>
/// <param name="Id">The judgment's, or for a key the expert's.</param>
internal sealed record Earlier(int Kind, Guid Id)
{
    public const int Entry = 0;
    public const int Skip = 1;
    public const int Key = 2;
}

/// <summary>What writing many entries at once asks of the database.</summary>
internal static class GroupQueries
{
    /// <param name="keys">One for each of the experts.</param>
    public static async Task<List<Earlier>> EarlierAsync(
        this JudgmentsDb db, Guid[] judgments, Guid[] experts, string?[] keys)
    {
        if (db.Database.IsNpgsql())
        {
            // LATERAL makes each a look-up in an index, whatever the planner believes of a table that is growing fast.
            return await db.Database.SqlQuery<Earlier>($"""
                SELECT found.* FROM (SELECT DISTINCT unnest({judgments}) AS id) j, LATERAL (
                    SELECT 0 AS kind, judgment_id AS id FROM answer_log WHERE judgment_id = j.id
                    UNION ALL SELECT 1, id FROM skips WHERE id = j.id OFFSET 0) found
                UNION ALL SELECT found.* FROM unnest({experts}, {keys}) AS k(expert, key), LATERAL (
                    SELECT 2, expert_id FROM answer_log WHERE expert_id = k.expert AND idempotency_key = k.key
                    LIMIT 1) found
                """).ToListAsync();
        }

        string[] given = [.. keys.OfType<string>()];
        var entries = await db.AnswerLog.Where(e => judgments.Contains(e.JudgmentId)).Select(e => e.JudgmentId)
            .ToListAsync();
        var skips = await db.Skips.Where(skip => judgments.Contains(skip.Id)).Select(skip => skip.Id).ToListAsync();
        var used = await db.AnswerLog.Where(e => experts.Contains(e.ExpertId) && given.Contains(e.IdempotencyKey!))
            .Select(e => new { e.ExpertId, e.IdempotencyKey })
            .ToListAsync();
        return
        [
            .. entries.Select(id => new Earlier(Earlier.Entry, id)),
            .. skips.Select(id => new Earlier(Earlier.Skip, id)),
            .. used.IntersectBy(experts.Zip(keys), e => (e.ExpertId, e.IdempotencyKey))
                .Select(e => new Earlier(Earlier.Key, e.ExpertId)),
        ];
    }

    /// <summary>Adds new entries to their experts' versions, and forgets the questions that they were shown.</summary>
    public static Task CountEntriesAsync(
        this JudgmentsDb db, Guid[] experts, int each, DateTime now, CancellationToken cancel = default) =>
        db.Experts.Where(expert => experts.Contains(expert.Id)).ExecuteUpdateAsync(
            set => set.SetProperty(e => e.Version, e => e.Version + each)
                .SetProperty(e => e.ChangedAt, now)
                .SetProperty(e => e.AskedA, (Guid?)null)
                .SetProperty(e => e.AskedB, (Guid?)null)
                .SetProperty(e => e.AskedCriterion, (Guid?)null)
                .SetProperty(e => e.AskedAt, (DateTime?)null),
            cancel);
}
