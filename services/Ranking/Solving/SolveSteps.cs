using System.Diagnostics;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// A change to a survey leads to its weights, those to its intervals, those to its portfolio if it has funds, and
/// then to its analysis. Each step has a scheduler of its own, so that a later step never holds up an earlier one.
/// </summary>
internal sealed partial class SolveSteps
{
    /// <summary>More workers would send rankings faster than Results stores them. The rest gathers a burst.</summary>
    public static readonly Pace Weights = new(
        Workers: 2, RestFactor: 2, TimeSpan.FromMilliseconds(50), TimeSpan.FromSeconds(1), LongestPause: TimeSpan.Zero);

    /// <summary>An eighth of a survey's time.</summary>
    public static readonly Pace Portfolio = new(
        Workers: 2, RestFactor: 7, TimeSpan.FromMilliseconds(250), TimeSpan.FromSeconds(20), TimeSpan.FromSeconds(1));

    /// <summary>
    /// Up to a quarter, so that intervals are never older than 2 s or five jobs. The aim is ten reports, and a job can
    /// take twice a report's time: it also suggests questions, and shares the processor with the answers. The first
    /// few after a start take five to twenty times as long as the later ones, while their code is being compiled.
    /// </summary>
    public static readonly Pace Intervals = Portfolio with { LongRestFactor = 3, ColdJobs = 5 };

    /// <summary>A tenth of a survey's time. Nobody watches the analysis change.</summary>
    public static readonly Pace Analysis = new(
        Workers: 2, RestFactor: 9, TimeSpan.FromSeconds(1), TimeSpan.FromMinutes(1), TimeSpan.FromSeconds(1));

    // With more surveys being answered than this, their weights need all the first step's time.
    private const int FewSurveys = 4;

    private readonly Scheduler _weights;

    public SolveSteps(
        SurveySolver solver,
        Backlog backlog,
        IHostApplicationLifetime host,
        TimeProvider clock,
        ILogger<SolveSteps> log)
    {
        var stopping = host.ApplicationStopping;
        Imports = new ArrivingImports(Request, clock);
        var analysis = LaterStep(Analysis, id => solver.AnalyseAsync(id, stopping));
        var portfolio = LaterStep(Portfolio, async id =>
        {
            await solver.FundAsync(id, stopping);
            analysis.Request(id);
        });
        var intervals = LaterStep(Intervals, async id =>
        {
            var isComplete = await solver.EstimateAsync(id, stopping);
            (isComplete ? analysis : portfolio).Request(id);
        });
        _weights = Step(Weights, async id =>
        {
            var isComplete = await solver.WeighAsync(id, hasTime: _weights!.Surveys <= FewSurveys, stopping);
            (isComplete ? analysis : intervals).Request(id);
        });

        Scheduler Step(Pace pace, Func<Guid, Task> job) => new(pace, id => Task.Run(() => TryAsync(job, id)), clock);

        Scheduler LaterStep(Pace pace, Func<Guid, Task> job) =>
            Step(pace, id => Imports.Include(id) ? Task.CompletedTask : job(id));

        async Task TryAsync(Func<Guid, Task> job, Guid surveyId)
        {
            // A job serves many events, and is no part of the trace of the one that happened to start it.
            Activity.Current = null;
            try
            {
                await backlog.AwaitNoJamAsync("results", stopping);
                await job(surveyId);
            }
            catch (Exception fault)
            {
                LogFailed(log, stopping.IsCancellationRequested ? LogLevel.Debug : LogLevel.Error, surveyId, fault);
            }
        }
    }

    /// <summary>These surveys get their weights, if those are asked for, and no later step.</summary>
    public ArrivingImports Imports { get; }

    public void Request(Guid surveyId) => _weights.Request(surveyId);

    [LoggerMessage("Survey {SurveyId} was not solved. The next checkpoint will ask for it again.")]
    private static partial void LogFailed(ILogger logger, LogLevel level, Guid surveyId, Exception fault);
}
