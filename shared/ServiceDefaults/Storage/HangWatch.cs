using Npgsql;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>
/// Tells a PostgreSQL that hangs from a request that is only slow, such as a large import, by whether it answers a new
/// connection. Requests that ask at the same time share one try.
/// </summary>
internal sealed class HangWatch(PostgresStore store)
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(6);

    private readonly Lock _gate = new();
    private Task<bool>? _try;

    public string Service => store.Service;

    public Task<bool> IsHungAsync()
    {
        lock (_gate)
        {
            return _try is { IsCompleted: false } ? _try : _try = TryAsync();
        }
    }

    private async Task<bool> TryAsync()
    {
        try
        {
            await AskAsync().WaitAsync(LongestSilence);
            return false;
        }
        catch (Exception fault)
        {
            // Any reply will do, even a refusal: the request then fails by itself.
            return fault is TimeoutException or { InnerException: TimeoutException };
        }
    }

    private async Task AskAsync()
    {
        await using var connection = await store.OpenAsync(CancellationToken.None);
        await using var question = new NpgsqlCommand("SELECT 1", connection);
        question.CommandTimeout = (int)LongestSilence.TotalSeconds;
        await question.ExecuteScalarAsync();
    }
}
