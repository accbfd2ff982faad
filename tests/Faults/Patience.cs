using System.Diagnostics;

namespace Steelyard.Faults;

/// <summary>The product did something that it promises not to do.</summary>
internal sealed class BrokenPromiseException(string message) : Exception(message);

/// <summary>Bounds every wait, so that a run always ends. It is no measure of speed.</summary>
internal sealed record Patience(TimeSpan Limit, CancellationToken Cancel)
{
    /// <param name="complaint">Says what is still wrong, or returns null.</param>
    public async Task UntilAsync(Func<Task<string?>> complaint)
    {
        for (var waited = Stopwatch.StartNew(); await complaint() is { } wrong; await Task.Delay(200, Cancel))
        {
            if (waited.Elapsed > Limit)
            {
                throw new BrokenPromiseException($"{wrong} (after {Limit.TotalSeconds} s)");
            }
        }
    }

    public Task UntilAsync(Func<bool> holds, string otherwise) =>
        UntilAsync(() => Task.FromResult(holds() ? null : otherwise));
}
