namespace Steelyard.Ranking.Solving;

/// <summary>
/// Works through the <see cref="SolveQueue"/>, several surveys at once, so that a big one holds up no others.
/// </summary>
internal sealed partial class SolveWorkers(
    SolveQueue queue, IServiceScopeFactory scopes, TimeProvider clock, ILogger<SolveWorkers> logger)
    : BackgroundService
{
    private const int Workers = 4;

    // A lone answer is solved at once. The rest of a burst gathers during the solve and this pause after it.
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(50);

    // A worker ends only by being cancelled, which is no failure.
    protected override async Task ExecuteAsync(CancellationToken stoppingToken) =>
        await Task.WhenAll(Enumerable.Range(0, Workers).Select(_ => WorkAsync(stoppingToken)))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task WorkAsync(CancellationToken cancel)
    {
        while (true)
        {
            var surveyId = await queue.TakeAsync(cancel);
            try
            {
                await using var scope = scopes.CreateAsyncScope();
                await scope.ServiceProvider.GetRequiredService<SurveySolver>().SolveAsync(surveyId, cancel);
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested)
            {
                LogFailed(logger, surveyId, fault);
            }

            _ = ReleaseAfterRestAsync(surveyId, cancel);
        }
    }

    private async Task ReleaseAfterRestAsync(Guid surveyId, CancellationToken cancel)
    {
        await Task.Delay(Rest, clock, cancel);
        queue.Release(surveyId);
    }

    [LoggerMessage(LogLevel.Error, "Survey {SurveyId} was not solved. The next checkpoint will ask for it again.")]
    private static partial void LogFailed(ILogger logger, Guid surveyId, Exception fault);
}
