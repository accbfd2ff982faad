using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Integration;

internal sealed class AnswerTaker(JudgmentsDb db, TimeProvider clock, AnswerLog log)
    : CommandConsumer<SubmitAnswers>(db, clock)
{
    private const int MostAnswers = 1000;

    protected override async Task<CommandAccepted> CarryOutAsync(SubmitAnswers command, CancellationToken cancel)
    {
        var (commandId, surveyId, expertId, answers) = command;
        Refuse.Unless(answers.Count is > 0 and <= MostAnswers, $"A command takes from 1 to {MostAnswers} answers.");
        var isKnown = await Db.Experts.AnyAsync(e => e.Id == expertId && e.SurveyId == surveyId, cancel);
        Refuse.Unless(isKnown, "There is no such survey, or it has no such expert.", 404);

        var ids = new List<Guid>();
        foreach (var given in answers)
        {
            // With a key of its own, an answer is not doubled even after the command's receipt has expired.
            var answer = await CheckAsync(given, ids.Count + 1, surveyId, cancel);
            ids.Add((await log.RecordAsync(expertId, answer, $"{commandId}/{ids.Count}", cancel)).Entry.Id);
            Db.ChangeTracker.Clear();
        }

        return new CommandAccepted(commandId, surveyId) { ExpertId = expertId, AnswerIds = ids };
    }

    private async Task<NewAnswer> CheckAsync(SubmittedAnswer? given, int place, Guid surveyId, CancellationToken cancel)
    {
        try
        {
            Refuse.Unless(given is not null, "It is null.");
            return await new NewAnswer(given.A, given.B, given.Ratio, given.CriterionId, given.Comment)
                .CheckedAsync(surveyId, Db, cancel);
        }
        catch (BadHttpRequestException refusal)
        {
            throw new BadHttpRequestException($"Answer {place}: {refusal.Message}", refusal.StatusCode);
        }
    }
}
