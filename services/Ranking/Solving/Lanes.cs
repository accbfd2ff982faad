using System.Collections.Concurrent;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// Work waits in three queues, each with its own workers, so that slow work never holds up quick work.
/// </summary>
internal sealed class Lanes
{
    private readonly ConcurrentDictionary<Guid, long?> _completed = [];

    /// <summary>Weights; and for a small survey, its intervals and its next questions too.</summary>
    public SolveQueue Ranking { get; } = new();

    /// <summary>Small surveys' diagnostics.</summary>
    public SolveQueue Analysis { get; } = new();

    /// <summary>Everything else, for large surveys and slow methods.</summary>
    public SolveQueue Heavy { get; } = new();

    /// <summary>Tells the slower lanes which version, if any, the quick one has published with its intervals.</summary>
    public void NoteCompleted(Guid surveyId, long? version) => _completed[surveyId] = version;

    public bool HasCompleted(Guid surveyId, long version) =>
        _completed.TryRemove(surveyId, out var noted) && noted == version;
}
