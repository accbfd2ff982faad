using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Formats.Surveys;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Questions;

/// <summary>
/// What an expert may know of a survey: nothing of other people's answers, which would bias their own.
/// </summary>
/// <param name="Expert">The expert's name.</param>
/// <param name="Items">How many items the survey has.</param>
/// <param name="Answers">How many answers of this expert's are in force.</param>
/// <param name="Suggested">
/// How many to aim for: the budget, all pairs, or enough for a ranking of the expert's own.
/// </param>
internal sealed record Questionnaire(string Title, string Expert, int Items, int Answers, long Suggested);

internal static class QuestionEndpoints
{
    public static void MapQuestions(this RouteGroupBuilder survey)
    {
        var questions = survey.MapGroup("").WithTags("Answering");
        questions.MapGet("/questionnaire", DescribeAsync).WithSummary("See what you are asked, and your progress");
        questions.MapGet("/next-question", NextAsync).WithSummary("Get your next pair; 204 when none is left");
    }

    private static async Task<Questionnaire> DescribeAsync(
        Guid surveyId, ClaimsPrincipal caller, JudgmentsDb db, CancellationToken cancel)
    {
        var expertId = ExpertAuthentication.IdOf(caller);
        var name = await db.Experts.Where(e => e.Id == expertId).Select(e => e.Name).SingleAsync(cancel);
        var answers = await db.AnswersInForce.CountAsync(answer => answer.ExpertId == expertId, cancel);
        var survey = await db.SurveyAsync(surveyId, cancel);
        var (hierarchy, options) = (survey.ToShape().Hierarchy, survey.Options);
        var pairs = hierarchy.Nodes.Where(node => node.IsAsked).Select(node => (long)node.Children.Count)
            .Sum(n => n * (n - 1) / 2);
        var suggested = options.AsksAllPairs() ? pairs : Math.Min(pairs, options.Budget ?? hierarchy.FewestToConnect);
        return new Questionnaire(survey.Title, name, survey.Items.Count, answers, suggested);
    }

    private static async Task<Results<Ok<QuestionView>, NoContent>> NextAsync(
        Guid surveyId, ClaimsPrincipal caller, Questioner questioner, CancellationToken cancel) =>
        await questioner.NextAsync(surveyId, ExpertAuthentication.IdOf(caller), cancel) is { } question
            ? TypedResults.Ok(question)
            : TypedResults.NoContent();
}
