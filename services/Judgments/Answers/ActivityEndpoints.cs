using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Answers;

/// <param name="Version">The version of a ranking that has missed nothing. One with a lower version is behind.</param>
internal sealed record Progress(long Version);

/// <param name="Criterion">Null for the survey's goal.</param>
/// <param name="Answers">How many are in force, less excluded experts'.</param>
internal sealed record ComparedPair(Guid? Criterion, Guid A, Guid B, int Answers);

/// <param name="Ratio">Null for a rating, or if the expert skipped the question.</param>
/// <param name="Level">For a rating, whose item is both a and b.</param>
internal sealed record CommentView(
    Guid Id,
    Guid Expert,
    Guid? Criterion,
    Guid A,
    Guid B,
    double? Ratio,
    string Comment,
    DateTime RecordedAt,
    Guid? Level);

/// <summary>What an organiser reads straight from the log, since it needs no solving.</summary>
internal static class ActivityEndpoints
{
    public static void MapActivity(this RouteGroupBuilder group)
    {
        var survey = group.MapGroup("").WithTags("Activity");
        survey.MapGet("/progress", ProgressAsync).WithSummary("See how far the log reaches");
        survey.MapGet("/pairs", PairsAsync).WithSummary("List the compared pairs, the most answered first");
        survey.MapGet("/comments", CommentsAsync).WithSummary("List the experts' comments, newest first");
    }

    private static Task<Progress> ProgressAsync(Guid surveyId, JudgmentsDb db, CancellationToken cancel) =>
        db.Surveys.Where(survey => survey.Id == surveyId)
            .Select(s => new Progress(s.Revision + db.Experts.Where(e => e.SurveyId == s.Id).Sum(e => e.Version)))
            .SingleAsync(cancel);

    private static Task<Page<ComparedPair>> PairsAsync(
        Guid surveyId, Guid? criterion, [AsParameters] Paging paging, JudgmentsDb db, CancellationToken cancel)
    {
        var under = criterion == surveyId ? null : criterion;
        var counted = db.Experts.Where(e => e.SurveyId == surveyId && !e.IsExcluded).Select(expert => expert.Id);
        return paging.ReadAsync(
            db.AnswersInForce
                .Where(e => e.SurveyId == surveyId && e.CriterionId == under && counted.Contains(e.ExpertId))
                .Where(e => e.Ratio != null)
                .GroupBy(e => new { A = e.A < e.B ? e.A : e.B, B = e.A < e.B ? e.B : e.A })
                .OrderByDescending(pair => pair.Count())
                .ThenBy(pair => pair.Key.A)
                .ThenBy(pair => pair.Key.B)
                .Select(pair => new ComparedPair(under, pair.Key.A, pair.Key.B, pair.Count())),
            cancel);
    }

    private static Task<Page<CommentView>> CommentsAsync(
        Guid surveyId, [AsParameters] Paging paging, JudgmentsDb db, CancellationToken cancel)
    {
        var answers = db.AnswersInForce
            .Where(entry => entry.SurveyId == surveyId && entry.Comment != null)
            .Select(e => new { e.Id, e.ExpertId, e.CriterionId, e.A, e.B, e.Ratio, e.Comment, e.RecordedAt, e.Level });
        var skips = db.Skips
            .Where(s => s.Comment != null && db.Experts.Any(e => e.Id == s.ExpertId && e.SurveyId == surveyId))
            .Select(s => new
            {
                s.Id,
                s.ExpertId,
                s.CriterionId,
                s.A,
                s.B,
                Ratio = (double?)null,
                s.Comment,
                s.RecordedAt,
                Level = (Guid?)null,
            });
        return paging.ReadAsync(
            answers.Concat(skips)
                .OrderByDescending(c => c.RecordedAt)
                .ThenBy(c => c.Id)
                .Select(c => new CommentView(
                    c.Id, c.ExpertId, c.CriterionId, c.A, c.B, c.Ratio, c.Comment!, c.RecordedAt, c.Level)),
            cancel);
    }
}
