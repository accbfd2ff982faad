namespace Steelyard.Ranking.Solving;

/// <summary>
/// Work waits in three queues, each with its own workers, so that slow work never holds up quick work.
/// </summary>
internal sealed class Lanes
{
    /// <summary>Weights; and for a small survey, its intervals and its next questions too.</summary>
    public SolveQueue Ranking { get; } = new();

    /// <summary>Small surveys' diagnostics.</summary>
    public SolveQueue Analysis { get; } = new();

    /// <summary>Everything else, for large surveys and slow methods.</summary>
    public SolveQueue Heavy { get; } = new();
}
