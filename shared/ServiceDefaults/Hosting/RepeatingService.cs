namespace Steelyard.ServiceDefaults.Hosting;

/// <summary>
/// A background task that runs until the host stops, and outlasts outages of the database or the broker.
/// </summary>
public abstract partial class RepeatingService(ILogger logger) : BackgroundService
{
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(1);

    /// <summary>Does one round of work, and waits until the next is due.</summary>
    protected abstract Task RunRoundAsync(CancellationToken cancel);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var failing = false;
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await RunRoundAsync(stoppingToken);
                if (failing)
                {
                    LogRecovered(logger);
                }

                failing = false;
            }
            catch (Exception fault)
            {
                if (!failing && !stoppingToken.IsCancellationRequested)
                {
                    LogFailed(logger, fault);
                }

                failing = true;
                await Task.Delay(PauseAfterFailure, stoppingToken)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Failed, and will keep trying.")]
    private static partial void LogFailed(ILogger logger, Exception fault);

    [LoggerMessage(LogLevel.Information, "Working again.")]
    private static partial void LogRecovered(ILogger logger);
}
