namespace Steelyard.ServiceDefaults.Storage;

public static class StoredTime
{
    /// <summary>The time in UTC, to the microsecond, so that PostgreSQL gives back exactly what it was given.</summary>
    public static DateTime Now(this TimeProvider clock)
    {
        var now = clock.GetUtcNow().UtcDateTime;
        return now.AddTicks(-(now.Ticks % TimeSpan.TicksPerMicrosecond));
    }
}
