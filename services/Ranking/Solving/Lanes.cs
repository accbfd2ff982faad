using System.Collections.Concurrent;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// Work waits in three queues, each with its own workers, so that slow work never holds up quick work.
/// </summary>
internal sealed class Lanes(TimeProvider clock)
{
    private const int LongestWait = 8;
    private const int MostRankingsInASecond = 60;

    private readonly ConcurrentQueue<long> _rankedAt = [];
    private readonly ConcurrentDictionary<Guid, long?> _completed = [];

    /// <summary>Weights; and for a small survey, its intervals and its next questions too.</summary>
    public SolveQueue Ranking { get; } = new();

    /// <summary>Small surveys' diagnostics.</summary>
    public SolveQueue Analysis { get; } = new();

    /// <summary>Everything else, for large surveys and slow methods.</summary>
    public SolveQueue Heavy { get; } = new();

    /// <summary>Whether so many surveys are being answered that their weights need nearly all the time.</summary>
    public bool IsBusy => Ranking.Backlog > LongestWait
        || (_rankedAt.Count >= MostRankingsInASecond
            && _rankedAt.TryPeek(out var oldest)
            && clock.GetElapsedTime(oldest).TotalSeconds < 1);

    public void NoteRanking()
    {
        _rankedAt.Enqueue(clock.GetTimestamp());
        if (_rankedAt.Count > MostRankingsInASecond)
        {
            _rankedAt.TryDequeue(out _);
        }
    }

    /// <summary>Tells the slower lanes which version, if any, the quick one has published with its intervals.</summary>
    public void NoteCompleted(Guid surveyId, long? version) => _completed[surveyId] = version;

    public bool HasCompleted(Guid surveyId, long version) =>
        _completed.TryRemove(surveyId, out var noted) && noted == version;
}
