using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Languages;
using Steelyard.Judgments.Questions;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Reports;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.Answers;

/// <param name="Ratio">Null for a rating, and for a question that was skipped.</param>
/// <param name="Implied">The ratio that the expert's other answers imply, if it is far from this one.</param>
/// <param name="Level">The one that a rating chose.</param>
internal sealed record ReviewedAnswer(
    Guid Id, QuestionView Question, double? Ratio, string? Comment, double? Implied, DateTime RecordedAt, Guid? Level);

/// <param name="IsOwn">Whether only the expert has declared it, so that they can take it back.</param>
internal sealed record ReviewedConflict(Card Item, bool IsOwn);

/// <param name="Answers">Oldest first.</param>
/// <param name="Ranking">
/// From the expert's answers alone. In a flat survey it has the most items that they link, which may not be all.
/// </param>
/// <param name="GroupPass">
/// A bearer token for the group's ranking, good for an hour, if the organiser allows it.
/// </param>
/// <param name="Conflicts">Answers about these items do not count, and are not listed.</param>
/// <param name="Names">The translations of the names in the expert's and the group's rankings.</param>
internal sealed record Review(
    IReadOnlyList<ReviewedAnswer> Answers,
    IReadOnlyList<RankedItem> Ranking,
    string? GroupPass,
    IReadOnlyList<ReviewedConflict> Conflicts,
    IReadOnlyDictionary<string, string> Names);

internal static class ReviewEndpoints
{
    public static void MapReview(this RouteGroupBuilder survey) =>
        survey.MapGet("/review", GetAsync).WithTags("Answering")
            .WithSummary("See your answers, any that contradict the rest, and your own ranking");

    private static async Task<Review> GetAsync(
        Guid surveyId,
        HttpContext http,
        JudgmentsDb db,
        SurveySnapshots snapshots,
        Passes passes,
        CancellationToken cancel)
    {
        var expertId = ExpertAuthentication.IdOf(http.User);
        var snapshot = await snapshots.CurrentAsync(db, surveyId, cancel);
        var survey = snapshot.Survey;
        var translator = Translator.For(http, survey);
        var answers = await db.AnswersInForce.AsNoTracking().Where(e => e.ExpertId == expertId).ToListAsync(cancel);
        var skips = await db.Skips.AsNoTracking().Where(skip => skip.ExpertId == expertId).ToListAsync(cancel);

        var expert = await db.Experts.AsNoTracking().SingleAsync(e => e.Id == expertId, cancel);
        var bestWorst = BestWorstQuestions.In(
            snapshot,
            snapshot.RemitOf(expert),
            answers.Select(answer => new Said(answer.CriterionId, answer.A, answer.B, answer.Ratio))
                .Concat(skips.Select(skip => new Said(skip.CriterionId, skip.A, skip.B, Ratio: null))));
        var conflicts = expert.Conflicts ?? [];
        answers.RemoveAll(answer => conflicts.Touch(answer.A, answer.B));
        skips.RemoveAll(skip => conflicts.Touch(skip.A, skip.B));

        var own = new OwnReport(
            snapshot.Shape,
            answers.Select(answer => answer.ToAnswer(expert: 0)),
            largestRatio: survey.Scale == Scale.Ratio ? Limits.LargestRatio : 9,
            areVotes: survey.Scale == Scale.Vote || survey.Options.FitsVotes());
        var reviewed = answers.Select(a => Reviewed(a.Id, a.ToAnswer(expert: 0), a.Comment, a.RecordedAt))
            .Concat(
                skips.Select(
                    s => Reviewed(s.Id, new(0, s.CriterionId, s.A, s.B, null, null), s.Comment, s.RecordedAt)));
        var ranking = own.Ranking();
        var names = survey.Access.AdmitsExperts
            ? snapshot.Shape.Items.Select(item => item.Name)
            : ranking.Select(item => item.Name);
        return new Review(
            [.. reviewed.OfType<ReviewedAnswer>().OrderBy(answer => answer.RecordedAt)],
            ranking,
            survey.Access.AdmitsExperts ? passes.Issue(Passes.ForExpert, $"{surveyId}", TimeSpan.FromHours(1)) : null,
            [
                .. conflicts.GroupBy(
                    c => translator.Translate(snapshot.CardOf(c.Item)),
                    (card, all) => new ReviewedConflict(card, all.All(c => c.IsOwn))),
            ],
            translator.Among(names));

        ReviewedAnswer? Reviewed(Guid id, SurveyAnswer said, string? comment, DateTime at) =>
            snapshot.Shape.Locate(said.Criterion, said.A, said.B, said.Level) is var (node, a, b)
                ? new(
                    id,
                    (bestWorst?.ViewOf(new(node, a, b)) ?? QuestionView.Of(new(node, a, b), snapshot))
                        .PutIn(survey.Wording, translator),
                    said.Ratio,
                    comment,
                    own.Implied(node, a, b),
                    at,
                    said.Level)
                : null;
    }
}
