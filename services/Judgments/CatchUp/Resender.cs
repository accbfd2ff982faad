using System.Runtime.CompilerServices;
using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.CatchUp;

/// <summary>Sends again, from the log, whatever another service turns out to lack.</summary>
internal sealed partial class Resender(JudgmentsDb db, TimeProvider clock, ILogger<Resender> logger)
    : IConsumer<RankingDiverged>, IConsumer<ResultsFellBehind>
{
    private const int EventsInATransaction = 1000;

    public Task Consume(ConsumeContext<ResultsFellBehind> context) =>
        ResendSurveyAsync(context.Message.SurveyId, context.Message.Revision, context.CancellationToken);

    public async Task Consume(ConsumeContext<RankingDiverged> context)
    {
        var (report, cancel) = (context.Message, context.CancellationToken);
        await ResendSurveyAsync(report.SurveyId, report.Revision, cancel);

        // An expert who has answered since the checkpoint may have events on the way, and is left for a later one.
        var asOf = report.AsOf.UtcDateTime;
        var seen = report.Experts.ToDictionary(expert => expert.ExpertId, expert => expert.Version);
        var settled = await db.Experts
            .AsNoTracking()
            .Where(expert => expert.SurveyId == report.SurveyId && expert.ChangedAt < asOf)
            .ToListAsync(cancel);
        var lacking = settled.FindAll(expert => seen.GetValueOrDefault(expert.Id) < expert.Version);
        if (lacking.Count == 0 || !await ClaimAsync(report.SurveyId, asOf, cancel))
        {
            return;
        }

        LogResending(logger, lacking.Count, report.SurveyId);
        await foreach (var events in EventsOfAsync(lacking, cancel).Chunk(EventsInATransaction))
        {
            // So many are an import's, or a rebuild's, and one by one they would hold up every other survey.
            var entries = events.OfType<LogEntry>();
            var ofAnswers =
                events.Length == EventsInATransaction ? LogEntry.ToEvents(entries) : entries.Select(e => e.ToEvent());
            Array.ForEach([.. events.OfType<ExpertDefined>(), .. ofAnswers], db.Publish);

            // Renewing the claim keeps a crowd's long resend from being started again at every checkpoint.
            await db.WriteAsync(() => ClaimAsync(report.SurveyId, clock.Now(), cancel), cancel);
            db.ChangeTracker.Clear();
        }
    }

    private async Task ResendSurveyAsync(Guid surveyId, long seenRevision, CancellationToken cancel)
    {
        var newer = db.Surveys.Include(s => s.Items).Where(s => s.Id == surveyId && s.Revision > seenRevision);
        if (await newer.SingleOrDefaultAsync(cancel) is { } survey)
        {
            db.Publish(survey.ToEvent());
            await db.WriteAsync(cancel);
        }
    }

    /// <summary>
    /// Fails for a report that predates the last resend, since it cannot have seen that resend's events.
    /// </summary>
    private async Task<bool> ClaimAsync(Guid surveyId, DateTime asOf, CancellationToken cancel)
    {
        var now = clock.Now();
        var due = db.Surveys.Where(s => s.Id == surveyId && (s.ResentAt == null || s.ResentAt < asOf));
        var claimed = await db.WriteAsync(
            () => due.ExecuteUpdateAsync(set => set.SetProperty(survey => survey.ResentAt, now), cancel), cancel);
        return claimed > 0;
    }

    /// <summary>Each expert's own event, and their entries in the log.</summary>
    private async IAsyncEnumerable<object> EventsOfAsync(
        List<Expert> experts, [EnumeratorCancellation] CancellationToken cancel)
    {
        // A version counts an expert's events, so each query reads about a transaction's worth.
        var events = 0L;
        foreach (var some in experts.GroupBy(expert => (events += expert.Version) / EventsInATransaction))
        {
            Guid[] ids = [.. some.Select(expert => expert.Id)];
            var entries = await db.AnswerLog.AsNoTracking().Where(e => ids.Contains(e.ExpertId)).ToListAsync(cancel);
            foreach (var each in some.Select(object (e) => e.ToEvent()).Concat(entries))
            {
                yield return each;
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "Sending the events of {Experts} experts in survey {SurveyId} again.")]
    private static partial void LogResending(ILogger logger, int experts, Guid surveyId);
}
