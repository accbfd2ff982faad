using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Integration;

internal sealed class ExpertAdder(JudgmentsDb db, TimeProvider clock, Roster roster)
    : CommandConsumer<AddExpert>(db, clock)
{
    protected override async Task<CommandAccepted> CarryOutAsync(AddExpert command, CancellationToken cancel)
    {
        var isKnown = await Db.Surveys.AnyAsync(survey => survey.Id == command.SurveyId, cancel);
        Refuse.Unless(isKnown, "There is no such survey.", 404);
        var added = await roster.AddAsync(command.SurveyId, [new(command.Name, command.Weight, command.Group)], cancel);
        return new CommandAccepted(command.CommandId, command.SurveyId) { ExpertId = added[0].Id };
    }
}
