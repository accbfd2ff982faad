using Steelyard.Ranking.Solving;

namespace Steelyard.UnitTests.Services;

public class SolveQueueTests
{
    private readonly SolveQueue _queue = new();
    private readonly Guid _busy = Guid.NewGuid();
    private readonly Guid _quiet = Guid.NewGuid();

    [Fact]
    public async Task A_burst_of_requests_causes_one_solve()
    {
        Request(_busy, times: 1000);
        _queue.Release(await _queue.TakeAsync(default));

        await AssertNextIsOnlyAsync(_quiet);
    }

    [Fact]
    public async Task Requests_during_a_solve_cause_one_more_after_it_and_hold_up_no_other_survey()
    {
        _queue.Request(_busy);
        await _queue.TakeAsync(default);
        Request(_busy, times: 1000);
        await AssertNextIsOnlyAsync(_quiet);

        _queue.Release(_busy);

        Assert.Equal(_busy, await _queue.TakeAsync(default));
        _queue.Release(_busy);
        await AssertNextIsOnlyAsync(Guid.NewGuid());
    }

    private void Request(Guid survey, int times)
    {
        for (var i = 0; i < times; i++)
        {
            _queue.Request(survey);
        }
    }

    /// <summary>The queue is first in, first out: if a new request comes out next, nothing else was waiting.</summary>
    private async Task AssertNextIsOnlyAsync(Guid survey)
    {
        _queue.Request(survey);
        Assert.Equal(survey, await _queue.TakeAsync(default));
    }
}
