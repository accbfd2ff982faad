using System.Net;
using Npgsql;

namespace Steelyard.Faults;

/// <summary>Replaces an earlier release with this one, at a moment when events wait everywhere that they can.</summary>
internal sealed class Upgrade(Cluster cluster, Saboteur saboteur, Patience patience)
{
    /// <returns>What was done, in words.</returns>
    public async Task<string> RunAsync()
    {
        var queues = new Tampering(cluster.Servers, patience);
        var (forResults, forRanking) = (await LeaveWaitingAsync("Results"), await LeaveWaitingAsync("Ranking"));
        cluster.ToBroker.Cut();
        await saboteur.ExpectAsync(HttpStatusCode.Created);
        cluster.Kill("Judgments");
        cluster.Kill("Web");

        await using var db = new NpgsqlConnection($"{cluster.Servers.Postgres};Database=judgments;Pooling=false");
        await db.OpenAsync();
        await using var count = new NpgsqlCommand("SELECT count(*) FROM outbox", db);
        var unsent = await count.ExecuteScalarAsync() is long rows and > 0
            ? rows
            : throw new InvalidOperationException("No event was left in the outbox.");

        cluster.Programs = AppContext.BaseDirectory;
        await cluster.RestoreAsync();
        return $"upgraded with {unsent} events in the outbox, {forRanking} for Ranking and {forResults} for Results";

        async Task<uint> LeaveWaitingAsync(string service)
        {
            cluster.Kill(service);
            await saboteur.ExpectAsync(HttpStatusCode.Created, replies: 200);
            return await queues.CountAsync(service.ToLowerInvariant()) is > 0 and var waiting
                ? waiting
                : throw new InvalidOperationException($"No event was left for {service}.");
        }
    }
}
