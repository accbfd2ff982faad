using System.Collections.Concurrent;
using Steelyard.Contracts;
using Steelyard.Results.Storage;
using Steelyard.Results.Surveys;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Streaming;

/// <summary>
/// Feeds every open stream in this process. A ranking that this process has stored is passed on at once. Any other
/// change is found in the database, with one query however many streams there are.
/// </summary>
internal sealed class LiveRankings(IServiceScopeFactory scopes, TimeProvider clock, ILogger<LiveRankings> logger)
    : RepeatingService(logger)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private readonly ConcurrentDictionary<Watcher, Guid> _watchers = [];
    private readonly ConcurrentDictionary<Guid, RankingComputed> _stored = [];
    private readonly Signal _changes = new();
    private bool _mustLook;
    private long _lookedAt;

    /// <summary>Only a survey's newest ranking waits, so nothing piles up while a look at the database hangs.</summary>
    public void PassOn(RankingComputed stored)
    {
        _stored.AddOrUpdate(
            stored.SurveyId,
            stored,
            (_, held) => HighestRevision.Wins(Progress.EditionOf(stored), Progress.EditionOf(held)) ? stored : held);
        _changes.Set();
    }

    public void LookForChanges()
    {
        Volatile.Write(ref _mustLook, true);
        _changes.Set();
    }

    public void Add(Watcher watcher, Guid surveyId)
    {
        _watchers[watcher] = surveyId;
        LookForChanges();
    }

    public void Remove(Watcher watcher) => _watchers.TryRemove(watcher, out _);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        var untilPoll = PollInterval - clock.GetElapsedTime(_lookedAt);
        await _changes.WaitAsync(untilPoll > TimeSpan.Zero ? untilPoll : TimeSpan.Zero, cancel);

        // Looking comes first, so that a viewer whose access has just been revoked is not sent one more ranking.
        if (Interlocked.Exchange(ref _mustLook, false) || clock.GetElapsedTime(_lookedAt) >= PollInterval * 0.9)
        {
            _lookedAt = clock.GetTimestamp();
            await LookAsync(cancel);
        }

        var watchers = WatchersBySurvey();
        foreach (var waiting in _stored)
        {
            // A newer one that has come meanwhile stays for the next round.
            _stored.TryRemove(waiting);
            var (surveyId, computed) = waiting;
            var edition = Progress.EditionOf(computed);
            var behind = watchers[surveyId].Where(watcher => watcher.Latest.Progress.Edition < edition).ToList();
            var results = behind.MaxBy(watcher => watcher.Latest.Progress.Revision)?.Latest.With(computed);
            behind.ForEach(watcher => watcher.Update(results!));
        }
    }

    private ILookup<Guid, Watcher> WatchersBySurvey() => _watchers.ToLookup(entry => entry.Value, entry => entry.Key);

    private async Task LookAsync(CancellationToken cancel)
    {
        var watchers = WatchersBySurvey();
        if (watchers.Count == 0)
        {
            return;
        }

        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ResultsDb>();
        var signedIn = watchers.SelectMany(group => group).Where(w => w.Session is not null).ToLookup(w => w.Session!);
        foreach (var session in signedIn.Count > 0
            ? await db.EndedAmongAsync([.. signedIn.Select(group => group.Key)], cancel)
            : [])
        {
            signedIn[session].ToList().ForEach(watcher => watcher.SignOut());
        }

        foreach (var (surveyId, progress) in await db.ProgressOfAsync([.. watchers.Select(group => group.Key)], cancel))
        {
            var behind = watchers[surveyId].Where(watcher => watcher.Latest.Progress.IsBehind(progress)).ToList();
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
/// <param name="session">Null unless the stream was opened with an organiser's cookie.</param>
internal sealed class Watcher(SurveyResults current, string? session = null)
{
    private volatile SurveyResults _latest = current;
    private volatile bool _isSignedOut;

    public string? Session => session;

    public bool IsSignedOut => _isSignedOut;

    public SurveyResults Latest => _latest;

    public Signal Updated { get; } = new();

    public void SignOut()
    {
        _isSignedOut = true;
        Updated.Set();
    }

    public void Update(SurveyResults results)
    {
        _latest = results;
        Updated.Set();
    }
}
