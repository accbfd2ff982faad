using System.Net.Http.Json;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;

namespace Steelyard.ServiceTests.Operations;

[Collection(nameof(Disruptive))]
public class TelemetryTests(Installations installations)
{
    private static readonly string[] Services = ["judgments", "ranking", "results", "web"];

    [Fact]
    public async Task Without_an_endpoint_there_is_no_exporter()
    {
        var services = ((OneProcessInstallation)await installations[Setup.OneProcess]).Services;

        Assert.Null(services.GetService<TracerProvider>());
        Assert.Null(services.GetService<MeterProvider>());
    }

    [Fact]
    public async Task One_trace_follows_an_answer_through_all_four_services_and_tells_nothing_personal()
    {
        var system = await installations.DistributedAsync();
        await using var collector = new Collector();
        await collector.StartAsync();
        foreach (var (name, value) in collector.Settings)
        {
            system.ExtraSettings[name] = value;
        }

        try
        {
            await system.StopAsync(Services);
            await system.StartAsync();
            await FollowAsync(system, collector);
        }
        finally
        {
            system.ExtraSettings.Clear();
            await system.StopAsync(Services);
            await system.StartAsync();
        }
    }

    private static async Task FollowAsync(Installation system, Collector collector)
    {
        var survey = await TestSurvey.CreateAsync(system.Operator, ["hush-item", "B"]);
        var expert = await survey.InviteAsync("hush-name", group: "hush-group");
        await Eventually.HoldsAsync(
            async () => Assert.Equal("2", (await survey.Organiser.GetAsync($"{survey.Path}/ranking"))["version"]));
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.DefaultRequestHeaders.Authorization = new("Bearer", expert.Caller.Token);
        client.DefaultRequestHeaders.Add("User-Agent", "hush-browser");

        using var reply = await client.PostAsJsonAsync(
            new Uri(system.Address, $"{survey.Path}/answers?hush-query=hush-value"),
            new { a = survey.Items["hush-item"], b = survey.Items["B"], ratio = 2, comment = "hush-comment" });

        string[] journey =
        [
            "web POST /api/{**rest}", "web POST", "judgments POST /api/v1/surveys/{surveyId:guid}/answers/",
            "judgments send JudgmentRecorded", "ranking process steelyard.ranking", "ranking solve",
            "results process steelyard.results",
        ];
        string[] metrics =
        [
            "judgments steelyard.outbox.lag", "judgments steelyard.outbox.size",
            "ranking steelyard.solve.duration", "ranking steelyard.answer_to_ranking.delay",
        ];
        await Eventually.HoldsAsync(() => Task.Run(() =>
        {
            var spans = collector.Spans;
            Assert.True(
                spans.Select(PathTo).Contains(string.Join('\n', journey.Select(s => $"steelyard.{s}"))),
                string.Join("\n\n", spans.Select(span => $"{PathTo(span)}, with {span.Links.Length} links")));
            Assert.Empty(metrics.Select(metric => $"steelyard.{metric}").Except(collector.Metrics));

            string PathTo(Span span) => spans.Find(s => (s.TraceId, s.Id) == (span.TraceId, span.ParentId)) is { } up
                ? $"{PathTo(up)}\n{span.Service} {span.Name}"
                : $"{span.Service} {span.Name}";
        }));
        await FollowBurstAsync(expert, collector);
        Assert.All(
            ["hush", expert.Caller.Token!, expert.Id, Installation.OperatorKey, "127.0.0.1"],
            secret => Assert.DoesNotContain(secret, collector.Everything));
    }

    /// <summary>One solve can take in several answers. It goes on with one's trace, and links to the others.</summary>
    private static async Task FollowBurstAsync(TestExpert expert, Collector collector)
    {
        const int burst = 8;
        await Task.WhenAll(Enumerable.Range(1, burst).Select(i => expert.AnswerAsync(new Answer("hush-item", "B", i))));

        await Eventually.HoldsAsync(() => Task.Run(() =>
        {
            var spans = collector.Spans;
            var answers = spans.Where(span => span.Name.EndsWith("/answers/", StringComparison.Ordinal)).ToList();
            var solved = spans.Where(span => span.Name == "solve").SelectMany(span => span.Links.Append(span.TraceId));
            Assert.Equal(1 + burst, answers.Count);
            Assert.Empty(answers.Select(span => span.TraceId).Except(solved));
        }));
    }
}
