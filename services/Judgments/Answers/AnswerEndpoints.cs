using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.Judgments.Answers;

internal sealed record AnswerView(
    Guid Id, Guid A, Guid B, double Ratio, Guid? Criterion, string? Comment, DateTime RecordedAt);

internal static class AnswerEndpoints
{
    private const int LongestKey = 255;

    public static void MapAnswers(this RouteGroupBuilder survey)
    {
        var answers = survey.MapGroup("/answers").WithTags("Answering");
        answers.MapPost("", AnswerAsync).WithSummary("Answer a pair, replacing your earlier answer to it");
        answers.MapGet("", ListAsync).WithSummary("List your answers in force, newest first");
        answers.MapDelete("/{answerId:guid}", RetractAsync).WithSummary("Retract your answer");
    }

    private static async Task<Results<Created<AnswerView>, ProblemHttpResult>> AnswerAsync(
        Guid surveyId,
        NewAnswer answer,
        [FromHeader(Name = "Idempotency-Key")] string? key,
        HttpContext http,
        GroupCommit together,
        CancellationToken cancel)
    {
        if (key is not null && (key.Length > LongestKey || key.Any(char.IsControl)))
        {
            return Problems.Invalid($"The Idempotency-Key must be at most {LongestKey} printable characters.");
        }

        var submission = new Submission(
            surveyId, ExpertAuthentication.IdOf(http.User), answer, key is "" ? null : key, Instruments.TraceParent);
        if (await together.RunAsync(submission, cancel) is { } taken)
        {
            return TypedResults.Created((string?)null, ViewOf(taken));
        }

        answer = await answer.CheckedAsync(surveyId, http.RequestServices.GetRequiredService<JudgmentsDb>(), cancel);
        var (entry, isRepeat) = await http.RequestServices.GetRequiredService<AnswerLog>()
            .RecordAsync(submission.ExpertId, answer, submission.Key, cancel);
        if (isRepeat)
        {
            http.Response.Headers["Idempotent-Replayed"] = "true";
        }

        return TypedResults.Created((string?)null, ViewOf(entry));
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

    private static async Task<Results<NoContent, ProblemHttpResult>> RetractAsync(
        Guid answerId, ClaimsPrincipal caller, AnswerLog log, CancellationToken cancel) =>
        await log.RetractAsync(ExpertAuthentication.IdOf(caller), answerId, cancel) switch
        {
            Retraction.Done => TypedResults.NoContent(),
            Retraction.AlreadyRevised =>
                Problems.Conflict("A later answer has replaced this one. Retract that instead."),
            _ => Problems.NotFound("You gave no such answer."),
        };

    private static AnswerView ViewOf(LogEntry entry) =>
        new(entry.Id, entry.A, entry.B, entry.Ratio!.Value, entry.CriterionId, entry.Comment, entry.RecordedAt);
}
