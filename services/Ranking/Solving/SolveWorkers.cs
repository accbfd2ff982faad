namespace Steelyard.Ranking.Solving;

/// <summary>Works through the <see cref="Lanes"/>.</summary>
internal sealed partial class SolveWorkers(
    Lanes lanes, SurveySolver solver, TimeProvider clock, ILogger<SolveWorkers> logger)
    : BackgroundService
{
    private static readonly TimeSpan LongestRest = TimeSpan.FromSeconds(5);

    private delegate Task Job(Guid surveyId, CancellationToken cancel);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // More quick workers would send rankings faster than Results can store them, and lengthen the delay.
        Shift[] shifts =
        [
            new(lanes.Ranking, solver.RankAsync, Workers: 2, TimeSpan.FromMilliseconds(50), RestFactor: 2),
            new(lanes.Analysis, solver.AnalyseAsync, Workers: 1, TimeSpan.FromSeconds(1), RestFactor: 9),
            new(lanes.Heavy, solver.AnalyseAsync, Workers: 2, TimeSpan.FromSeconds(1), RestFactor: 4),
        ];

        // A worker ends only by being cancelled, which is no failure.
        var workers = shifts.SelectMany(s => Enumerable.Range(0, s.Workers), (s, _) => WorkAsync(s, stoppingToken));
        await Task.WhenAll(workers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task WorkAsync(Shift shift, CancellationToken cancel)
    {
        while (true)
        {
            var surveyId = await shift.Queue.TakeAsync(cancel);
            var began = clock.GetTimestamp();
            try
            {
                await shift.Job(surveyId, cancel);
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested)
            {
                LogFailed(logger, surveyId, fault);
            }

            var rest = clock.GetElapsedTime(began) * shift.RestFactor;
            _ = ReleaseAfterRestAsync(shift, surveyId, rest, cancel);

            // Diagnostics give way to weights.
            if (shift.Queue != lanes.Ranking && lanes.IsBusy)
            {
                await Task.Delay(rest < LongestRest ? rest : LongestRest, clock, cancel);
            }
        }
    }

    private async Task ReleaseAfterRestAsync(Shift shift, Guid surveyId, TimeSpan rest, CancellationToken cancel)
    {
        var ticks = Math.Clamp(rest.Ticks, shift.ShortestRest.Ticks, 20 * shift.ShortestRest.Ticks);
        await Task.Delay(TimeSpan.FromTicks(ticks), clock, cancel);
        shift.Queue.Release(surveyId);
    }

    [LoggerMessage(LogLevel.Error, "Survey {SurveyId} was not solved. The next checkpoint will ask for it again.")]
    private static partial void LogFailed(ILogger logger, Guid surveyId, Exception fault);

    /// <summary>
    /// A lone answer is solved at once. The rest of a burst gathers during the job and the survey's rest after it.
    /// </summary>
    /// <param name="RestFactor">
    /// A costly survey rests so many times as long as it took, to leave time for answers.
    /// </param>
    private sealed record Shift(SolveQueue Queue, Job Job, int Workers, TimeSpan ShortestRest, int RestFactor);
}
