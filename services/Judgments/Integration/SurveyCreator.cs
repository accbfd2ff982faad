using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Integration;

internal sealed class SurveyCreator(JudgmentsDb db, TimeProvider clock, SurveyEditor editor, ILookupNormalizer names)
    : CommandConsumer<CreateSurvey>(db, clock)
{
    protected override async Task<CommandAccepted> CarryOutAsync(CreateSurvey command, CancellationToken cancel)
    {
        var request = new NewSurvey(
            command.Title, command.Items, Map(command.Criteria), command.Values, command.Options, command.Description)
        {
            IsAnonymous = command.IsAnonymous,
            Terms = command.Terms,
        };
        var owner = command.Owner is null ? (Guid?)null : await FindAsync(command.Owner, cancel);
        var survey = await editor.AddAsync(editor.Build(request, owner), cancel);
        return new CommandAccepted(command.CommandId, survey.Id);
    }

    protected override async Task<CommandAccepted> CompleteAsync(CommandAccepted reply, CancellationToken cancel) =>
        reply with
        {
            Items = await Db.Items.Where(item => item.SurveyId == reply.SurveyId)
                .OrderBy(item => item.Role).ThenBy(item => item.Position)
                .Select(item => new SurveyItem(item.Id, item.Name))
                .ToListAsync(cancel),
        };

    // A null among them is passed on, to be refused there.
    private static NewCriterion[]? Map(IReadOnlyList<CriterionOutline>? criteria) => criteria?
        .Select(c => c is null
            ? null!
            : new NewCriterion(c.Name, Map(c.Criteria), c.Values, c.LowerIsBetter, c.Levels, c.Figures, c.Points))
        .ToArray();

    private async Task<Guid> FindAsync(string address, CancellationToken cancel)
    {
        var name = names.NormalizeName(Text.Email(address, "The owner"));
        var owner = await Db.Organisers.SingleOrDefaultAsync(o => o.NormalizedUserName == name, cancel);
        return owner?.Id ?? throw Refuse.AsMissing("No organiser has the owner's address.");
    }
}
