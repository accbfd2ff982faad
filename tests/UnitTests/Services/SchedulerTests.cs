using Microsoft.Extensions.Time.Testing;
using Steelyard.Ranking.Solving;

namespace Steelyard.UnitTests.Services;

/// <summary>These use the worker's own paces. Times are in milliseconds of a clock that only the test moves.</summary>
public class SchedulerTests
{
    private readonly FakeTimeProvider _clock = new();
    private readonly Dictionary<Guid, int> _costs = [];
    private readonly List<Job> _jobs = [];
    private int _now;

    [Fact]
    public void A_lone_answer_is_solved_at_once_and_the_rest_of_a_burst_in_one_more_job()
    {
        var (weights, survey) = (Step(SolveSteps.Weights), Survey(cost: 5));

        Answer(weights, [survey], during: 40);
        Pass(1000);

        Assert.Equal([0, 55], _jobs.Select(job => job.Start));
        Assert.Equal(0, weights.Surveys);
    }

    [Fact]
    public void Surveys_take_equal_turns_however_often_they_ask()
    {
        var (weights, surveys) = (Step(SolveSteps.Weights), Surveys(50, cost: 10));

        Answer(weights, [.. Enumerable.Repeat(surveys[0], 20), .. surveys], during: 5000);

        Assert.All(surveys, survey => Assert.InRange(JobsOf(survey).Count, 20, 21));
        Assert.Equal(50, weights.Surveys);
    }

    [Fact]
    public void Slow_surveys_take_turns_with_one_another_and_leave_a_worker_to_the_quick()
    {
        var (weights, slow, quick) = (Step(SolveSteps.Weights), Surveys(5, cost: 2000), Survey(cost: 5));
        Answer(weights, slow, during: 8000);
        _jobs.Clear();

        Answer(weights, [.. slow, quick], during: 20_000);

        Assert.All(Gaps(quick), gap => Assert.Equal(55, gap));
        Assert.Equal(8000, JobsOf(quick)[0].Start);
        Assert.All(slow, survey => Assert.Equal(2, JobsOf(survey).Count));
    }

    [Fact]
    public void A_survey_that_has_become_quick_waits_for_the_slow_no_longer()
    {
        var (weights, slow, shrunk) = (Step(SolveSteps.Weights), Survey(cost: 5000), Survey(cost: 300));
        Answer(weights, [slow, shrunk], during: 1000);
        _costs[shrunk] = 5;
        Answer(weights, [slow, shrunk], during: 6000);
        _jobs.Clear();

        Answer(weights, [slow, shrunk], during: 3000);

        Assert.InRange(JobsOf(shrunk).Count, 54, 55);
    }

    [Theory]
    [InlineData(5, 300)]
    [InlineData(200, 1400)]
    [InlineData(400, 2000)]
    [InlineData(2500, 12_500)]
    public void Intervals_keep_coming_while_answers_never_pause(int cost, int oldest)
    {
        var (intervals, survey) = (Step(SolveSteps.Intervals), Survey(cost));

        Answer(intervals, [survey], during: 61_000);

        // Those in force are replaced when the next job ends.
        Assert.InRange(Gaps(survey).Count, 3, int.MaxValue);
        Assert.All(Gaps(survey), gap => Assert.InRange(gap + cost, 0, oldest));
    }

    [Fact]
    public void Only_the_first_five_slow_intervals_after_a_start_get_a_short_rest()
    {
        var (intervals, first, later) = (Step(SolveSteps.Intervals), Survey(cost: 3000), Survey(cost: 3000));

        Answer(intervals, [first], during: 33_000);
        Pass(30_000);
        Answer(intervals, [later], during: 13_000);

        Assert.Equal([4000, 4000, 4000, 4000, 4000, 12_000], Gaps(first)[..6]);
        Assert.Equal([12_000], Gaps(later));
    }

    [Fact]
    public void A_hundred_busy_surveys_all_get_intervals_from_under_a_seventh_of_a_processor()
    {
        var (intervals, surveys) = (Step(SolveSteps.Intervals), Surveys(100, cost: 10));

        Answer(intervals, surveys, during: 24_000);

        Assert.All(surveys, survey => Assert.InRange(JobsOf(survey).Count, 3, 4));
        Assert.InRange(_jobs.Count * 10, 0, 24_000 / 7);
    }

    private Scheduler Step(Pace pace) => new(
        pace,
        survey =>
        {
            _jobs.Add(new Job(survey, _now));
            return Task.Delay(TimeSpan.FromMilliseconds(_costs[survey]), _clock);
        },
        _clock);

    private Guid Survey(int cost) => Surveys(1, cost)[0];

    private Guid[] Surveys(int count, int cost)
    {
        Guid[] surveys = [.. Enumerable.Range(0, count).Select(_ => Guid.NewGuid())];
        Array.ForEach(surveys, survey => _costs[survey] = cost);
        return surveys;
    }

    /// <summary>Each survey asks every millisecond.</summary>
    private void Answer(Scheduler step, Guid[] surveys, int during)
    {
        for (var end = _now + during; _now < end; Pass(1))
        {
            Array.ForEach(surveys, step.Request);
        }
    }

    private void Pass(int milliseconds)
    {
        for (var end = _now + milliseconds; _now < end;)
        {
            _now++;
            _clock.Advance(TimeSpan.FromMilliseconds(1));
        }
    }

    private List<Job> JobsOf(Guid survey) => _jobs.FindAll(job => job.Survey == survey);

    private List<int> Gaps(Guid survey) => [.. JobsOf(survey).Zip(JobsOf(survey).Skip(1), (a, b) => b.Start - a.Start)];

    private sealed record Job(Guid Survey, int Start);
}
