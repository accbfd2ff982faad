using System.Diagnostics;
using System.Text;

namespace Steelyard.Load;

/// <summary>A huge import: its time, its memory and that of its exports, and what it does to a small survey.</summary>
internal sealed class Imports(Target target, CancellationToken interrupt)
{
    private const int Items = 100;

    private static readonly string[] Exports = ["answers.csv", "history.csv", "archive.json"];

    private Api Api => target.Api;

    public async Task RunAsync(int answers)
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        await target.StartAsync(end.Token);
        var small = await Survey.CreateAsync(Api, items: 10, experts: 10, stored: 0, end.Token);
        await DelaysAsync(small, Task.Delay(TimeSpan.FromSeconds(12), interrupt));
        var alone = (await DelaysAsync(small, Task.Delay(TimeSpan.FromSeconds(6), interrupt))).Percentile(50);

        using var file = new ByteArrayContent(Survey.FileOf(Items, answers));
        var (before, clock) = (target.ProcessorTimes(), Stopwatch.StartNew());
        var storing = Api.OrganiseAsync("/surveys/imports?title=Simulated", file);
        var whileStored = await DelaysAsync(small, storing);
        var (path, stored) = ($"/surveys/{(await storing)["survey"]}", clock.Elapsed.TotalSeconds);
        var version = (long)(await Api.OrganiseAsync($"{path}/progress"))["version"]!;
        var whileRanked = await DelaysAsync(small, AwaitAsync($"{path}/ranking", version));
        var (ranked, costs) = (clock.Elapsed.TotalSeconds, CostsSince(before));

        Say($"a small survey alone: median delay {alone:F1} ms");
        foreach (var (step, delays) in new[] { ("stored", whileStored), ("ranked", whileRanked) })
        {
            var median = delays.Percentile(50);
            Say($"  while an import is {step}: {median:F1} ms, {median / alone:F1} times that; "
                + $"the longest of {delays.Count}, {delays.Max():F0} ms");
        }

        Say($"peak memory of the largest process, once it is ranked: {target.LargestPeakMegabytes:F0} MB");
        await AwaitAsync($"{path}/ranking/analysis?brief=true", version);
        Say($"  once it is analysed: {target.LargestPeakMegabytes:F0} MB");
        foreach (var export in Exports)
        {
            clock.Restart();
            var longest = (await DelaysAsync(small, DownloadAsync($"{path}/exports/{export}"))).Max();
            Say($"  after {export}, which took {clock.Elapsed.TotalSeconds:F1} s: {target.LargestPeakMegabytes:F0} MB; "
                + $"the small survey's longest delay was {longest:F0} ms");
        }

        await end.CancelAsync();
        var log = await BulkLoad.SecondsAsync(target, "judgments", "answer_log");
        var copy = await BulkLoad.SecondsAsync(target, "ranking", "judgments");
        Say($"floor: a bulk load takes {log + copy:F1} s, {log:F1} for the log and {copy:F1} for the worker's copy");
        Say($"{answers:N0} answers stored in {stored:F1} s and ranked by {ranked:F1} s, "
            + $"{ranked / (log + copy):F1} times the floor");
        Say($"  seconds of processor: {costs}");
    }

    /// <summary>
    /// Those at the limits that leave most to their last transaction, for which SQLite's writers wait.
    /// </summary>
    public async Task RunHardOnesAsync()
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        await target.StartAsync(end.Token);
        var small = await Survey.CreateAsync(Api, items: 10, experts: 10, stored: 0, end.Token);
        var known = await Survey.CreateAsync(Api, Items, experts: 1, stored: 100_000, end.Token);
        await AwaitAsync($"{known.Path}/ranking/analysis?brief=true", known.Version);

        await MeasureAsync("1,000,000 answers by known experts", known.Path, Survey.FileOf(Items, 1_000_000, seed: 2));
        var crowd = await MeasureAsync("100,000 new experts", "/surveys", Survey.FileOf(10, 300_000, experts: 100_000));
        await MeasureAsync("more answers by those", crowd, Survey.FileOf(10, 300_000, seed: 2, experts: 100_000));

        var live = await Survey.CreateAsync(Api, Items, experts: 1, stored: 0, end.Token);
        var csv = Encoding.UTF8.GetString(Survey.FileOf(Items, 1_000_000)).Replace("Earlier 500,", "Simulated 0,");
        await MeasureAsync("1,000,000, some by one who is answering,", live.Path, Encoding.UTF8.GetBytes(csv), live);
        await end.CancelAsync();

        async Task<string> MeasureAsync(string what, string path, byte[] file, Survey? answered = null)
        {
            using var content = new ByteArrayContent(file);
            var storing = Api.OrganiseAsync($"{path}/imports", content);
            var answering = answered is null ? Task.CompletedTask : DelaysAsync(answered, storing);
            var delays = await DelaysAsync(small, storing);
            await answering;
            Say($"a small survey, while {what} are stored: median delay {delays.Percentile(50):F0} ms, "
                + $"and the longest {delays.Max():F0} ms");

            path = $"/surveys/{(await storing)["survey"]}";
            var version = (long)(await Api.OrganiseAsync($"{path}/progress"))["version"]!;
            delays = await DelaysAsync(small, AwaitAsync($"{path}/ranking/analysis?brief=true", version));
            Say($"  until they are analysed: {delays.Percentile(50):F0} ms, and {delays.Max():F0} ms");
            return path;
        }
    }

    private static void Say(string figure) => Console.WriteLine($"  {figure}");

    private string CostsSince(Dictionary<string, TimeSpan> before) => string.Join(
        ", ", target.ProcessorTimes().Select(each => $"{each.Key} {(each.Value - before[each.Key]).TotalSeconds:F1}"));

    /// <summary>Answers by the clock until the work ends, so that a long wait counts for all that it held up.</summary>
    private async Task<List<double>> DelaysAsync(Survey survey, Task work)
    {
        survey.Delays.Clear();
        List<Task> sending = [];
        do
        {
            sending.Add(survey.AnswerAsync(sending.Count));
        }
        while (await Task.WhenAny(work, Task.Delay(200, interrupt)) != work && !interrupt.IsCancellationRequested);

        await Task.WhenAll([work, .. sending]);
        await survey.CatchUpAsync(interrupt);
        return [.. survey.Delays];
    }

    private async Task DownloadAsync(string path)
    {
        using var reply = await Api.SendAsync(path, Api.OperatorKey, isStream: true);
        await reply.Content.CopyToAsync(Stream.Null, interrupt);
    }

    private async Task AwaitAsync(string path, long version)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        limit.CancelAfter(TimeSpan.FromMinutes(10));
        for (; ; await Task.Delay(250, limit.Token))
        {
            try
            {
                if ((long?)(await Api.OrganiseAsync(path))["version"] >= version)
                {
                    return;
                }
            }
            catch (HttpRequestException)
            {
                // Results has nothing of the survey yet.
            }
        }
    }
}
