using System.ComponentModel.DataAnnotations;
using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>An outbox row that could not be published. <see cref="SetAsideKeeper{TDb}"/> tries it again.</summary>
/// <param name="Digest">
/// Of the type and the body. Catch-up can produce the same refused event at every checkpoint, and it is kept once.
/// </param>
public sealed record SetAsideMessage(
    [property: Key] string Digest, string Type, string Body, string? TraceParent, string Cause, DateTime SetAsideAt)
{
    private static readonly BulkInsert<SetAsideMessage> Insert =
        new BulkInsert<SetAsideMessage>("outbox_set_aside") { OnConflict = "ON CONFLICT (digest) DO NOTHING" }
            .With("digest", row => row.Digest)
            .With("type", row => row.Type)
            .With("body", row => row.Body)
            .With("trace_parent", row => row.TraceParent)
            .With("cause", row => row.Cause)
            .With("set_aside_at", row => row.SetAsideAt);

    /// <summary>Runs within the caller's transaction.</summary>
    /// <returns>The rows that were not there already.</returns>
    internal static async Task<SetAsideMessage[]> AddAsync(
        DbWithOutbox db, Delivery[] refused, DateTime now, CancellationToken cancel)
    {
        if (refused is [])
        {
            return [];
        }

        var rows = Array.ConvertAll(refused, delivery => Of(delivery, now));
        var digests = Array.ConvertAll(rows, row => row.Digest);
        var known = await db.OutboxSetAside.Select(row => row.Digest).Where(digest => digests.Contains(digest))
            .ToListAsync(cancel);

        // In a fixed order, so that two replicas with the same rows do not deadlock.
        SetAsideMessage[] added = [.. rows.ExceptBy(known, row => row.Digest).OrderBy(row => row.Digest)];
        await Insert.RunAsync(db, added, cancel);
        return added;
    }

    internal OutboxMessage ToOutboxRow() =>
        new() { Type = Type, Body = Body, CreatedAt = SetAsideAt, TraceParent = TraceParent };

    private static SetAsideMessage Of(Delivery refused, DateTime now)
    {
        var row = refused.Row;
        var digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{row.Type} {row.Body}")));
        return new(digest, row.Type, row.Body, row.TraceParent, refused.Fault!.Message, now);
    }
}
