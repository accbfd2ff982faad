using System.Diagnostics;
using System.Net;

namespace Steelyard.Faults;

/// <summary>Applies a round of faults, and holds them until it has seen how answers fare meanwhile.</summary>
internal sealed class Saboteur(Cluster cluster, Api api, Patience patience, Func<Task> lookAfresh)
{
    private const int RepliesToSee = 30;

    // Each of these takes seconds, so it is one for each expert.
    private const int RepliesToSeeInAStall = 8;

    // Longer than the heartbeats allow, so that both ends give the connection up.
    private const int LongStallSeconds = 70;

    private readonly Tampering _tampering = new(cluster.Servers, patience);

    /// <summary>How long each 503 took, while the database was down.</summary>
    public List<TimeSpan> Refusals { get; } = [];

    /// <summary>The same, while the way to the database was stalled.</summary>
    public List<TimeSpan> RefusalsInAStall { get; } = [];

    /// <summary>A short run has no time for that.</summary>
    public required bool MayStallLong { get; init; }

    /// <returns>What was done, in words.</returns>
    public async Task<string> StrikeAsync(List<Fault> round, Random random)
    {
        var done = new List<string>();
        foreach (var fault in round)
        {
            done.Add(await ApplyAsync(fault, new Random(random.Next())));
        }

        if (IsDown("Web"))
        {
            await Task.Delay(TimeSpan.FromSeconds(1), patience.Cancel);
        }
        else if (round.Contains(Fault.StallPostgres))
        {
            RefusalsInAStall.AddRange(await ExpectAsync(HttpStatusCode.ServiceUnavailable, RepliesToSeeInAStall));
        }
        else if (round.Contains(Fault.KillPostgres) || round.Contains(Fault.CutPostgres))
        {
            Refusals.AddRange(await ExpectAsync(HttpStatusCode.ServiceUnavailable));
        }
        else
        {
            await ExpectAsync(IsDown("Judgments") ? HttpStatusCode.ServiceUnavailable : HttpStatusCode.Created);
        }

        return string.Join(" and ", done);
    }

    /// <summary>Waits for replies of one kind to answers that are sent from now on.</summary>
    public async Task<TimeSpan[]> ExpectAsync(HttpStatusCode expected, int replies = RepliesToSee)
    {
        var (since, times, isFalse) = (Stopwatch.GetTimestamp(), new List<TimeSpan>(), false);
        api.Answered += Note;
        await patience.UntilAsync(
            () => times.Count >= replies || isFalse, $"Answers were not met with {(int)expected}.");
        api.Answered -= Note;
        lock (times)
        {
            return isFalse ? throw new BrokenPromiseException("An answer was falsely acknowledged.") : [.. times];
        }

        void Note(long sent, HttpStatusCode status)
        {
            lock (times)
            {
                isFalse |= sent > since && status == HttpStatusCode.Created && status != expected;
                if (sent > since && status == expected)
                {
                    times.Add(Stopwatch.GetElapsedTime(sent));
                }
            }
        }
    }

    private bool IsDown(string service) => !cluster.Of(service).Any(replica => replica.IsStarted);

    private async Task<string> ApplyAsync(Fault fault, Random random)
    {
        switch (fault)
        {
            case Fault.KillPostgres:
                await cluster.Servers.SignalAsync("postgres", "KILL");
                return "killed PostgreSQL";
            case Fault.CutPostgres:
                cluster.ToPostgres.Cut();
                return "cut the way to PostgreSQL";
            case Fault.StallPostgres:
                cluster.ToPostgres.Stall();
                return "stalled the way to PostgreSQL";
            case Fault.CutBroker:
                cluster.ToBroker.Cut();
                return "cut the way to RabbitMQ";
            case Fault.StallBroker:
                var stall = MayStallLong && random.Next(8) == 0 ? LongStallSeconds : 1 + random.Next(10);
                cluster.ToBroker.Stall();
                await Task.Delay(TimeSpan.FromSeconds(stall), patience.Cancel);
                return $"stalled the way to RabbitMQ for over {stall} s";
            case Fault.KillBroker:
                await cluster.Servers.SignalAsync("rabbitmq", "KILL");
                return "killed RabbitMQ";
            case Fault.PauseBroker:
                var seconds = 1 + random.Next(15);
                await cluster.Servers.SignalAsync("rabbitmq", "STOP");
                await Task.Delay(TimeSpan.FromSeconds(seconds), patience.Cancel);
                return $"paused RabbitMQ for over {seconds} s";
            case Fault.WipeBroker:
                await _tampering.WipeAsync();
                return "wiped RabbitMQ";
            case Fault.Disorder:
                await _tampering.DisorderAsync(random, () => ExpectAsync(HttpStatusCode.Created), lookAfresh);
                return "reordered and duplicated events";
            case Fault.Poison:
                await _tampering.PoisonAsync();
                return "poisoned the queues";
            default:
                var (service, which) = ($"{fault}"["Kill".Length..], random.Next(4));
                var replicas = cluster.Of(service);
                Array.ForEach(which < replicas.Length ? [replicas[which]] : replicas, replica => replica.Dispose());
                return $"killed {(which < replicas.Length ? "one replica" : "both replicas")} of {service}";
        }
    }
}
