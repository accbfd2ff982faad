using System.Collections.Concurrent;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// The surveys for which a file's answers are still coming in. Ranking part of a file would cost more than storing it
/// does, so a survey asks for a solve only once they have paused.
/// </summary>
internal sealed class ArrivingImports(Action<Guid> request, TimeProvider clock)
{
    public static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(300);

    // By survey, a token of the newest part.
    private readonly ConcurrentDictionary<Guid, object> _newest = [];

    /// <summary>If so, a request is sure to follow.</summary>
    public bool Include(Guid surveyId) => _newest.ContainsKey(surveyId);

    public void BeginPart(Guid surveyId) => _newest[surveyId] = new object();

    /// <summary>Whether or not the part was stored.</summary>
    public void EndPart(Guid surveyId) => _ = RequestAfterPauseAsync(surveyId, _newest[surveyId]);

    private async Task RequestAfterPauseAsync(Guid surveyId, object part)
    {
        await Task.Delay(Pause, clock);
        if (_newest.TryRemove(KeyValuePair.Create(surveyId, part)))
        {
            request(surveyId);
        }
    }
}
