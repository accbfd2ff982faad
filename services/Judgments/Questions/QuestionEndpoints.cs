using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

internal static class QuestionEndpoints
{
    public static void MapQuestions(this RouteGroupBuilder survey)
    {
        var questions = survey.MapGroup("").WithTags("Answering");
        questions.MapGet("/questionnaire", DescribeAsync).WithSummary("See what you are asked, and your progress");
        questions.MapGet("/next-question", NextAsync)
            .WithSummary("Get your next pair or rating; 204 when none is left");
        questions.MapGet("/next-questions", NextTwoAsync).WithSummary("Get that, and the one after it");
        questions.MapGet("/spare-questions", SparesAsync).WithSummary("Get pairs to answer while you are offline");
        questions.MapGroup("/questionnaire").MapPicture();
    }

    public static void MapPreview(this RouteGroupBuilder survey)
    {
        var samples = survey.MapGroup("").WithTags(SurveyEndpoints.Tag);
        samples.MapGet("/sample-questionnaire", DescribeSampleAsync).WithSummary("See what a new expert would be told");
        samples.MapGet("/sample-questions", SampleAsync).WithSummary("Get pairs such as a new expert would be asked");
    }

    private static async Task<Questionnaire> DescribeAsync(
        Guid surveyId,
        HttpContext http,
        JudgmentsDb db,
        SurveySnapshots snapshots,
        TimeProvider clock,
        CancellationToken cancel)
    {
        var expertId = ExpertAuthentication.IdOf(http.User);
        var own = db.Experts.AsNoTracking().Where(expert => expert.Id == expertId);
        var answers = db.AnswersInForce;
        var found = await own
            .Select(expert => new
            {
                Expert = expert,
                db.Surveys.First(survey => survey.Id == surveyId).Revision,
                Answers = answers.Count(answer => answer.ExpertId == expertId),
                Skipped = db.Skips.Count(skip => skip.ExpertId == expertId),
            })
            .SingleAsync(cancel);
        var snapshot = await snapshots.AtAsync(db, surveyId, found.Revision, cancel);
        var aims = await SkippedNamings.ReadAsync(db, own, snapshot, cancel);
        return Questionnaire.Of(snapshot, found.Expert, http, clock.Now()) with
        {
            Suggested = aims.SuggestedFor(expertId, snapshot.RemitOf(found.Expert)),
            Answers = found.Answers,
            Skipped = found.Skipped,
        };
    }

    private static async Task<Questionnaire> DescribeSampleAsync(
        Guid surveyId, HttpContext http, JudgmentsDb db, SurveySnapshots snapshots, TimeProvider clock) =>
        Questionnaire.Of(await snapshots.CurrentAsync(db, surveyId, http.RequestAborted), null, http, clock.Now());

    private static async Task<Results<Ok<QuestionView>, NoContent>> NextAsync(Guid surveyId, HttpContext http) =>
        await NextQuestions.GetAsync(surveyId, http, count: 1) is [var question]
            ? TypedResults.Ok(question)
            : TypedResults.NoContent();

    private static Task<List<QuestionView>> NextTwoAsync(Guid surveyId, HttpContext http) =>
        NextQuestions.GetAsync(surveyId, http, NextQuestions.Both);

    private static Task<List<QuestionView>> SparesAsync(
        Guid surveyId, HttpContext http, DealBatcher<SpareDealer> spares) =>
        spares.DealAsync(surveyId, http, SpareDealer.MostSpares);

    private static async Task<List<QuestionView>> SampleAsync(Guid surveyId, HttpContext http, SpareDealer spares) =>
        (await spares.SampleAsync(surveyId, http.RequestAborted)).PutTo(http);
}
