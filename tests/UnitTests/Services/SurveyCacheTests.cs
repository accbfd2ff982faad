using Microsoft.Extensions.Time.Testing;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.UnitTests.Services;

/// <summary>Each value is a list with one entry for each megabyte that it stands for.</summary>
public class SurveyCacheTests
{
    private readonly FakeTimeProvider _clock = new();
    private readonly SurveyCache<List<int>> _cache;
    private readonly Guid[] _surveys = [.. Enumerable.Range(0, 4).Select(_ => Guid.NewGuid())];

    public SurveyCacheTests() => _cache = new(megabytes: 10, value => value.Count * 1_000_000L, _clock);

    [Fact]
    public async Task Those_who_miss_together_cause_one_reading_and_hold_up_no_other_survey()
    {
        var (reading, readings) = (new TaskCompletionSource<List<int>>(), 0);
        var callers = Task.WhenAll(Enumerable.Range(0, 20).Select(async _ =>
        {
            using var entry = await _cache.HoldAsync(_surveys[0], default);
            readings += entry.Value is null ? 1 : 0;
            return entry.Value ??= await reading.Task;
        }));
        await GrowAsync(1, by: 1);

        reading.SetResult([]);

        Assert.Single((await callers).Distinct());
        Assert.Equal(1, readings);
    }

    [Fact]
    public async Task Past_the_limit_those_used_longest_ago_go_also_when_an_entry_grows()
    {
        await GrowAsync(0, by: 3);
        await GrowAsync(1, by: 3);
        await GrowAsync(2, by: 3);
        await GrowAsync(0, by: 0);
        Assert.Equal([0, 1, 2], Cached());

        await GrowAsync(3, by: 3);
        Assert.Equal([0, 2, 3], Cached());

        await GrowAsync(3, by: 2);
        Assert.Equal([0, 3], Cached());
    }

    [Fact]
    public async Task One_that_is_larger_than_the_limit_stays_until_another_is_used_and_it_is_not_held()
    {
        await GrowAsync(0, by: 50);
        using (await _cache.HoldAsync(_surveys[0], default))
        {
            await GrowAsync(1, by: 1);
            Assert.Equal([0, 1], Cached());
        }

        await GrowAsync(2, by: 1);
        Assert.Equal([2], Cached());
    }

    [Fact]
    public async Task One_that_has_been_idle_for_ten_minutes_goes()
    {
        await GrowAsync(0, by: 1);
        _clock.Advance(TimeSpan.FromMinutes(6));
        await GrowAsync(1, by: 1);
        _clock.Advance(TimeSpan.FromMinutes(6));
        await GrowAsync(2, by: 1);

        Assert.Equal([1, 2], Cached());
    }

    [Fact]
    public async Task A_caller_who_gives_up_waiting_neither_blocks_the_entry_nor_keeps_it_cached()
    {
        using (await _cache.HoldAsync(_surveys[0], default))
        {
            await Assert.ThrowsAnyAsync<OperationCanceledException>(
                () => _cache.HoldAsync(_surveys[0], new CancellationToken(canceled: true)));
        }

        await GrowAsync(0, by: 6);
        await GrowAsync(1, by: 6);
        Assert.Equal([1], Cached());
    }

    private async Task GrowAsync(int survey, int by)
    {
        using var entry = await _cache.HoldAsync(_surveys[survey], default);
        (entry.Value ??= []).AddRange(new int[by]);
    }

    private IEnumerable<int> Cached() =>
        Enumerable.Range(0, 4).Where(survey => _cache.Peek(_surveys[survey]) is not null);
}
