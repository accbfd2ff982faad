using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;

namespace Steelyard.Faults;

/// <summary>One run: start, answer, break and restore until the plan is met, and then audit.</summary>
internal sealed class Run
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ConcurrentStack<Viewer> _viewers = [];
    private readonly CancellationTokenSource _end;
    private readonly Patience _patience;
    private Exception? _failure;

    private Run(Patience patience, CancellationTokenSource end) =>
        (_patience, _end) = (patience with { Cancel = end.Token }, end);

    /// <returns>The exit code.</returns>
    public static async Task<int> ExecuteAsync(Plan plan, Patience patience)
    {
        var folder = Directory.CreateTempSubdirectory("steelyard-faults-");
        using var end = CancellationTokenSource.CreateLinkedTokenSource(patience.Cancel);
        var run = new Run(patience, end);
        await using (var cluster = new Cluster(folder, run._patience))
        {
            await run.GuardAsync(run.CarryOutAsync(plan, cluster));
            await end.CancelAsync();
        }

        if (run._failure is null && !patience.Cancel.IsCancellationRequested)
        {
            folder.Delete(recursive: true);
            return 0;
        }

        Console.WriteLine(run._failure is BrokenPromiseException broken
            ? $"Broken promise: {broken.Message}"
            : $"The run could not be completed. {run._failure}");
        Console.WriteLine($"The logs and the data are in {folder}.");
        return 1;
    }

    private async Task CarryOutAsync(Plan plan, Cluster cluster)
    {
        cluster.Programs = plan.Earlier?.FullName ?? cluster.Programs;
        await cluster.StartAsync();
        var api = new Api(cluster, _patience);
        var experts = new Experts(api, plan, survey => Watch(new Viewer(api, survey)));
        var answering = Task.WhenAll(experts.Start(_end.Token).Select(GuardAsync));

        // A new survey may have begun while a ranking was held back, so the newest alone would not do.
        var saboteur = new Saboteur(
            cluster, api, _patience, () => Task.WhenAll(_viewers.Take(3).Select(v => v.LookAfreshAsync(_end.Token))))
        {
            MayStallLong = plan.Faults > Enum.GetValues<Fault>().Length,
        };
        await saboteur.ExpectAsync(HttpStatusCode.Created);
        if (plan.Earlier is not null)
        {
            Say(await new Upgrade(cluster, saboteur, _patience).RunAsync());
        }

        LargeFile[] files =
        [
            new("import", experts: Math.Max(1, plan.Import / 500), answersEach: 500, items: 100),
            new("crowd", plan.Crowd, answersEach: 9, items: 10),
        ];
        var due = new Queue<(LargeFile File, int Faults)>(files.Zip([plan.Faults / 3, plan.Faults * 4 / 5]));
        var (random, faults) = (new Random(plan.Seed), new List<Fault>());
        foreach (var round in Plan.Rounds(random).TakeWhile(_ => faults.Count < plan.Faults))
        {
            // Spreads the faults over the answers.
            await ReachAsync((int)((long)plan.Answers * faults.Count / plan.Faults));
            var done = await saboteur.StrikeAsync(round, random);
            faults.AddRange(round);
            Say($"{faults.Count,4} faults {experts.Acknowledged.Count,7} answers  {done}");
            await cluster.RestoreAsync();
            await saboteur.ExpectAsync(HttpStatusCode.Created);
            while (due.TryPeek(out var next) && faults.Count >= next.Faults)
            {
                await ImportAsync(due.Dequeue().File);
            }
        }

        await ReachAsync(plan.Answers);
        experts.Finish();
        await answering.WaitAsync(_patience.Limit, _end.Token);

        var catchingUp = Stopwatch.StartNew();
        var audit = await Audit.ReadAsync(cluster.Servers);
        audit.CheckLog(experts.Acknowledged, files);
        foreach (var viewer in _viewers)
        {
            await _patience.UntilAsync(() => Task.FromResult(audit.Complaint(viewer)));
        }

        foreach (var file in files)
        {
            await _patience.UntilAsync(() => file.ComplaintAsync(api, audit.VersionOf(file.SurveyId), _end.Token));
        }

        await cluster.RestoreAsync();
        Report(plan, faults, experts, files, catchingUp.Elapsed);
        Report("no database", saboteur.Refusals);
        Report("a stalled database", saboteur.RefusalsInAStall);

        // The first try is broken off part of the way. The file's events then meet whatever faults come next.
        async Task ImportAsync(LargeFile file)
        {
            var importing = file.ImportAsync(api, new Random(plan.Seed), _end.Token);
            await Task.WhenAny(importing, Task.Delay(TimeSpan.FromSeconds(file.Answers / 40_000.0), _end.Token));
            await saboteur.StrikeAsync([Fault.CutPostgres], random);
            await cluster.RestoreAsync();
            await importing;
            Watch(new Viewer(api, file.SurveyId));
            Say($"stored the {file.Title} of {file.Answers} answers, across a cut of the way to PostgreSQL");
        }

        async Task ReachAsync(int answers)
        {
            while (experts.Acknowledged.Count < answers)
            {
                await saboteur.ExpectAsync(HttpStatusCode.Created);
            }
        }
    }

    private void Report(Plan plan, List<Fault> faults, Experts experts, LargeFile[] files, TimeSpan catchingUp)
    {
        var kinds = faults.Order().CountBy(fault => fault).Select(kind => $"{kind.Value} {kind.Key}");
        Say($"""
            Every promise was kept, with seed {plan.Seed}.
              {faults.Count} faults: {string.Join(", ", kinds)}
              {experts.Acknowledged.Count} acknowledged answers, each in the log exactly once
              {files.Sum(file => file.Answers)} more from {files.Length} files, likewise, and analysed
              {_viewers.Count} surveys, each equal to a fresh solve {catchingUp.TotalSeconds:F0} s after the last answer
              {_viewers.Sum(viewer => viewer.Rankings)} rankings streamed, none older than the one before
            """);
    }

    private static void Report(string during, List<TimeSpan> refusals)
    {
        if (refusals.Select(time => time.TotalMilliseconds).Order().ToList() is [.., var slowest] times)
        {
            var median = times[times.Count / 2];
            Console.WriteLine($"  {times.Count} 503s with {during}: median {median:F0} ms, slowest {slowest:F0} ms");
        }
    }

    private void Watch(Viewer viewer)
    {
        _viewers.Push(viewer);
        _ = GuardAsync(viewer.WatchAsync(_end.Token));
    }

    /// <summary>The first failure of any part ends the whole run.</summary>
    private async Task GuardAsync(Task part)
    {
        try
        {
            await part;
        }
        catch (Exception fault)
        {
            if (!_end.IsCancellationRequested)
            {
                _failure ??= fault;
                await _end.CancelAsync();
            }
        }
    }

    private void Say(string news) => Console.WriteLine($"{_clock.Elapsed:h\\:mm\\:ss} {news}");
}
