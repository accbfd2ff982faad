namespace Steelyard.ServiceDefaults.Storage;

/// <summary>
/// Keeps in memory something that is costly to read for a survey. One caller at a time holds a survey's entry, so those
/// who find it missing together cause one reading. Past the limit on size, the entries that were used longest ago go.
/// </summary>
/// <remarks>
/// MemoryCache will not do: an entry here grows while it is cached, and a full MemoryCache refuses the newest entry.
/// </remarks>
/// <param name="megabytes">Entries in use, and the one used last, stay even if they alone pass this.</param>
public sealed class SurveyCache<TValue>(int megabytes, Func<TValue, long> bytesOf, TimeProvider clock)
    where TValue : class
{
    private const int BytesOfAnEntry = 500;

    private static readonly TimeSpan LongestIdle = TimeSpan.FromMinutes(10);

    private readonly Dictionary<Guid, Entry> _entries = [];

    // The entries that nobody holds or waits for, the one used longest ago first.
    private readonly LinkedList<Entry> _idle = [];
    private readonly Lock _lock = new();
    private long _bytes;

    /// <summary>Waits for the survey's entry, which is the caller's alone until it is disposed.</summary>
    public async Task<Entry> HoldAsync(Guid surveyId, CancellationToken cancel)
    {
        Entry entry;
        lock (_lock)
        {
            entry = _entries[surveyId] = _entries.GetValueOrDefault(surveyId) ?? new Entry(this, surveyId);
            entry.Place?.List?.Remove(entry.Place);
            entry.Users++;
        }

        try
        {
            await entry.Turn.WaitAsync(cancel);
            return entry;
        }
        catch (OperationCanceledException)
        {
            Leave(entry, bytes: null);
            throw;
        }
    }

    /// <summary>The value if it is cached, without waiting. Another caller may be changing it.</summary>
    public TValue? Peek(Guid surveyId)
    {
        lock (_lock)
        {
            return _entries.GetValueOrDefault(surveyId)?.Value;
        }
    }

    private void Leave(Entry entry, long? bytes)
    {
        lock (_lock)
        {
            _bytes += (bytes - entry.Bytes) ?? 0;
            entry.Bytes = bytes ?? entry.Bytes;
            entry.UsedAt = clock.GetTimestamp();
            entry.Place = --entry.Users == 0 ? _idle.AddLast(entry) : null;
            while (_idle.First?.Value is { } oldest
                && oldest != entry
                && (_bytes > megabytes * 1_000_000L || clock.GetElapsedTime(oldest.UsedAt) > LongestIdle))
            {
                _idle.RemoveFirst();
                _entries.Remove(oldest.SurveyId);
                _bytes -= oldest.Bytes;
            }
        }
    }

    private void Release(Entry entry)
    {
        Leave(entry, BytesOfAnEntry + (entry.Value is { } value ? bytesOf(value) : 0));
        entry.Turn.Release();
    }

    public sealed class Entry(SurveyCache<TValue> cache, Guid surveyId) : IDisposable
    {
        /// <summary>Null until a holder sets it.</summary>
        public TValue? Value { get; set; }

        internal Guid SurveyId => surveyId;

        internal SemaphoreSlim Turn { get; } = new(1);

        internal LinkedListNode<Entry>? Place { get; set; }

        internal int Users { get; set; }

        internal long Bytes { get; set; }

        internal long UsedAt { get; set; }

        public void Dispose() => cache.Release(this);
    }
}
