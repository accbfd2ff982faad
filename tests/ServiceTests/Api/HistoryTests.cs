using System.Text.Json;
using System.Text.Json.Nodes;
using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Api;

/// <summary>The history of a large survey. Its rankings are invented, and put on the bus as the worker's are.</summary>
[Collection(nameof(Disruptive))]
public class HistoryTests(Installations installations)
{
    private const int Top = 3;

    private readonly Guid _survey = Guid.NewGuid();

    private string Route => $"/api/v1/surveys/{_survey}/ranking";

    // SQLite compares ids as text.
    private string SurveyKey => $"{_survey}".ToUpperInvariant();

    [Theory, EachSetup]
    public async Task The_leaders_are_followed_through_rankings_of_every_size_however_they_were_stored(Setup setup)
    {
        var installation = await installations[setup];
        var ids = NewIds(400);
        RankedItem[][] rankings = [.. new[] { 0, 5, 33, 400, 100, 300, 0 }.Select(count => Shuffled(ids[..count]))];
        await StoreAsync(installation, rankings);

        // As 0.1.0 stored it.
        var earliest = Shuffled(ids);
        await installation.SqlAsync(
            "results",
            $"INSERT INTO history (survey_id, version, point) VALUES ('{SurveyKey}', 0, '{PointOf(0, earliest)}')");
        await AssertHistoryAsync();

        await installation.StopAsync("results");
        await installation.StartAsync();
        await Eventually.HoldsAsync(async () => Assert.Equal(0L, await installation.SqlAsync(
            "results", $"SELECT count(*) FROM history WHERE survey_id = '{SurveyKey}' AND length(point) > 10000")));
        await AssertHistoryAsync();

        async Task AssertHistoryAsync()
        {
            foreach (var top in new int?[] { 1, Top, 299, 300, null })
            {
                var leaders = (top < 300 ? rankings[^2][..top.Value].Select(item => item.Id!.Value) : ids).ToHashSet();
                var expected = rankings.Prepend(earliest).Select((items, version) => PointOf(version, items, leaders));
                var reply = await installation.Operator.GetAsync($"{Route}/history{(top is null ? "" : "?top=")}{top}");
                Assert.Equal(expected, reply.Is(200).Json.AsArray().Select(point => point!.ToJsonString()));
            }
        }
    }

    [Fact]
    public async Task Following_a_few_leaders_takes_less_memory_than_the_stored_rankings_fill()
    {
        var installation = await installations[Setup.OneProcess];
        var ids = NewIds(2000);
        RankedItem[][] rankings = [.. Enumerable.Range(0, 40).Select(_ => Shuffled(ids))];
        await StoreAsync(installation, rankings);

        // The server is in this process. Its other work only adds, so the least of a few tries is the route's own.
        var least = long.MaxValue;
        for (var tries = 0; tries < 5; tries++)
        {
            var before = GC.GetTotalAllocatedBytes(precise: true);
            (await installation.Operator.GetAsync($"{Route}/history?top={Top}")).Is(200);
            least = Math.Min(least, GC.GetTotalAllocatedBytes(precise: true) - before);
        }

        Assert.InRange(least, 0, rankings.Sum(items => PointOf(0, items).Length));
    }

    private static Guid[] NewIds(int count) => [.. Enumerable.Range(0, count).Select(_ => Guid.CreateVersion7())];

    private static RankedItem[] Shuffled(Guid[] ids) =>
        [.. ids.Shuffle().Select((id, i) => new RankedItem($"{id}", 1.0 / (i + 2), i + 1, null, null) { Id = id })];

    private static RankingStatus StatusOf(RankedItem[] items) =>
        items is [] ? RankingStatus.Disconnected : RankingStatus.Ranked;

    private static string PointOf(int version, RankedItem[] all, HashSet<Guid>? shown = null)
    {
        var items = all.Where(item => shown?.Contains(item.Id!.Value) ?? true);
        var point =
            new { version, computedAt = DateTimeOffset.UnixEpoch, status = StatusOf(all), answers = version, items };
        return JsonNode.Parse(JsonSerializer.Serialize(point, JsonSerializerOptions.Web))!.ToJsonString();
    }

    /// <summary>Stores these as versions 1, 2, 3 and so on, each first as preliminary.</summary>
    private async Task StoreAsync(Installation installation, RankedItem[][] rankings)
    {
        var real = await TestSurvey.CreateAsync(installation.Operator, ["A", "B"]);
        await real.ReachesAsync();
        var model = (await installation.Operator.GetAsync($"{real.Path}/ranking")).As<RankingDocument>();

        // No event defines the survey, since the worker would then publish rankings of its own.
        await installation.SqlAsync("results", $$"""
            INSERT INTO surveys (id, revision, title, access, is_deleted)
            VALUES ('{{SurveyKey}}', 1, 'T', '{"credentials":[],"resultsLinkHash":null}', false)
            """);
        foreach (var (items, version) in rankings.Select((items, index) => (items, index + 1)))
        {
            var ranking = model with { Status = StatusOf(items), Answers = version, Items = items };
            await PublishAsync(version, ranking with { IsPreliminary = true, Items = [.. items.Reverse()] });
            await PublishAsync(version, ranking with { IsPreliminary = false });
        }

        async Task PublishAsync(long version, RankingDocument ranking)
        {
            await installation.Bus.Publish(new RankingComputed(_survey, version, DateTimeOffset.UnixEpoch, ranking));
            await Eventually.HoldsAsync(async () =>
            {
                var current = (await installation.Operator.GetAsync(Route)).Is(200).Json;
                Assert.Equal(
                    (version, ranking.IsPreliminary), ((long)current["version"]!, (bool)current["isPreliminary"]!));
            });
        }
    }
}
