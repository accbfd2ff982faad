using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging.Abstractions;
using Steelyard.Contracts;
using Steelyard.Results.Streaming;

namespace Steelyard.UnitTests.Services;

public class LiveRankingsTests
{
    [Fact]
    public void While_nothing_is_passed_on_only_a_surveys_newest_ranking_is_held()
    {
        using var live = new LiveRankings(scopes: null!, TimeProvider.System, NullLogger<LiveRankings>.Instance);

        var rankings = Array.ConvertAll([1, 3, 2], version => PassOn(live, version));

        GC.Collect();
        Assert.Equal([false, true, false], rankings.Select(ranking => ranking.IsAlive));
    }

    // Inlined, it could leave a reference on the test's own stack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference PassOn(LiveRankings live, long version)
    {
        var blank = (RankingDocument)RuntimeHelpers.GetUninitializedObject(typeof(RankingDocument));
        var computed = new RankingComputed(Guid.Empty, version, default, blank);
        live.PassOn(computed);
        return new WeakReference(computed);
    }
}
