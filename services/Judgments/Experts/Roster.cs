using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Experts;

/// <summary>Adds experts to a survey and makes their links, within the caller's transaction.</summary>
internal sealed class Roster(JudgmentsDb db, Links links, Settings settings, TimeProvider clock)
{
    public async Task<List<Expert>> AddAsync(Guid surveyId, IReadOnlyList<NewExpert> people, CancellationToken cancel)
    {
        // The lock keeps the limit exact, and keeps a name out of a survey that is just being made anonymous.
        await db.LockSurveyAsync(surveyId, cancel);
        var survey = await db.Surveys
            .Where(s => s.Id == surveyId && s.State != SurveyState.Deleted)
            .Select(s => new { s.IsAnonymous, Experts = db.Experts.Count(e => e.SurveyId == s.Id && !e.IsErased) })
            .SingleOrDefaultAsync(cancel) ?? throw Refuse.AsMissing("The survey has been deleted.");
        Refuse.AsConflictUnless(
            survey.Experts + people.Count <= settings.MostExperts,
            $"That would take the survey past the limit of {settings.MostExperts} experts.");

        var now = clock.Now();
        return [.. people.Select(Add)];

        Expert Add(NewExpert person, int place)
        {
            var name = Text.Name(person.Name, people.Count == 1 ? "The name" : $"The name of expert {place + 1}");
            var expert = new Expert
            {
                SurveyId = surveyId,
                Name = survey.IsAnonymous ? Expert.Pseudonym() : name,
                Email = person.Email is null or "" ? null : Text.Email(person.Email, $"The address of {name}"),
                Weight = 1,
                GroupName = null,
                CreatedAt = now.AddMicroseconds(place),
                ChangedAt = now,
            };
            new ExpertChange(person.Weight, person.Group).ApplyTo(expert);
            db.Experts.Add(expert);
            db.Publish(expert.ToEvent());
            return expert;
        }
    }

    /// <summary>Gives the expert one more link.</summary>
    public Invitation Link(Expert expert)
    {
        var token = Tokens.New();
        db.ExpertLinks.Add(new ExpertLink(Tokens.Hash(token), expert.Id, expert.SurveyId));
        return new Invitation(expert.Id, token, links.ToAnswer(expert.SurveyId, token));
    }

    /// <summary>Ends all the expert's links, and stops any mail that would bring them a new one.</summary>
    public async Task RevokeAsync(Guid expertId, CancellationToken cancel)
    {
        await db.Letters.Where(letter => letter.ExpertId == expertId).ExecuteDeleteAsync(cancel);
        await db.ExpertLinks.Where(link => link.ExpertId == expertId).ExecuteDeleteAsync(cancel);
    }
}
