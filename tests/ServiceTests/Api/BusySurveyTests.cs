using System.Text;

namespace Steelyard.ServiceTests.Api;

public class BusySurveyTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task A_large_survey_gets_new_intervals_while_its_answers_never_pause(Setup setup)
    {
        var names = Enumerable.Range(0, 120).Select(item => $"I{item}").ToArray();
        var survey = await TestSurvey.CreateAsync((await installations[setup]).Operator, names);
        var expert = await survey.InviteAsync();
        var rows = Enumerable.Range(0, 360).Select(Nth).Select(answer => $"{answer.A},{answer.B},{answer.Ratio}\n");
        var file = Encoding.UTF8.GetBytes($"a,b,ratio\n{string.Concat(rows)}");
        (await survey.Organiser.PostAsync($"{survey.Path}/imports", file)).Is(200);
        using var enough = new CancellationTokenSource();
        var answering = Task.Run(async () =>
        {
            for (var given = 0; !enough.IsCancellationRequested; given++)
            {
                await expert.AnswerAsync(Nth(given));
            }
        });

        try
        {
            var sources = new HashSet<long>();
            await foreach (var ranking in survey.Organiser.StreamAsync($"{survey.Path}/ranking/stream"))
            {
                if (ranking["intervalsFrom"] is { } earlier)
                {
                    Assert.InRange((long)earlier["version"]!, 1, (long)ranking["version"]! - 1);
                    Assert.All(ranking["items"]!.AsArray(), item =>
                        Assert.InRange((double)item!["weight"]!, (double)item["low"]!, (double)item["high"]!));
                    if (sources.Add((long)earlier["version"]!) && sources.Count == 3)
                    {
                        break;
                    }
                }
            }

            Assert.Equal(3, sources.Count);
        }
        finally
        {
            await enough.CancelAsync();
            await answering;
        }

        await survey.RankingAsync(ranking => Assert.False(ranking.IsPreliminary));

        Answer Nth(int n) => new(names[n % 120], names[(n % 120 + 1 + n / 120 % 100) % 120], 1 + n % 5);
    }
}
