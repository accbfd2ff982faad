using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;

namespace Steelyard.Judgments.Storage;

/// <summary>
/// Each makes other transactions that take the same lock wait until this one ends. A SQLite transaction has every lock
/// already. To avoid deadlocks, lock organisers first, then experts, then surveys.
/// </summary>
internal static class Locks
{
    /// <summary>For something that has no row yet.</summary>
    public static Task LockNameAsync(this JudgmentsDb db, string name, CancellationToken cancel) =>
        db.Database.IsNpgsql()
            ? db.Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock(hashtextextended({name}, 0))", cancel)
            : Task.CompletedTask;

    public static Task LockOrganiserAsync(this JudgmentsDb db, Guid id, CancellationToken cancel) =>
        db.Organisers.Where(organiser => organiser.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(o => o.Email, o => o.Email), cancel);

    public static async Task<Expert> LockExpertAsync(this JudgmentsDb db, Guid id, CancellationToken cancel)
    {
        var row = db.Database.IsNpgsql()
            ? db.Experts.FromSql($"SELECT * FROM experts WHERE id = {id} AND NOT is_erased FOR NO KEY UPDATE")
            : db.Experts.Where(expert => expert.Id == id && !expert.IsErased);
        return await row.ToListAsync(cancel) is [var found]
            ? found
            : throw Refuse.AsMissing("The expert has been erased.");
    }

    /// <summary>Locks those that it can have without waiting.</summary>
    public static Task<List<LockedExpert>> TryLockExpertsAsync(
        this JudgmentsDb db, Guid[] ids, CancellationToken cancel)
    {
        var locked = db.Database.IsNpgsql()
            ? db.Database.SqlQuery<LockedExpert>($"""
                SELECT id, survey_id AS survey, (SELECT revision FROM surveys WHERE id = survey_id) AS revision,
                    consents IS NOT NULL AS consented
                FROM experts WHERE id = ANY({ids}) AND NOT is_erased FOR NO KEY UPDATE SKIP LOCKED
                """)
            : db.Experts.Where(expert => ids.Contains(expert.Id) && !expert.IsErased)
                .Join(
                    db.Surveys,
                    e => e.SurveyId,
                    s => s.Id,
                    (e, s) => new LockedExpert(e.Id, s.Id, s.Revision, e.Consents != null));
        return locked.ToListAsync(cancel);
    }

    /// <summary>Reads experts whole, for a caller who is going to change them.</summary>
    /// <param name="mayWait">For a single expert. Otherwise those whom others have locked are left out.</param>
    public static async Task<List<Expert>> LockExpertsAsync(
        this JudgmentsDb db, Guid[] ids, bool mayWait, CancellationToken cancel)
    {
        if (mayWait)
        {
            return [await db.LockExpertAsync(ids.Single(), cancel)];
        }

        var rows = db.Database.IsNpgsql()
            ? db.Experts.FromSql(
                $"SELECT * FROM experts WHERE id = ANY({ids}) AND NOT is_erased FOR NO KEY UPDATE SKIP LOCKED")
            : db.Experts.Where(expert => ids.Contains(expert.Id) && !expert.IsErased);
        return await rows.ToListAsync(cancel);
    }

    /// <returns>Whether it was had, which it always is if the caller may wait.</returns>
    public static async Task<bool> LockSurveyAsync(
        this JudgmentsDb db, Guid id, CancellationToken cancel, bool mayWait = true)
    {
        if (!db.Database.IsNpgsql())
        {
            return true;
        }

        if (mayWait)
        {
            await db.Surveys.Where(survey => survey.Id == id)
                .ExecuteUpdateAsync(set => set.SetProperty(s => s.Revision, s => s.Revision), cancel);
            return true;
        }

        return await db.Database.SqlQuery<Guid>($"SELECT id FROM surveys WHERE id = {id} FOR NO KEY UPDATE SKIP LOCKED")
            .ToListAsync(cancel) is [_];
    }

    public static async Task LockSurveyAndExpertsAsync(this JudgmentsDb db, Guid id, CancellationToken cancel)
    {
        if (db.Database.IsNpgsql())
        {
            var experts = db.Experts.Where(expert => expert.SurveyId == id);
            await LockAsync(experts, cancel);
            await db.LockSurveyAsync(id, cancel);

            // Some may have joined in between. From here on none can.
            await LockAsync(experts, cancel);
        }
    }

    private static Task<int> LockAsync(IQueryable<Expert> experts, CancellationToken cancel) =>
        experts.ExecuteUpdateAsync(set => set.SetProperty(expert => expert.Version, expert => expert.Version), cancel);
}

/// <param name="Revision">The survey's.</param>
internal sealed record LockedExpert(Guid Id, Guid Survey, long Revision, bool Consented);
