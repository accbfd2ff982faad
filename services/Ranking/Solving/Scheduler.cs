namespace Steelyard.Ranking.Solving;

/// <param name="Workers">How many jobs run at once. At least two, since slow jobs must leave one free.</param>
/// <param name="RestFactor">After its job, a survey rests so many times as long as the job took.</param>
/// <param name="LongestPause">
/// The workers rest too, up to this, so that many surveys together take no more of the time than one may.
/// </param>
internal sealed record Pace(
    int Workers, int RestFactor, TimeSpan ShortestRest, TimeSpan LongestRest, TimeSpan LongestPause)
{
    /// <summary>A smaller factor, for rests that would be longer than a second. It shortens none below that.</summary>
    public int? LongRestFactor { get; init; }

    /// <summary>So many slow jobs after a start earn only the rest of a job that is not quite slow.</summary>
    public int ColdJobs { get; init; }

    public TimeSpan RestAfter(TimeSpan job)
    {
        var shortened = Math.Max(TimeSpan.TicksPerSecond, job.Ticks * (LongRestFactor ?? RestFactor));
        return TimeSpan.FromTicks(Math.Min(job.Ticks * RestFactor, shortened));
    }
}

/// <summary>
/// Runs one kind of job for the surveys that ask, in the order in which they ask. A survey waits at most once, and the
/// requests that come during its job and its rest cause one more job after them.
/// </summary>
/// <param name="job">It must not throw.</param>
internal sealed class Scheduler(Pace pace, Func<Guid, Task> job, TimeProvider clock)
{
    /// <summary>A wait that a person would notice. A survey is slow if its last job took longer.</summary>
    public static readonly TimeSpan SlowJob = TimeSpan.FromMilliseconds(250);

    private readonly List<Guid> _waiting = [];
    private readonly HashSet<Guid> _requested = [];
    private readonly HashSet<Guid> _runningOrResting = [];
    private readonly HashSet<Guid> _slow = [];
    private readonly Lock _lock = new();
    private int _busyWorkers;
    private int _slowJobs;
    private long _slowJobsSinceStart;

    /// <summary>How many are waiting, being worked on or resting.</summary>
    public int Surveys => _waiting.Count + _runningOrResting.Count;

    public void Request(Guid surveyId) => Change(() =>
    {
        if (_requested.Add(surveyId) && !_runningOrResting.Contains(surveyId))
        {
            _waiting.Add(surveyId);
        }
    });

    /// <summary>Makes a change, and starts the jobs that can start after it.</summary>
    private void Change(Action change)
    {
        List<(Guid SurveyId, int SlowJobs)> starting = [];
        lock (_lock)
        {
            change();
            while (_busyWorkers < pace.Workers && _waiting.FindIndex(MayStart) is >= 0 and var place)
            {
                var surveyId = _waiting[place];
                _waiting.RemoveAt(place);
                _requested.Remove(surveyId);
                _runningOrResting.Add(surveyId);
                starting.Add((surveyId, _slow.Remove(surveyId) ? 1 : 0));
                _busyWorkers++;
                _slowJobs += starting[^1].SlowJobs;
            }
        }

        starting.ForEach(each => _ = RunAsync(each.SurveyId, each.SlowJobs));

        bool MayStart(Guid surveyId) => _slowJobs < pace.Workers - 1 || !_slow.Contains(surveyId);
    }

    private async Task RunAsync(Guid surveyId, int slowJobs)
    {
        var began = clock.GetTimestamp();
        await job(surveyId);
        var took = clock.GetElapsedTime(began);
        Change(() => _slowJobs -= slowJobs);

        var isCold = took > SlowJob && Interlocked.Increment(ref _slowJobsSinceStart) <= pace.ColdJobs;
        var rest = pace.RestAfter(isCold ? SlowJob : took).Ticks;
        _ = ChangeAfterAsync(Math.Min(rest * pace.Workers, pace.LongestPause.Ticks), () => _busyWorkers--);
        await ChangeAfterAsync(Math.Clamp(rest, pace.ShortestRest.Ticks, pace.LongestRest.Ticks), () =>
        {
            _runningOrResting.Remove(surveyId);
            _slow.UnionWith(took > SlowJob ? [surveyId] : []);
            _waiting.AddRange(_requested.Contains(surveyId) ? [surveyId] : []);
        });
    }

    private async Task ChangeAfterAsync(long ticks, Action change)
    {
        await Task.Delay(TimeSpan.FromTicks(ticks), clock);
        Change(change);
    }
}
