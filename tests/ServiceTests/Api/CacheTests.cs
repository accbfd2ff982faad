using System.Collections.Concurrent;
using System.Data.Common;
using System.Diagnostics;
using System.Text;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Steelyard.ServiceTests.Api;

public class CacheTests(Installations installations)
{
    [Fact]
    public async Task Requests_that_come_together_after_an_edit_read_the_items_and_the_log_once()
    {
        // The shared installation's caches are so small that other tests' surveys could push this one out.
        var installation = new OneProcessInstallation(app => app.Configuration["STEELYARD_CACHE_MEGABYTES"] = "100");
        await installation.StartAsync();
        try
        {
            var survey = await TestSurvey.CreateAsync(installation.Operator, ["A", "B", "C"]);
            var file = $"a,b,ratio\n{string.Concat(Enumerable.Repeat("A,B,2\nB,C,2\n", 400))}";
            (await survey.Organiser.PostAsync($"{survey.Path}/imports", Encoding.UTF8.GetBytes(file))).Is(200);
            var experts = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => survey.InviteAsync()));
            (await survey.Organiser.PatchAsync(survey.Path, new { title = "Edited" })).Is(200);
            await survey.RankingAsync(ranking => Assert.Equal(800, ranking.Answers));
            using var queries = new Queries(survey.Id);

            await Task.WhenAll(experts.Select(async expert =>
            {
                await expert.AnswerAsync((await expert.NextAsync())!);
                (await expert.Caller.GetAsync($"{survey.Path}/questionnaire")).Is(200);
            }));

            Assert.Single(queries.Seen, Queries.ReadsItems);
            Assert.Single(queries.Seen, Queries.CountsAnswers);
        }
        finally
        {
            await installation.RemoveAsync();
        }
    }

    [Theory, EachSetup]
    public async Task Surveys_that_push_one_another_out_of_the_caches_are_still_asked_and_ranked_rightly(Setup setup)
    {
        // Each takes about a third of the megabyte that the tests allow.
        var names = Enumerable.Range(0, 300).Select(item => $"{item}".PadLeft(200, 'x')).ToArray();
        var organiser = (await installations[setup]).Operator;

        await Task.WhenAll(Enumerable.Range(0, 6).Select(async _ =>
        {
            var survey = await TestSurvey.CreateAsync(organiser, names);
            var (expert, given) = (await survey.InviteAsync(), new List<Answer>());
            while (given.Count < 3)
            {
                given.Add((await expert.NextAsync())!);
                await expert.AnswerAsync(given[^1]);
                await survey.ReachesAsync([.. given]);
            }
        }));
    }

    /// <summary>Notes the queries about one survey, and holds up those of its items so that requests overlap.</summary>
    private sealed class Queries : IObserver<DiagnosticListener>, IObserver<KeyValuePair<string, object?>>, IDisposable
    {
        private readonly ConcurrentBag<IDisposable> _subscriptions = [];
        private readonly Guid _surveyId;

        public Queries(Guid surveyId)
        {
            _surveyId = surveyId;
            _subscriptions.Add(DiagnosticListener.AllListeners.Subscribe(this));

            // EF Core remembers for a second that nobody was listening.
            Thread.Sleep(1100);
        }

        public ConcurrentBag<string> Seen { get; } = [];

        // Catching up reads items too, but of a deleted survey as well.
        public static bool ReadsItems(string sql) => sql.Contains("JOIN \"items\"") && sql.Contains("\"state\" <>");

        // A questionnaire's query counts one expert's answers in the database, and reads none of them.
        public static bool CountsAnswers(string sql) =>
            sql.Contains("NOT EXISTS") && sql.Contains("is_excluded") && !sql.Contains("COUNT(");

        public void OnNext(DiagnosticListener value) =>
            _subscriptions.Add(value.Subscribe(this, name => name == RelationalEventId.CommandExecuting.Name));

        public void OnNext(KeyValuePair<string, object?> value)
        {
            if (value.Value is CommandEventData { Command: var command }
                && command.Parameters.Cast<DbParameter>().Any(parameter => _surveyId.Equals(parameter.Value)))
            {
                Seen.Add(command.CommandText);

                // A count that takes three seconds is not due again for as long as a test may wait.
                Thread.Sleep(ReadsItems(command.CommandText) ? 200 : CountsAnswers(command.CommandText) ? 3000 : 0);
            }
        }

        public void OnCompleted()
        {
        }

        public void OnError(Exception error)
        {
        }

        public void Dispose() => _subscriptions.ToList().ForEach(subscription => subscription.Dispose());
    }
}
