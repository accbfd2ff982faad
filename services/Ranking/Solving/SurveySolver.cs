using System.Diagnostics;
using System.Diagnostics.Metrics;
using MassTransit;
using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Questions;
using Steelyard.Ranking.CatchUp;
using Steelyard.Reports;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// Solves one survey and publishes what it comes to. There is no outbox here: if an event is lost, Results notices at
/// the next checkpoint and asks again.
/// </summary>
internal sealed class SurveySolver(
    SurveyLoader loader, SolvedVersions solved, Lanes lanes, Arrivals arrivals, IBus bus, TimeProvider clock)
{
    private static readonly Histogram<double> SolveTime =
        Instruments.Seconds("steelyard.solve.duration", "The time to find a survey's weights");

    /// <summary>Does what is quick, and queues the rest.</summary>
    public async Task RankAsync(Guid surveyId, CancellationToken cancel)
    {
        var (began, isBusy) = (clock.GetUtcNow(), lanes.IsBusy);
        lanes.NoteRanking();
        var survey = await loader.ReadAsync(
            surveyId, copy => copy.Load(s => CompletesHere(s) || (s.HasQuickMethod && !s.CanBePooled)), cancel);
        if (survey is null)
        {
            arrivals.Forget(surveyId);
            return;
        }

        var completes = CompletesHere(survey);
        if (survey.HasQuickMethod && !(completes && survey.IsTiny))
        {
            await arrivals.AnswerAsync(surveyId, began, () => PublishAsync(survey, WeightsOf(survey), cancel));
        }

        if (completes)
        {
            await arrivals.AnswerAsync(
                surveyId, began, () => PublishCompleteAsync(survey, Solve(survey), isQuick: true, cancel));
        }

        lanes.NoteCompleted(surveyId, completes ? survey.Version : null);
        (survey.IsSmall ? lanes.Analysis : lanes.Heavy).Request(surveyId);

        bool CompletesHere(LoadedSurvey loaded) => loaded.IsSmall && !isBusy;
    }

    public async Task AnalyseAsync(Guid surveyId, CancellationToken cancel)
    {
        var began = clock.GetUtcNow();
        var (survey, caches) = await loader.ReadAsync(surveyId, copy => (copy.Load(_ => true), copy.Caches), cancel);
        if (survey is null)
        {
            return;
        }

        var cache = caches.TryPop(out var kept) ? kept : new SolverCache();
        var ranking = await OnOwnThread(() => Solve(survey, cache: cache), cancel);
        if (!lanes.HasCompleted(surveyId, survey.Version))
        {
            await arrivals.AnswerAsync(
                surveyId, began, () => PublishCompleteAsync(survey, ranking, isQuick: false, cancel));
        }

        await bus.Publish(await OnOwnThread(Analyse, cancel), cancel);
        caches.Push(cache);

        RankingAnalysed Analyse()
        {
            var analysis = new AnalysisReport(ranking);
            return new(
                surveyId, survey.Version, analysis.Document(), [.. Matrices.Pack(ranking.Named, analysis.Outcomes)]);
        }
    }

    private static RankingDocument WeightsOf(LoadedSurvey survey)
    {
        if (!survey.CanBePooled)
        {
            return Solve(survey).Preliminary();
        }

        // What the pooled study would say of its stand-in answers is not true of the real ones.
        var (ranking, unknown) = (Solve(survey, survey.Pooled).Preliminary(), new RankingConsistency(null, null));
        return ranking with
        {
            Answers = survey.Answers.Sum(),
            Experts = survey.Experts,
            Consistency = unknown,
            Criteria =
                [.. ranking.Criteria.Zip(survey.Answers, (c, n) => c with { Answers = n, Consistency = unknown })],
        };
    }

    /// <summary>
    /// Whether a method applies can change with every answer, and a refusal must not leave a stale ranking.
    /// </summary>
    private static RankingReport Solve(LoadedSurvey survey, Lazy<NamedStudy>? study = null, SolverCache? cache = null)
    {
        var began = Stopwatch.GetTimestamp();
        try
        {
            return RankingReport.WithStandIn((study ?? survey.Whole!).Value, survey.Options, cache);
        }
        finally
        {
            SolveTime.Record(
                Stopwatch.GetElapsedTime(began).TotalSeconds, new TagList { { "method", survey.Options.Method } });
        }
    }

    private async Task PublishCompleteAsync(
        LoadedSurvey survey, RankingReport ranking, bool isQuick, CancellationToken cancel)
    {
        await PublishAsync(survey, await Compute(ranking.Complete), cancel);
        if (survey.Options.IsAdaptive() && ranking.Outcome.Synthesis is not null)
        {
            await bus.Publish(
                new QuestionsSuggested(survey.Id, survey.Version, await Compute(() => Suggest(survey, ranking))),
                cancel);
        }

        Task<T> Compute<T>(Func<T> work) => isQuick ? Task.FromResult(work()) : OnOwnThread(work, cancel);
    }

    private static SuggestedQuestion[] Suggest(LoadedSurvey survey, RankingReport ranking)
    {
        try
        {
            var shape = survey.Shape;
            return
            [
                .. AdaptiveQuestions.Suggest(ranking.Outcome, survey.Options.ToGoal())
                    .Take(AdaptiveQuestions.Enough)
                    .Select(s => new SuggestedQuestion(
                        shape.IdOf(s.Node),
                        shape.ChildAt(s.Node, s.Pair.Low).Id,
                        shape.ChildAt(s.Node, s.Pair.High).Id,
                        s.Answers)),
            ];
        }
        catch (RefusedException)
        {
            return []; // Past the limit, questions are balanced.
        }
    }

    private async Task PublishAsync(LoadedSurvey survey, RankingDocument ranking, CancellationToken cancel)
    {
        var (version, ids) = (survey.Version, survey.Shape.Items.ToDictionary(item => item.Name, item => item.Id));
        ranking = ranking with { Items = [.. ranking.Items.Select(item => item with { Id = ids[item.Name] })] };
        await bus.Publish(new RankingComputed(survey.Id, version, clock.GetUtcNow(), ranking), cancel);
        solved.Note(survey.Id, version);
    }

    /// <summary>
    /// Seconds of arithmetic would starve the thread pool, and a stopping host need not wait for them.
    /// </summary>
    private static Task<T> OnOwnThread<T>(Func<T> work, CancellationToken cancel) =>
        Task.Factory.StartNew(work, cancel, TaskCreationOptions.LongRunning, TaskScheduler.Default).WaitAsync(cancel);
}
