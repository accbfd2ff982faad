using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Integration;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Surveys;

/// <summary>The one way to create or change a survey, so that the other services hear of every change.</summary>
internal sealed class SurveyEditor(JudgmentsDb db, Settings settings, TimeProvider clock)
{
    public SurveyView ViewOf(Survey survey) => SurveyView.Of(survey, clock.Now());

    public Survey Build(NewSurvey request, Guid? owner) => request.Build(owner, clock.Now(), settings.MostItems);

    public void Apply(Outline outline, Survey survey) => SurveyBuilder.Apply(outline, survey, settings.MostItems);

    /// <summary>Adds a new survey, within the caller's transaction.</summary>
    public async Task<Survey> AddAsync(Survey survey, CancellationToken cancel)
    {
        db.Surveys.Add(survey);
        if (survey.OwnerId is { } owner)
        {
            await db.LockOrganiserAsync(owner, cancel);
            db.Memberships.Add(new Membership(survey.Id, owner));
            await RefreshAccessAsync(survey, cancel);
        }

        db.Announce(survey, previous: null);
        return survey;
    }

    /// <summary>Changes a survey in a transaction of its own.</summary>
    public Task<Survey> ChangeAsync(Guid id, Action<Survey> change, CancellationToken cancel) => db.WriteAsync(
        async () =>
        {
            var survey = await LockAsync(id, cancel);
            change(survey);
            return Publish(survey);
        },
        cancel);

    /// <summary>Loads a survey that the caller's transaction is going to change, and then to publish.</summary>
    public async Task<Survey> LockAsync(Guid id, CancellationToken cancel)
    {
        await db.LockSurveyAsync(id, cancel);
        return await db.SurveyAsync(id, cancel);
    }

    public Survey Publish(Survey survey)
    {
        survey.Revision++;
        db.Announce(survey, previous: db.Entry(survey).Property(s => s.State).OriginalValue);
        return survey;
    }

    /// <summary>
    /// Tells Results of a change to an organiser's sessions or keys, within the caller's transaction.
    /// </summary>
    public async Task PublishCredentialsAsync(Guid organiserId, CancellationToken cancel)
    {
        await db.LockOrganiserAsync(organiserId, cancel);
        var theirs = db.Memberships.Where(m => m.OrganiserId == organiserId).Select(m => m.SurveyId);
        foreach (var id in await theirs.OrderBy(id => id).ToListAsync(cancel))
        {
            var survey = await LockAsync(id, cancel);
            await RefreshAccessAsync(survey, cancel);
            Publish(survey);
        }
    }

    public async Task RefreshAccessAsync(Survey survey, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        var members = db.Memberships.Where(m => m.SurveyId == survey.Id).Select(m => m.OrganiserId);
        var sessions = db.Organisers.Where(o => members.Contains(o.Id)).Select(o => o.SessionCredential);
        var keys = db.ApiKeys.Where(key => members.Contains(key.OrganiserId)).Select(key => key.Hash);
        survey.Access = survey.Access with { Credentials = await sessions.Concat(keys).ToListAsync(cancel) };
    }
}
