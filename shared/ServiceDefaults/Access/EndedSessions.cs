using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>The sessions that were signed out of, as a table in each service that checks sessions.</summary>
public static class EndedSessions
{
    private static readonly BulkInsert<EndedSession> Insert =
        new BulkInsert<EndedSession>("ended_sessions") { OnConflict = "ON CONFLICT (id) DO NOTHING" }
            .With("id", session => session.Id)
            .With("expires_at", session => session.ExpiresAt);

    public static Task<List<string>> EndedAmongAsync(this ServiceDb db, string[] ids, CancellationToken cancel) =>
        db.Set<EndedSession>().Select(session => session.Id).Where(id => ids.Contains(id)).ToListAsync(cancel);

    /// <summary>Stores those that are news, and then forgets any that have expired.</summary>
    /// <returns>Whether there was news.</returns>
    public static async Task<bool> KeepEndedAsync(
        this ServiceDb db, IReadOnlyList<EndedSession> sessions, DateTime now, CancellationToken cancel)
    {
        var known = await db.EndedAmongAsync([.. sessions.Select(session => session.Id)], cancel);
        EndedSession[] news = [.. sessions.ExceptBy(known, session => session.Id).OrderBy(session => session.Id)];
        return news is not [] && await db.WriteAsync(StoreAsync, cancel);

        async Task<bool> StoreAsync()
        {
            await Insert.RunAsync(db, news, cancel);
            await db.Set<EndedSession>().Where(session => session.ExpiresAt < now).ExecuteDeleteAsync(cancel);
            return true;
        }
    }
}
