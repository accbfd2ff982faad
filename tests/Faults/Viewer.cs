using System.Net.ServerSentEvents;
using System.Text.Json.Nodes;

namespace Steelyard.Faults;

/// <summary>Follows one survey's stream for the whole run, through whichever replicas are alive.</summary>
internal sealed class Viewer(Api api, Guid surveyId)
{
    public Guid SurveyId => surveyId;

    public JsonNode? Latest { get; private set; }

    public int Rankings { get; private set; }

    public async Task WatchAsync(CancellationToken cancel)
    {
        for (; ; await Task.Delay(500, cancel))
        {
            try
            {
                using var reply = await api.GetAsync($"/surveys/{surveyId}/ranking/stream", cancel);
                var events = SseParser.Create(await reply.EnsureSuccessStatusCode().Content.ReadAsStreamAsync(cancel));
                await foreach (var sent in events.EnumerateAsync(cancel))
                {
                    See(JsonNode.Parse(sent.Data)!);
                }
            }
            catch (Exception fault) when (fault is HttpRequestException or IOException)
            {
                // The manual says to connect again.
            }
        }
    }

    /// <summary>
    /// A stream skips what is older than it has sent, so only a fresh request shows a stored version that went back.
    /// </summary>
    public async Task LookAfreshAsync(CancellationToken cancel)
    {
        var seen = Latest;
        using var reply = await api.GetAsync($"/surveys/{surveyId}/ranking", cancel);
        if (reply.IsSuccessStatusCode)
        {
            Compare(seen, JsonNode.Parse(await reply.Content.ReadAsStringAsync(cancel))!);
        }
    }

    private void See(JsonNode ranking)
    {
        Compare(Latest, ranking);
        Latest = ranking;
        Rankings++;
    }

    private void Compare(JsonNode? earlier, JsonNode later)
    {
        if ((long)later["version"]! < (long?)earlier?["version"])
        {
            throw new BrokenPromiseException(
                $"Survey {surveyId} went back from version {earlier!["version"]} to {later["version"]}.");
        }
    }
}
