using System.Threading.Channels;

namespace Steelyard.ServiceDefaults.Hosting;

/// <summary>Wakes one loop. Signals that come while it is busy count as one, and none is lost.</summary>
public sealed class Signal
{
    private readonly Channel<bool> _pending = Channel.CreateBounded<bool>(1);

    public void Set() => _pending.Writer.TryWrite(true);

    /// <returns>Whether the signal came before the time was up.</returns>
    public async Task<bool> WaitAsync(TimeSpan atMost, CancellationToken cancel)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limit.CancelAfter(atMost);
        try
        {
            return await _pending.Reader.ReadAsync(limit.Token);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return false;
        }
    }
}
