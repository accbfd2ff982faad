using System.Threading.Channels;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// The surveys that need solving. However many requests come for a survey, it waits here once, and it is never solved
/// twice at the same time: requests that come during a solve cause one more after it.
/// </summary>
internal sealed class SolveQueue
{
    private readonly Channel<Guid> _ready = Channel.CreateUnbounded<Guid>();
    private readonly HashSet<Guid> _requested = [];
    private readonly HashSet<Guid> _taken = [];
    private readonly Lock _lock = new();

    /// <summary>How many surveys wait for a worker.</summary>
    public int Backlog => _ready.Reader.Count;

    public void Request(Guid surveyId)
    {
        lock (_lock)
        {
            if (_requested.Add(surveyId) && !_taken.Contains(surveyId))
            {
                _ready.Writer.TryWrite(surveyId);
            }
        }
    }

    /// <summary>Waits for a survey, which is the caller's alone until it calls <see cref="Release"/>.</summary>
    public async Task<Guid> TakeAsync(CancellationToken cancel)
    {
        var surveyId = await _ready.Reader.ReadAsync(cancel);
        lock (_lock)
        {
            _requested.Remove(surveyId);
            _taken.Add(surveyId);
        }

        return surveyId;
    }

    public void Release(Guid surveyId)
    {
        lock (_lock)
        {
            if (_taken.Remove(surveyId) && _requested.Contains(surveyId))
            {
                _ready.Writer.TryWrite(surveyId);
            }
        }
    }
}
