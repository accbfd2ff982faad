using Microsoft.Extensions.Time.Testing;
using Steelyard.Ranking.Solving;

namespace Steelyard.UnitTests.Services;

public class ArrivingImportsTests
{
    [Fact]
    public async Task A_solve_is_asked_for_once_no_part_has_begun_for_a_pause()
    {
        var (clock, survey, requested) = (new FakeTimeProvider(), Guid.NewGuid(), new TaskCompletionSource<Guid>());
        var imports = new ArrivingImports(requested.SetResult, clock);
        imports.BeginPart(survey);
        imports.EndPart(survey);
        imports.BeginPart(survey);

        await Task.Run(() => clock.Advance(10 * ArrivingImports.Pause), TestContext.Current.CancellationToken);
        Assert.Equal((true, false), (imports.Include(survey), requested.Task.IsCompleted));

        imports.EndPart(survey);
        clock.Advance(ArrivingImports.Pause);
        Assert.Equal(survey, await requested.Task);
        Assert.False(imports.Include(survey));
    }
}
