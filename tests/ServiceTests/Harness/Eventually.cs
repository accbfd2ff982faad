using System.Diagnostics;
using Xunit.Sdk;

namespace Steelyard.ServiceTests.Harness;

public static class Eventually
{
    /// <summary>Only a bound on how long a failing test takes; no test measures speed.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    /// <summary>Repeats a check until its assertions hold.</summary>
    public static async Task HoldsAsync(Func<Task> check)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(50))
        {
            try
            {
                await check();
                return;
            }
            catch (Exception fault) when (fault is XunitException or HttpRequestException && waited.Elapsed < Patience)
            {
                // Not yet.
            }
        }
    }
}
