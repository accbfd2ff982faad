using System.Diagnostics;

namespace Steelyard.Load;

/// <summary>Every measurement of one installation, in turn. docs/performance.md says what each means.</summary>
internal sealed class Trial(Target target, TimeSpan length, CancellationToken interrupt)
{
    private const int Experts = 1000;
    private const int Clients = 200;

    private CancellationToken _end;

    public Task RunRoomAsync() => BesideFloorsAsync(floors => new Room(target, floors, _end).RunAsync());

    /// <summary>Twice, since the first run is cold.</summary>
    public Task RunSurveysAsync() => BesideFloorsAsync(async floors =>
    {
        await SustainAsync("100 surveys, cold", await CreateManyAsync(100), floors);
        await SustainAsync("100 surveys", await CreateManyAsync(100), floors);
    });

    public Task RunHugeAsync(int huge) => BesideFloorsAsync(async _ =>
    {
        var small = await CreateAsync(items: 10, experts: 10);
        await IdleAsync(small, answers: 100);
        await GrowthAsync(huge, small);
    });

    public Task RunAsync(int huge) => BesideFloorsAsync(async floors =>
    {
        await new Room(target, floors, _end).RunAsync();
        var one = await CreateAsync(items: 100, Experts);
        await SustainAsync("one survey", [one], floors);
        await SustainAsync("100 surveys", await CreateManyAsync(100), floors);

        var small = await CreateAsync(items: 10, experts: 10);
        await IdleAsync(small, answers: 100);
        var idle = await IdleAsync(small);
        Say($"idle, 10 items: median delay {idle:F1} ms, {idle / floors.Delay:F1} times the floor");
        await StreamsAsync(small);
        if (huge > 0)
        {
            await GrowthAsync(huge, small);
        }
    });

    private async Task BesideFloorsAsync(Func<Floors, Task> measure)
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        _end = end.Token;
        Say($"ready in {(await target.StartAsync(_end)).TotalSeconds:F1} s, on an empty store");
        var floors = await Floors.MeasureAsync(target, length);
        Say($"floors: {floors.Rate:F0} transactions/s; commit {floors.Commit:F2} ms, hop {floors.Hop:F2} ms, "
            + $"so a delay of {floors.Delay:F2} ms");
        await measure(floors);
        await end.CancelAsync();
    }

    private async Task SustainAsync(string name, Survey[] surveys, Floors floors)
    {
        var before = target.ProcessorTimes();
        var (answers, rate) = await FloodAsync(surveys, length);
        Say($"{name}: {rate:F0} answers/s, {rate / floors.Rate:P0} of the floor");
        Say($"  {target.CostsSince(before, answers)}");

        foreach (var (share, parts) in new[] { ("half", 2), ("an eighth of", 8) })
        {
            (before, var rankings) = (target.ProcessorTimes(), surveys.Sum(survey => survey.Rankings));
            var delay = await PaceAsync(surveys, rate / parts, length);
            var sent = surveys.Sum(survey => survey.Delays.Count);
            Say($"  at {share} that rate: 95th percentile delay {delay:F0} ms, {delay / floors.Delay:F0} times the "
                + $"floor; {(double)(surveys.Sum(survey => survey.Rankings) - rankings) / sent:F2} rankings an answer");
            Say($"    {target.CostsSince(before, sent)}");
        }
    }

    /// <summary>The time runs until the streams show the last answer, so a backlog counts against the rate.</summary>
    private async Task<(long Answers, double Rate)> FloodAsync(Survey[] surveys, TimeSpan time)
    {
        var (before, clock) = (surveys.Sum(survey => survey.Version), Stopwatch.StartNew());
        await Task.WhenAll(Enumerable.Range(0, Clients).Select(async client =>
        {
            for (var turn = client; clock.Elapsed < time; turn += Clients)
            {
                await surveys[turn % surveys.Length].AnswerAsync(turn / surveys.Length);
            }
        }));
        await Task.WhenAll(surveys.Select(survey => survey.CatchUpAsync(_end)));
        var answers = surveys.Sum(survey => survey.Version) - before;
        return (answers, answers / clock.Elapsed.TotalSeconds);
    }

    /// <summary>Sends by the clock, whether or not earlier answers have been acknowledged.</summary>
    private async Task<double> PaceAsync(Survey[] surveys, double rate, TimeSpan time)
    {
        Array.ForEach(surveys, survey => survey.Delays.Clear());
        var (sending, clock) = (new List<Task>(), Stopwatch.StartNew());
        for (; clock.Elapsed < time; await Task.Delay(1, _end))
        {
            while (sending.Count < rate * clock.Elapsed.TotalSeconds)
            {
                sending.Add(surveys[sending.Count % surveys.Length].AnswerAsync(sending.Count / surveys.Length));
            }
        }

        await Task.WhenAll(sending);
        await Task.WhenAll(surveys.Select(survey => survey.CatchUpAsync(_end)));
        return surveys.SelectMany(survey => survey.Delays).Percentile(95);
    }

    private async Task<double> IdleAsync(Survey survey, int answers = 50, Task? until = null)
    {
        survey.Delays.Clear();
        for (var turn = 0; turn < answers || until is { IsCompleted: false }; turn++)
        {
            await Task.Delay(120, _end);
            await survey.AnswerAsync(turn);
            await survey.CatchUpAsync(_end);
        }

        return survey.Delays.Percentile(50);
    }

    private async Task StreamsAsync(Survey survey)
    {
        using var close = CancellationTokenSource.CreateLinkedTokenSource(_end);
        var versions = new long[1000];
        foreach (var stream in Enumerable.Range(0, versions.Length))
        {
            _ = survey.WatchAsync(version => Volatile.Write(ref versions[stream], version), close.Token);
        }

        var times = new List<double>();
        await AllSeeAsync();
        for (; times.Count < 20; await Task.Delay(120, _end))
        {
            var clock = Stopwatch.StartNew();
            await survey.AnswerAsync(times.Count);
            await AllSeeAsync();
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        Say($"1,000 open streams: the last shows an answer after a median of {times.Percentile(50):F0} ms");
        await close.CancelAsync();

        async Task AllSeeAsync()
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(_end);
            limit.CancelAfter(TimeSpan.FromMinutes(2));
            while (versions.Min() < survey.Version)
            {
                await Task.Delay(2, limit.Token);
            }
        }
    }

    private async Task GrowthAsync(int huge, Survey small)
    {
        var alone = await IdleAsync(small);
        var (modest, question) = await MeasureAsync(await CreateAsync(items: 100, experts: 100, stored: 10_000));
        Say($"10,000 answers stored: median delay {modest:F1} ms; next question {question:F1} ms");

        var clock = Stopwatch.StartNew();
        var survey = await CreateAsync(items: 100, experts: 100, stored: huge);
        Say($"{huge:N0} answers imported and ranked in {clock.Elapsed.TotalSeconds:F0} s");
        var (delay, later) = await MeasureAsync(survey);
        Say($"{huge:N0} answers stored: median delay {delay:F1} ms, {delay / modest:F2} times that with 10,000; "
            + $"next question {later:F1} ms");

        // For a minute, since the huge survey's intervals and analysis come round only a few times in one.
        var busy = PaceAsync([survey], rate: 20, TimeSpan.FromMinutes(1));
        var beside = await IdleAsync(small, until: busy);
        await busy;
        Say($"a small survey: median delay {alone:F1} ms alone, and {beside:F1} ms while the huge one is answered");

        async Task<(double Delay, double Question)> MeasureAsync(Survey stored)
        {
            var asking = new List<double>();
            for (var expert = 0; expert < 30; expert++)
            {
                var began = Stopwatch.GetTimestamp();
                await stored.AskAsync(expert);
                asking.Add(Stopwatch.GetElapsedTime(began).TotalMilliseconds);
            }

            return (await IdleAsync(stored), asking.Percentile(50));
        }
    }

    private Task<Survey> CreateAsync(int items, int experts, int stored = 0) =>
        Survey.CreateAsync(target.Api, items, experts, stored, _end);

    private async Task<Survey[]> CreateManyAsync(int surveys)
    {
        var made = new Survey[surveys];
        await Parallel.ForAsync(0, surveys, async (i, _) => made[i] = await CreateAsync(items: 20, Experts / surveys));
        return made;
    }

    private static void Say(string figure) => Console.WriteLine($"  {figure}");
}

internal static class Statistics
{
    public static double Percentile(this IEnumerable<double> values, int percent)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count * percent / 100];
    }
}
