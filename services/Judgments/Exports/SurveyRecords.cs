using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Imports;
using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Reports;

namespace Steelyard.Judgments.Exports;

/// <summary>
/// A survey's records as they may leave the installation. Every export is made from this, so that what could identify
/// somebody in an anonymous survey is taken out in one place: addresses, times, comments, small groups, rare
/// replies, the conflicts that experts declared, and the order in which people came and answered.
/// </summary>
/// <param name="Experts">Each with a name that no other has.</param>
internal sealed record SurveyRecords(
    Survey Survey, List<(string Label, Expert Expert)> Experts, PackedLog Log, List<Skip> Skips)
{
    private const int SmallLog = 50_000;
    private const int HugeLog = 250_000;

    public required List<ConsentText> ConsentTexts { get; init; }

    public required PanelReplies Replies { get; init; }

    /// <summary>The log is held in memory until the reply has been sent, so the request waits for its turn.</summary>
    public static async Task<SurveyRecords> ReadInTurnAsync(
        JudgmentsDb db, Guid surveyId, FileGate gate, HttpContext http, DateTime now)
    {
        var cancel = http.RequestAborted;
        var entries = await db.AnswerLog.CountAsync(entry => entry.SurveyId == surveyId, cancel);
        await gate.EnterAsync(http, entries > SmallLog);
        if (entries > HugeLog)
        {
            // Otherwise the last such log is still in memory, and what an analysis has left, when this one is read.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        // With room for the answers that come meanwhile.
        return await ReadAsync(db, surveyId, new PackedLog(surveyId, entries + entries / 50), now, cancel);
    }

    /// <summary>Null in an anonymous survey.</summary>
    public DateTime? Shown(DateTime? time) => Survey.IsAnonymous ? null : time;

    private static async Task<SurveyRecords> ReadAsync(
        JudgmentsDb db, Guid surveyId, PackedLog log, DateTime now, CancellationToken cancel)
    {
        // Each query sees one moment. In this order, whatever an earlier one refers to is found by a later one.
        await db.AnswerLog.AsNoTracking().Where(entry => entry.SurveyId == surveyId)
            .OrderBy(entry => entry.RecordedAt)
            .ThenBy(entry => entry.Revision)
            .ForEachAsync(log.Add, cancel);
        var own = db.Experts.AsNoTracking().Where(expert => expert.SurveyId == surveyId);
        var skips = await db.Skips.AsNoTracking().Where(s => own.Any(e => e.Id == s.ExpertId)).ToListAsync(cancel);
        var experts = new ExpertLabels().Of(await own.ToListAsync(cancel));
        var survey = await db.SurveyAsync(surveyId, cancel);

        var present = experts.Select(e => e.Expert.Id).ToHashSet();
        log.RemoveAll(entry => !present.Contains(entry.ExpertId));
        var records = new SurveyRecords(
            survey,
            experts,
            log,
            [.. skips.Where(skip => present.Contains(skip.ExpertId)).OrderBy(skip => skip.RecordedAt)])
        {
            ConsentTexts = await db.ConsentTextsAsync(surveyId, cancel),
            Replies = new(survey, experts.Select(e => e.Expert), now),
        };
        return survey.IsAnonymous ? records.Anonymised() : records;
    }

    private SurveyRecords Anonymised()
    {
        // With a conflict go the answers that it keeps from counting, so that the ranking stays the same.
        var declared = Experts.ToDictionary(e => e.Expert.Id, e => e.Expert.Conflicts?.Where(c => c.IsOwn).ToList());
        Log.RemoveAll(entry => declared[entry.ExpertId].Touch(entry.A, entry.B));
        Skips.RemoveAll(skip => declared[skip.ExpertId].Touch(skip.A, skip.B));

        var sizes = Experts.CountBy(e => Names.Key(e.Expert.GroupName ?? "")).ToDictionary();
        foreach (var (_, expert) in Experts)
        {
            var isHidden = sizes[Names.Key(expert.GroupName ?? "")] >= SmallGroups.Fewest;
            (expert.Email, expert.GroupName) = (null, isHidden ? expert.GroupName : null);
            expert.Conflicts = expert.Conflicts?.Where(c => !c.IsOwn).ToList() is [_, ..] recorded ? recorded : null;
            expert.Consents = Consents.Anonymised(expert.Consents, ConsentTexts.Count);
            expert.Background = Replies.Of(expert.Id) is { Count: > 0 } shown
                ? new(shown, Group: null, AreLabels: true)
                : null;
        }

        var experts = Experts.OrderBy(e => e.Label, StringComparer.Ordinal).ToList();
        var places = experts.Index().ToDictionary(e => e.Item.Expert.Id, e => e.Index);
        Log.SortBy(entry => (places[entry.ExpertId], entry.JudgmentId, entry.Revision));
        Log.ForgetCommentsAndSeconds();
        return this with
        {
            Experts = experts,
            Skips =
                [.. Skips.OrderBy(s => places[s.ExpertId]).ThenBy(s => s.Id).Select(s => s with { Comment = null })],
        };
    }
}
