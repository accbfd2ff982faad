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

    /// <summary>So many slow jobs in a row earn only the rest of a job that is not quite slow.</summary>
    public int SlowJobsExcused { get; init; }

    /// <param name="slowBefore">How many slow jobs of the survey came straight before this one.</param>
    public TimeSpan RestAfter(TimeSpan job, int slowBefore)
    {
        job = slowBefore < SlowJobsExcused && job > Scheduler.SlowJob ? Scheduler.SlowJob : job;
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

    // By slow survey, how many of its last jobs were slow.
    private readonly Dictionary<Guid, int> _slow = [];
    private readonly Lock _lock = new();
    private int _busyWorkers;
    private int _slowJobs;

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
        List<(Guid SurveyId, int SlowBefore)> starting = [];
        lock (_lock)
        {
            change();
            while (_busyWorkers < pace.Workers && _waiting.FindIndex(MayStart) is >= 0 and var place)
            {
                var surveyId = _waiting[place];
                _waiting.RemoveAt(place);
                _requested.Remove(surveyId);
                _runningOrResting.Add(surveyId);
                _slowJobs += _slow.Remove(surveyId, out var slowBefore) ? 1 : 0;
                _busyWorkers++;
                starting.Add((surveyId, slowBefore));
            }
        }

        starting.ForEach(each => _ = RunAsync(each.SurveyId, each.SlowBefore));

        bool MayStart(Guid surveyId) => _slowJobs < pace.Workers - 1 || !_slow.ContainsKey(surveyId);
    }

    private async Task RunAsync(Guid surveyId, int slowBefore)
    {
        var began = clock.GetTimestamp();
        await job(surveyId);
        var took = clock.GetElapsedTime(began);
        Change(() => _slowJobs -= slowBefore > 0 ? 1 : 0);

        var rest = pace.RestAfter(took, slowBefore).Ticks;
        _ = ChangeAfterAsync(Math.Min(rest * pace.Workers, pace.LongestPause.Ticks), () => _busyWorkers--);
        await ChangeAfterAsync(Math.Clamp(rest, pace.ShortestRest.Ticks, pace.LongestRest.Ticks), () =>
        {
            _runningOrResting.Remove(surveyId);
            _waiting.AddRange(_requested.Contains(surveyId) ? [surveyId] : []);
            if (took > SlowJob)
            {
                _slow[surveyId] = slowBefore + 1;
            }
        });
    }

    private async Task ChangeAfterAsync(long ticks, Action change)
    {
        await Task.Delay(TimeSpan.FromTicks(ticks), clock);
        Change(change);
    }
}
