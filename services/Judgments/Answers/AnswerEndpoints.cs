using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Answers;

/// <param name="Ratio">How many times a outweighs b.</param>
/// <param name="Criterion">The one in the question. It may be left out where only one criterion weighs a and b.</param>
/// <param name="Comment">For the organiser.</param>
/// <param name="Seconds">
/// How long the question was on show. It serves only to notice answers that were not read.
/// </param>
internal sealed record NewAnswer(
    Guid A, Guid B, double Ratio, Guid? Criterion = null, string? Comment = null, float? Seconds = null);

internal sealed record AnswerView(
    Guid Id, Guid A, Guid B, double Ratio, Guid? Criterion, string? Comment, DateTime RecordedAt);

internal sealed record NewSkip(Guid A, Guid B, Guid? Criterion = null, string? Comment = null);

internal sealed record Skipped(Guid Id);

internal static class AnswerEndpoints
{
    public static void MapAnswers(this RouteGroupBuilder survey)
    {
        var answers = survey.MapGroup("/answers").WithTags("Answering");
        answers.MapPost("", AnswerAsync).WithSummary("Answer a pair, replacing your earlier answer to it");
        answers.MapGet("", ListAsync).WithSummary("List your answers in force, newest first");
        answers.MapDelete("/{answerId:guid}", RetractAsync).WithSummary("Retract your answer");

        var skips = survey.MapGroup("/skips").WithTags("Answering");
        skips.MapPost("", SkipAsync).WithSummary("Say that you cannot judge a pair, retracting any answer to it");
        skips.MapDelete("/{skipId:guid}", RetractSkipAsync).WithSummary("Let a skipped pair be asked again");
    }

    private static async Task<Created<AnswerView>> AnswerAsync(NewAnswer answer, [AsParameters] ResponseRequest request)
    {
        var ratio = new Response.Ratio(
            new(answer.Criterion, answer.A, answer.B), answer.Ratio, answer.Comment, answer.Seconds);
        return TypedResults.Created((string?)null, ViewOf((await request.RecordAsync(ratio)).Answer!));
    }

    private static async Task<NoContent> RetractAsync(Guid answerId, [AsParameters] ResponseRequest request)
    {
        await request.RecordAsync(new Response.Retraction(answerId));
        return TypedResults.NoContent();
    }

    private static async Task<Created<Skipped>> SkipAsync(NewSkip skip, [AsParameters] ResponseRequest request)
    {
        var decision = await request.RecordAsync(new Response.Skip(new(skip.Criterion, skip.A, skip.B), skip.Comment));
        return TypedResults.Created((string?)null, new Skipped(decision.SkipId!.Value));
    }

    private static async Task<NoContent> RetractSkipAsync(Guid skipId, [AsParameters] ResponseRequest request)
    {
        await request.RecordAsync(new Response.SkipRetraction(skipId));
        return TypedResults.NoContent();
    }

    private static Task<Page<AnswerView>> ListAsync(
        Guid surveyId, [AsParameters] Paging paging, ClaimsPrincipal caller, JudgmentsDb db, CancellationToken cancel)
    {
        var expertId = ExpertAuthentication.IdOf(caller);
        return paging.ReadAsync(
            db.AnswersInForce
                .AsNoTracking()
                .Where(entry => entry.SurveyId == surveyId && entry.ExpertId == expertId)
                .OrderByDescending(entry => entry.RecordedAt)
                .ThenBy(entry => entry.Id)
                .Select(entry => ViewOf(entry)),
            cancel);
    }

    private static AnswerView ViewOf(LogEntry entry) =>
        new(entry.Id, entry.A, entry.B, entry.Ratio!.Value, entry.CriterionId, entry.Comment, entry.RecordedAt);
}
