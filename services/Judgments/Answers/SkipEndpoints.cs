using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Answers;

/// <summary>
/// A pair that an expert cannot judge, and is not asked again. It is no answer, and stays off the bus.
/// </summary>
/// <param name="Id">The id of the judgment that an answer to the pair would have.</param>
internal sealed record Skip(
    Guid Id, Guid ExpertId, Guid? CriterionId, Guid A, Guid B, string? Comment, DateTime RecordedAt);

internal sealed record NewSkip(Guid A, Guid B, Guid? Criterion = null, string? Comment = null);

internal sealed record Skipped(Guid Id);

internal static class SkipEndpoints
{
    public static void MapSkips(this RouteGroupBuilder survey)
    {
        var skips = survey.MapGroup("/skips").WithTags("Answering");
        skips.MapPost("", SkipAsync).WithSummary("Say that you cannot judge a pair, retracting any answer to it");
        skips.MapDelete("/{skipId:guid}", UnskipAsync).WithSummary("Let a skipped pair be asked again");
    }

    private static async Task<Created<Skipped>> SkipAsync(
        Guid surveyId, NewSkip request, ClaimsPrincipal caller, JudgmentsDb db, AnswerLog log, CancellationToken cancel)
    {
        var pair = await new NewAnswer(request.A, request.B, Ratio: 1, request.Criterion, request.Comment)
            .CheckedAsync(surveyId, db, cancel);
        var skip = await log.SkipAsync(ExpertAuthentication.IdOf(caller), pair, cancel);
        return TypedResults.Created((string?)null, new Skipped(skip.Id));
    }

    private static async Task<NoContent> UnskipAsync(
        Guid surveyId,
        Guid skipId,
        ClaimsPrincipal caller,
        JudgmentsDb db,
        TimeProvider clock,
        CancellationToken cancel)
    {
        var expertId = ExpertAuthentication.IdOf(caller);
        await db.RequireOpenAsync(surveyId, clock.Now(), cancel);
        await db.WriteAsync(
            () => db.Skips.Where(skip => skip.Id == skipId && skip.ExpertId == expertId).ExecuteDeleteAsync(cancel),
            cancel);
        return TypedResults.NoContent();
    }
}
