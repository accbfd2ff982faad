using System.Collections.Concurrent;
using Steelyard.Results.Storage;
using Steelyard.Results.Surveys;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Results.Streaming;

/// <summary>
/// Feeds every open stream in this process from the database, with one query however many there are. A change stored by
/// this process is passed on at once; one stored by another replica is found by polling.
/// </summary>
internal sealed class LiveRankings(IServiceScopeFactory scopes, ILogger<LiveRankings> logger) : RepeatingService(logger)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private readonly ConcurrentDictionary<Watcher, Guid> _watchers = [];
    private readonly Signal _changes = new();

    public void LookForChanges() => _changes.Set();

    public void Add(Watcher watcher, Guid surveyId)
    {
        _watchers[watcher] = surveyId;
        LookForChanges();
    }

    public void Remove(Watcher watcher) => _watchers.TryRemove(watcher, out _);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await _changes.WaitAsync(PollInterval, cancel);
        var watchers = _watchers.ToLookup(entry => entry.Value, entry => entry.Key);
        if (watchers.Count == 0)
        {
            return;
        }

        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ResultsDb>();
        foreach (var (surveyId, stamp) in await db.StampsAsync([.. watchers.Select(group => group.Key)], cancel))
        {
            var behind = watchers[surveyId].Where(watcher => watcher.Latest.Stamp.IsBehind(stamp)).ToList();
            if (behind.Count > 0 && await SurveyResults.ReadAsync(db, surveyId, cancel) is { } results)
            {
                behind.ForEach(watcher => watcher.Update(results));
            }
        }
    }
}

/// <summary>
/// One stream's place. It holds only the newest results, so a slow reader skips ahead and queues nothing.
/// </summary>
internal sealed class Watcher(SurveyResults current)
{
    private volatile SurveyResults _latest = current;

    public SurveyResults Latest => _latest;

    public Signal Updated { get; } = new();

    public void Update(SurveyResults results)
    {
        _latest = results;
        Updated.Set();
    }
}
