using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Changes;
using Steelyard.Judgments.Integration;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Surveys;

/// <summary>The one way to create or change a survey, so that every change is announced and recorded.</summary>
internal sealed class SurveyEditor(JudgmentsDb db, ChangeRecorder recorder, Settings settings, TimeProvider clock)
{
    private readonly Dictionary<Guid, Facts> _whenLocked = [];

    public SurveyView ViewOf(Survey survey) => SurveyView.Of(survey, clock.Now());

    public Survey Build(NewSurvey request, Guid? owner) => request.Build(owner, clock.Now(), settings.MostItems);

    public void Apply(Outline outline, Survey survey) => SurveyBuilder.Apply(outline, survey, settings.MostItems);

    /// <summary>Adds a new survey, within the caller's transaction.</summary>
    /// <param name="record">For a survey that has had a life elsewhere: what was changed there.</param>
    public async Task<Survey> AddAsync(Survey survey, CancellationToken cancel, List<RecordedChange>? record = null)
    {
        db.Surveys.Add(survey);
        db.Changes.AddRange(record ?? []);
        recorder.Record(survey.Id, record is null ? [new("created", To: Facts.TextOf(survey.State))] : []);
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
        var survey = await db.SurveyAsync(id, cancel);
        _whenLocked[id] = new Facts(survey);
        return survey;
    }

    public Survey Publish(Survey survey)
    {
        if (_whenLocked.Remove(survey.Id, out var before))
        {
            recorder.Record(survey.Id, new Facts(survey).Since(before));
        }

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

    /// <summary>Gives a locked survey to an organiser, whom the caller has locked too.</summary>
    public async Task HandOnAsync(Survey survey, Organiser successor, CancellationToken cancel)
    {
        var before = await db.Organisers.Where(o => o.Id == survey.OwnerId).Select(o => o.Email)
            .SingleOrDefaultAsync(cancel);
        recorder.Record(survey.Id, before == successor.Email ? [] : [new("owner", before, successor.Email)]);
        survey.OwnerId = successor.Id;
        if (!await db.Memberships.AnyAsync(m => m.SurveyId == survey.Id && m.OrganiserId == successor.Id, cancel))
        {
            db.Memberships.Add(new Membership(survey.Id, successor.Id));
        }

        await RefreshAccessAsync(survey, cancel);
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
