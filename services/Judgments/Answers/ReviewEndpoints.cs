using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Questions;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Reports;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.Answers;

/// <param name="Ratio">Null for a pair that was skipped.</param>
/// <param name="Implied">The ratio that the expert's other answers imply, if it is far from this one.</param>
internal sealed record ReviewedAnswer(
    Guid Id, QuestionView Question, double? Ratio, string? Comment, double? Implied, DateTime RecordedAt);

/// <param name="Answers">Oldest first.</param>
/// <param name="Ranking">
/// From the expert's answers alone. In a flat survey it has the most items that they link, which may not be all.
/// </param>
/// <param name="GroupPass">
/// A bearer token for the group's ranking, good for an hour, if the organiser allows it.
/// </param>
internal sealed record Review(
    IReadOnlyList<ReviewedAnswer> Answers, IReadOnlyList<RankedItem> Ranking, string? GroupPass);

internal static class ReviewEndpoints
{
    public static void MapReview(this RouteGroupBuilder survey) =>
        survey.MapGet("/review", GetAsync).WithTags("Answering")
            .WithSummary("See your answers, any that contradict the rest, and your own ranking");

    private static async Task<Review> GetAsync(
        Guid surveyId,
        ClaimsPrincipal caller,
        JudgmentsDb db,
        SurveySnapshots snapshots,
        Passes passes,
        CancellationToken cancel)
    {
        var expertId = ExpertAuthentication.IdOf(caller);
        var snapshot = await snapshots.CurrentAsync(db, surveyId, cancel);
        var survey = snapshot.Survey;
        var answers = await db.AnswersInForce.AsNoTracking().Where(e => e.ExpertId == expertId).ToListAsync(cancel);
        var skips = await db.Skips.AsNoTracking().Where(skip => skip.ExpertId == expertId).ToListAsync(cancel);

        var own = new OwnReport(
            snapshot.Shape,
            answers.Select(a => (a.CriterionId, a.A, a.B, a.Ratio!.Value)),
            largestRatio: survey.Scale == Scale.Ratio ? Limits.LargestRatio : 9);
        var reviewed = answers
            .Select(a => Reviewed(a.Id, a.CriterionId, a.A, a.B, a.Ratio, a.Comment, a.RecordedAt))
            .Concat(skips.Select(s => Reviewed(s.Id, s.CriterionId, s.A, s.B, null, s.Comment, s.RecordedAt)));
        return new Review(
            [.. reviewed.OfType<ReviewedAnswer>().OrderBy(answer => answer.RecordedAt)],
            own.Ranking(),
            survey.Access.AdmitsExperts ? passes.Issue(Passes.ForExpert, $"{surveyId}", TimeSpan.FromHours(1)) : null);

        ReviewedAnswer? Reviewed(Guid id, Guid? under, Guid a, Guid b, double? ratio, string? comment, DateTime at) =>
            snapshot.Shape.Locate(under, a, b) is var (node, first, second)
                ? new(
                    id,
                    QuestionView.Of(new(node, first, second), snapshot),
                    ratio,
                    comment,
                    own.Implied(node, first, second),
                    at)
                : null;
    }
}
