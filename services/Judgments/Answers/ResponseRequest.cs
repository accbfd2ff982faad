using Microsoft.AspNetCore.Mvc;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Answers;

/// <summary>An expert's HTTP request that carries a response.</summary>
internal sealed record ResponseRequest(
    [FromHeader(Name = "Idempotency-Key")] string? Key, HttpContext Http, ResponseBatcher Batcher)
{
    private const int LongestKey = 255;

    public async Task<Decision> RecordAsync(Response response)
    {
        Refuse.Unless(
            Key is null || (Key.Length <= LongestKey && !Key.Any(char.IsControl)),
            $"The Idempotency-Key must be at most {LongestKey} printable characters.");
        var keyed = response with { Key = Key is "" ? null : Key };
        var submission = new Submission(ExpertAuthentication.IdOf(Http.User), keyed) { IsOwn = true };
        var decision = await Batcher.RunAsync(submission, Http.RequestAborted) ?? await WaitForLockAsync(submission);
        if (decision.IsRepeat)
        {
            Http.Response.Headers["Idempotent-Replayed"] = "true";
        }

        return decision.Refusal is { } refusal ? throw refusal : decision;
    }

    /// <summary>In a transaction of its own, so that a locked expert holds up nobody else.</summary>
    private async Task<Decision> WaitForLockAsync(Submission submission)
    {
        var (services, cancel) = (Http.RequestServices, Http.RequestAborted);
        var log = services.GetRequiredService<LogWriter>();
        return (await services.GetRequiredService<JudgmentsDb>().WriteAsync(
            () => log.RecordAsync(submission.ExpertId, [submission.Response], cancel, submission.IsOwn), cancel))[0];
    }
}

/// <summary>Lets the responses that arrive together share one transaction.</summary>
internal sealed class ResponseBatcher(
    IServiceScopeFactory scopes, SurveySnapshots snapshots, Staging staging, TimeProvider clock)
    : Batcher<JudgmentsDb, Submission, Decision?>(scopes)
{
    protected override Task<Decision?[]> HandleAsync(JudgmentsDb db, Submission[] requests) => db.WriteAsync(
        () => new LogWriter(db, snapshots, staging, clock).TryRecordAsync(requests, CancellationToken.None),
        CancellationToken.None);
}
