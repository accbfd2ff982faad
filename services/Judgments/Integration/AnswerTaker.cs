using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Integration;

internal sealed class AnswerTaker(JudgmentsDb db, TimeProvider clock, LogWriter log)
    : CommandConsumer<SubmitAnswers>(db, clock)
{
    private const int MostAnswers = 1000;

    protected override async Task<CommandAccepted> CarryOutAsync(SubmitAnswers command, CancellationToken cancel)
    {
        var (commandId, surveyId, expertId, answers) = command;
        Refuse.Unless(
            answers.Count + command.Ratings.Count is > 0 and <= MostAnswers,
            $"A command takes from 1 to {MostAnswers} answers.");
        var isKnown = await Db.Experts.AnyAsync(e => e.Id == expertId && e.SurveyId == surveyId, cancel);
        Refuse.Unless(isKnown, "There is no such survey, or it has no such expert.", 404);

        // With a key of its own, an answer is not doubled even after the command's receipt has expired.
        var responses = answers.Select(RatioOf).Concat(command.Ratings.Select(RatingOf)).Select((given, place) =>
            (given ?? throw new BadHttpRequestException($"Answer {place + 1}: It is null.")) with
            {
                Key = $"{commandId}/{place}",
            });
        var decisions = await log.RecordAsync(expertId, responses, cancel);
        var ids = decisions.Select((decision, place) => decision.Refusal is { } refusal
            ? throw new BadHttpRequestException($"Answer {place + 1}: {refusal.Message}", refusal.StatusCode)
            : decision.Answer!.Id);
        return new CommandAccepted(commandId, surveyId) { ExpertId = expertId, AnswerIds = [.. ids] };
    }

    private static Response? RatioOf(SubmittedAnswer? given) =>
        given is null ? null : new Response.Ratio(new(given.CriterionId, given.A, given.B), given.Ratio, given.Comment);

    private static Response? RatingOf(SubmittedRating? given) => given is null
        ? null
        : new Response.Rating(new(given.CriterionId, given.ItemId, given.ItemId), given.LevelId, given.Comment);
}
