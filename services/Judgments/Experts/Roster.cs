using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Changes;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Experts;

/// <summary>Adds experts to a survey, changes them and makes their links, within the caller's transaction.</summary>
internal sealed class Roster(
    JudgmentsDb db, Links links, ChangeRecorder recorder, Settings settings, TimeProvider clock)
{
    /// <summary>Checks people and makes experts of them, whom the caller must store.</summary>
    /// <param name="ids">Theirs, if they have been chosen already.</param>
    public static List<Expert> Make(
        Guid surveyId, bool isAnonymous, IReadOnlyList<NewExpert> people, DateTime now, IReadOnlyList<Guid>? ids = null)
    {
        return [.. people.Select(Admit)];

        Expert Admit(NewExpert person, int place)
        {
            var name = Text.Name(person.Name, people.Count == 1 ? "The name" : $"The name of expert {place + 1}");
            var expert = new Expert
            {
                Id = ids?[place] ?? Guid.CreateVersion7(),
                SurveyId = surveyId,
                Name = isAnonymous ? Expert.Pseudonym() : name,
                Email = person.Email is null or "" ? null : Text.Email(person.Email, $"The address of {name}"),
                Weight = 1,
                GroupName = null,
                CreatedAt = now.AddMicroseconds(place),
                ChangedAt = now,
            };
            new ExpertChange(person.Weight, person.Group).ApplyTo(expert);
            return expert;
        }
    }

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

        var added = Make(surveyId, survey.IsAnonymous, people, clock.Now());
        RecordUnusual(surveyId, added);
        db.Experts.AddRange(added);
        added.ForEach(expert => db.Publish(expert.ToEvent()));
        return added;
    }

    /// <summary>The record of changes tells of new experts only if they count for more or less than others.</summary>
    public void RecordUnusual(Guid surveyId, List<Expert> added)
    {
        recorder.Record(
            surveyId,
            added.Where(expert => expert.Weight != 1)
                .Select(expert => new Difference("weight", To: Facts.TextOf(expert.Weight), ExpertId: expert.Id)));
        recorder.Record(
            surveyId,
            added.Where(expert => expert.IsExcluded)
                .Select(e => new Difference("isExcluded", Facts.TextOf(false), Facts.TextOf(true), ExpertId: e.Id)));
    }

    /// <summary>Changes an expert whom the caller has locked.</summary>
    public void Change(Expert expert, ExpertChange change)
    {
        var before = new Facts(expert);
        change.ApplyTo(expert);
        db.Publish(expert.Revise(clock.Now()));
        recorder.Record(expert.SurveyId, new Facts(expert).Since(before));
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
