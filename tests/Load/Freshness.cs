using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.ServerSentEvents;
using System.Text.Json;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Reports;

namespace Steelyard.Load;

/// <summary>
/// How old the intervals in a stream get while answers never pause. Their age is the time since the sending of the
/// first answer that they lack, so it is greatest just before they are renewed.
/// </summary>
internal sealed class Freshness(Api api, TimeSpan length)
{
    private const int Items = 300;
    private const int Experts = 300;
    private const int AnswersASecond = 50;

    // There are no intervals until the answers link every item.
    private const int AnswersBefore = 10 * Items;

    private const int MostReports = 10;
    private const double SecondsAlwaysAllowed = 2;
    private const int ReportsTimed = 15;

    // Until then, the services are still compiling their code.
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(25);

    // By the version that each answer leads to.
    private readonly Dictionary<long, long> _sentAt = [];
    private readonly ConcurrentQueue<(long Version, long SeenAt)> _renewals = [];

    public async Task RunAsync(CancellationToken cancel)
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var survey = await Survey.CreateAsync(api, Items, Experts, stored: 0, end.Token);
        await Parallel.ForAsync(
            0,
            AnswersBefore,
            new ParallelOptions { MaxDegreeOfParallelism = 50, CancellationToken = cancel },
            async (turn, _) => await survey.AnswerAsync(turn));

        var watching = WatchAsync(survey, end.Token);
        var cold = Stopwatch.GetTimestamp();
        await AnswerAsync(survey, WarmUp, cancel);
        var began = Stopwatch.GetTimestamp();
        await AnswerAsync(survey, length, cancel);
        var ages = PeakAges(began, Stopwatch.GetTimestamp());
        await survey.CatchUpAsync(cancel);
        if (watching.IsCompleted)
        {
            await watching;
            throw new IOException("The stream ended before the answers did.");
        }

        await end.CancelAsync();
        var cost = await ReportSecondsAsync(survey, cancel);
        Console.WriteLine(
            $"  intervals, {Items} items, {Experts} experts, {AnswersASecond} answers/s: at most {ages.Max():F2} s "
            + $"old, and a median of {ages.Percentile(50):F2} s at {ages.Count - 1} renewals; a full report costs "
            + $"{1000 * cost:F0} ms, so the target is {Math.Max(SecondsAlwaysAllowed, MostReports * cost):F1} s");
        Console.WriteLine($"    in the {WarmUp.TotalSeconds} s before, cold: {PeakAges(cold, began).Max():F2} s");
    }

    /// <returns>The version whose intervals a ranking has, or null if it has none.</returns>
    private static long? IntervalsIn(string type, ReadOnlySpan<byte> json)
    {
        var ranking = JsonElement.Parse(json);
        return ranking.TryGetProperty("intervalsFrom", out var earlier) ? earlier.GetProperty("version").GetInt64()
            : ranking.GetProperty("uncertainty").ValueKind == JsonValueKind.Null ? null
            : ranking.GetProperty("version").GetInt64();
    }

    /// <summary>Sends by the clock, whether or not earlier answers have been acknowledged.</summary>
    private async Task AnswerAsync(Survey survey, TimeSpan time, CancellationToken cancel)
    {
        var (sending, clock) = (new List<Task>(), Stopwatch.StartNew());
        for (; clock.Elapsed < time; await Task.Delay(5, cancel))
        {
            while (sending.Count < AnswersASecond * clock.Elapsed.TotalSeconds)
            {
                _sentAt[survey.Version + 1] = Stopwatch.GetTimestamp();
                sending.Add(survey.AnswerAsync(_sentAt.Count));
            }
        }

        await Task.WhenAll(sending);
    }

    private async Task WatchAsync(Survey survey, CancellationToken cancel)
    {
        using var reply = await api.SendAsync($"{survey.Path}/ranking/stream", Api.OperatorKey, isStream: true);
        var events = SseParser.Create(await reply.Content.ReadAsStreamAsync(cancel), IntervalsIn);
        var newest = 0L;
        await foreach (var sent in events.EnumerateAsync(cancel))
        {
            if (sent.Data > newest)
            {
                newest = sent.Data.Value;
                _renewals.Enqueue((newest, Stopwatch.GetTimestamp()));
            }
        }
    }

    /// <summary>In seconds: just before each renewal between two times, and at the second time.</summary>
    private List<double> PeakAges(long began, long ended)
    {
        var (ages, shown, first) = (new List<double>(), 0L, _sentAt.Keys.Min());
        foreach (var (version, seenAt) in _renewals.Where(renewal => renewal.SeenAt < ended).Append((0, ended)))
        {
            if (seenAt >= began)
            {
                var lacking = _sentAt.GetValueOrDefault(Math.Max(first, shown + 1), seenAt);
                ages.Add(Stopwatch.GetElapsedTime(lacking, seenAt).TotalSeconds);
            }

            shown = version;
        }

        return ages;
    }

    /// <summary>The median for the survey's own answers, in this process, with no load beside it.</summary>
    private async Task<double> ReportSecondsAsync(Survey survey, CancellationToken cancel)
    {
        using var reply = await api.SendAsync($"{survey.Path}/exports/answers.csv", Api.OperatorKey);
        var answers = AnswerFile.Read(await reply.Content.ReadAsByteArrayAsync(cancel), new ReadOptions());
        return Enumerable.Range(0, 2 * ReportsTimed).Select(Time).ToList()[ReportsTimed..].Percentile(50);

        double Time(int run)
        {
            var began = Stopwatch.GetTimestamp();
            new RankingReport(answers.ToStudy(), new()).Complete();
            return Stopwatch.GetElapsedTime(began).TotalSeconds;
        }
    }
}
