using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Answers;

/// <param name="TraceParent">Of its request, since a batch belongs to no one trace.</param>
internal sealed record Submission(Guid SurveyId, Guid ExpertId, NewAnswer Answer, string? Key, string? TraceParent);

/// <summary>
/// The fast way into the log: the ordinary answers that arrive together share one transaction. Anything else, such as a
/// refusal, a repeated key or an expert who is locked, gets null here and goes through <see cref="AnswerLog"/>.
/// </summary>
internal sealed class GroupCommit(IServiceScopeFactory scopes, TimeProvider clock)
    : Batcher<JudgmentsDb, Submission, LogEntry?>(scopes)
{
    protected override Task<LogEntry?[]> HandleAsync(JudgmentsDb db, Submission[] requests) => db.WriteAsync(
        async () =>
        {
            var now = clock.Now();
            var free = await db.TryLockExpertsAsync([.. requests.Select(request => request.ExpertId)]);
            var entries = await EntriesAsync(db, requests, now);
            await NumberAsync(db, entries, free);

            LogEntry[] taken = [.. entries.OfType<LogEntry>()];
            var events = entries.Zip(requests).Where(both => both.First is not null)
                .Select(both => ((object)both.First!.ToEvent(), both.Second.TraceParent));
            await LogEntry.Insert.RunAsync(db, taken);
            await db.PublishNowAsync(events);
            await db.CountEntriesAsync([.. taken.Select(entry => entry.ExpertId)], each: 1, now);
            return entries;
        },
        CancellationToken.None);

    /// <summary>An entry, still without its revision, for each answer that its survey takes.</summary>
    private static async Task<LogEntry?[]> EntriesAsync(JudgmentsDb db, Submission[] requests, DateTime now)
    {
        Guid[] surveyIds = [.. requests.Select(request => request.SurveyId).Distinct()];
        Guid[] itemIds = [.. requests.SelectMany(request => request.Answer.Ids()).Distinct()];
        var open = await db.Surveys
            .Where(s => surveyIds.Contains(s.Id) && s.State == SurveyState.Open && !(s.Deadline <= now))
            .Select(survey => new { survey.Id, survey.Criteria })
            .ToDictionaryAsync(survey => survey.Id, survey => survey.Criteria);
        var roles = await db.Items.Where(item => itemIds.Contains(item.Id))
            .Select(item => new { item.SurveyId, item.Id, item.Role })
            .ToDictionaryAsync(item => (item.SurveyId, item.Id), item => (ItemRole?)item.Role);

        return Array.ConvertAll(requests, request =>
        {
            var (surveyId, expertId, answer, key, _) = request;
            try
            {
                return open.TryGetValue(surveyId, out var criteria)
                    ? answer.Checked(surveyId, criteria, id => roles.GetValueOrDefault((surveyId, id)))
                        .ToEntry(surveyId, expertId, key, now)
                    : null;
            }
            catch (BadHttpRequestException)
            {
                return null;
            }
        });
    }

    /// <summary>Gives each entry its revision, or takes it out if what is stored makes it a special case.</summary>
    private static async Task NumberAsync(JudgmentsDb db, LogEntry?[] entries, HashSet<Guid> free)
    {
        List<LogEntry> all = [.. entries.OfType<LogEntry>()];
        var earlier = await db.EarlierAsync(
            [.. all.SelectMany(entry => new[] { entry.JudgmentId, LogEntry.RepeatIdOf(entry.JudgmentId, 1) })],
            [.. all.Select(entry => entry.ExpertId)],
            [.. all.Select(entry => entry.IdempotencyKey)]);
        var revisions = earlier.Where(row => row.Kind == Earlier.Entry).CountBy(row => row.Id).ToDictionary();
        var special = earlier.Where(row => row.Kind != Earlier.Entry).Select(row => row.Id).ToHashSet();
        foreach (var (place, entry) in entries.Index().Where(each => each.Item is not null).ToList())
        {
            var isOrdinary = free.Remove(entry!.ExpertId)
                && !special.Contains(entry.ExpertId)
                && !special.Contains(entry.JudgmentId)
                && !revisions.ContainsKey(LogEntry.RepeatIdOf(entry.JudgmentId, 1));
            entries[place] =
                isOrdinary ? entry with { Revision = revisions.GetValueOrDefault(entry.JudgmentId) + 1 } : null;
        }
    }
}
