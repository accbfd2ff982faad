namespace Steelyard.Ranking.Solving;

/// <summary>Works through the <see cref="Lanes"/>.</summary>
internal sealed partial class SolveWorkers(
    Lanes lanes, IServiceScopeFactory scopes, TimeProvider clock, ILogger<SolveWorkers> logger)
    : BackgroundService
{
    private delegate Task Job(SurveySolver solver, Guid surveyId, CancellationToken cancel);

    // A lone answer is solved at once. The rest of a burst gathers during the job and the survey's rest after it.
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        Job rank = (solver, surveyId, cancel) => solver.RankAsync(surveyId, cancel);
        Job analyse = (solver, surveyId, cancel) => solver.AnalyseAsync(surveyId, cancel);
        Task[] workers =
        [
            .. Start(workers: 4, lanes.Ranking, rank, rest: TimeSpan.FromMilliseconds(50)),
            .. Start(workers: 2, lanes.Analysis, analyse, rest: TimeSpan.FromSeconds(1)),
            .. Start(workers: 2, lanes.Heavy, analyse, rest: TimeSpan.FromSeconds(1)),
        ];

        // A worker ends only by being cancelled, which is no failure.
        await Task.WhenAll(workers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        IEnumerable<Task> Start(int workers, SolveQueue queue, Job job, TimeSpan rest) =>
            Enumerable.Range(0, workers).Select(_ => WorkAsync(queue, job, rest, stoppingToken));
    }

    private async Task WorkAsync(SolveQueue queue, Job job, TimeSpan rest, CancellationToken cancel)
    {
        while (true)
        {
            var surveyId = await queue.TakeAsync(cancel);
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await job(scope.ServiceProvider.GetRequiredService<SurveySolver>(), surveyId, cancel);
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested)
            {
                LogFailed(logger, surveyId, fault);
            }

            _ = ReleaseAfterRestAsync(queue, surveyId, rest, cancel);
        }
    }

    private async Task ReleaseAfterRestAsync(SolveQueue queue, Guid surveyId, TimeSpan rest, CancellationToken cancel)
    {
        await Task.Delay(rest, clock, cancel);
        queue.Release(surveyId);
    }

    [LoggerMessage(LogLevel.Error, "Survey {SurveyId} was not solved. The next checkpoint will ask for it again.")]
    private static partial void LogFailed(ILogger logger, Guid surveyId, Exception fault);
}
