using System.Text;
using Microsoft.EntityFrameworkCore;
using Steelyard.Formats.Answers;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Changes;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise.Methods;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Imports;

/// <summary>Brings a file's answers into a survey, all or none.</summary>
internal sealed class Importer(
    JudgmentsDb db,
    SurveyEditor editor,
    Roster roster,
    LogWriter log,
    Staging staging,
    ChangeRecorder recorder,
    Settings settings,
    TimeProvider clock)
{
    // Kept from the preview that comes before staging.
    private ImportPlan? _plan;

    public Task<ImportReport> IntoNewAsync(AnswerList file, ImportRequest request)
    {
        file = request.Query.Method == Method.BradleyTerry.Name ? file.AsVotes() : file;
        var (summary, fingerprint, study) = (FileSummary.Of(file), ImportReceipt.FingerprintOf(file), file.ToStudy());
        var title = request.Query.Title ?? (study.Nodes[0] is "" or "Goal" ? "Imported survey" : study.Nodes[0]);
        var wanted = FileOutline.Of(file, study, title) with { IsAnonymous = request.Query.IsAnonymous };
        var asked = StoredJson.Write((object[])[fingerprint, wanted, file.Experts]);
        var origin = ImportReceipt.HashOf(Encoding.UTF8.GetBytes(asked));
        var survey = editor.Build(request.Query.ApplyTo(wanted), AccountAuthentication.IdOf(request.Caller));
        return RunAsync(file, request, async request =>
        {
            if (await request.EarlierAsync(db, origin) is { } earlier)
            {
                return new ImportReport(summary, earlier.Id, earlier.Title, IsRepeat: true, ImportEffect.None);
            }

            var plan = await PlanAsync(file, survey, request);
            if (!request.IsPreview)
            {
                await editor.AddAsync(survey, request.Cancel);
                await StoreAsync(plan, new ImportReceipt(survey.Id, fingerprint, origin), request);
            }

            var effect = plan.Effect with { NewItems = summary.Items };
            return new ImportReport(
                summary, request.IsPreview ? null : survey.Id, survey.Title, IsRepeat: false, effect);
        });
    }

    public Task<ImportReport> IntoAsync(Guid surveyId, AnswerList file, ImportRequest request)
    {
        var (summary, cancel) = (FileSummary.Of(file), request.Cancel);
        var receipt = new ImportReceipt(surveyId, ImportReceipt.FingerprintOf(file), Origin: null);
        return RunAsync(file, request, async request =>
        {
            await (request.IsPreview ? Task.CompletedTask : db.LockSurveyAndExpertsAsync(surveyId, cancel));
            var survey = await (request.IsPreview
                ? db.SurveyAsync(surveyId, cancel)
                : editor.LockAsync(surveyId, cancel));
            if (await db.ImportReceipts.FindAsync([surveyId, receipt.Fingerprint], cancel) is not null)
            {
                return new ImportReport(summary, surveyId, survey.Title, IsRepeat: true, ImportEffect.None);
            }

            await db.RequireOpenAsync(surveyId, clock.Now(), cancel);
            var plan = await PlanAsync(file, survey, request);
            if (!request.IsPreview)
            {
                if (plan.Placement.NewItems.Count > 0)
                {
                    editor.Publish(survey);
                }

                await StoreAsync(plan, receipt, request);
            }

            string[] unused = file.Values.Count == 0
                ? []
                : ["The file's fixed weights and measured values are not used."];
            string[] warnings = [.. summary.Warnings, .. plan.Placement.Warnings, .. plan.Warnings, .. unused];
            return new ImportReport(summary with { Warnings = warnings }, surveyId, survey.Title, false, plan.Effect);
        });
    }

    private static Func<int, Task> ProgressOf(ImportPlan plan, ImportRequest request) =>
        done => request.Report(new(done, plan.Changes.Entries));

    private Task<ImportReport> RunAsync(
        AnswerList file, ImportRequest request, Func<ImportRequest, Task<ImportReport>> work) => request.RunAsync(
        db,
        staging,
        file.Answers.Count + file.Ratings.Count,
        work,
        staged => staging.StoreAsync(staged, _plan!, ProgressOf(_plan!, request), request.Cancel));

    private async Task<ImportPlan> PlanAsync(AnswerList file, Survey survey, ImportRequest request)
    {
        var (now, cancel) = (clock.Now(), request.Cancel);
        var plan = _plan = _plan is not null && await _plan.TryCarryOverAsync(survey, editor, db, now, cancel)
            ? _plan
            : await ImportPlan.MakeAsync(file, survey, request.Query.AreExpertsNew, editor, db, now, cancel);
        var present = await db.Experts.CountAsync(e => e.SurveyId == survey.Id && !e.IsErased, cancel);
        Refuse.AsConflictUnless(
            present + plan.NewExperts.Count <= settings.MostExperts,
            $"The file would take the survey past the limit of {settings.MostExperts} experts.");
        return plan;
    }

    private Task StoreAsync(ImportPlan plan, ImportReceipt receipt, ImportRequest request)
    {
        var surveyId = receipt.SurveyId;
        db.ImportReceipts.Add(receipt);
        recorder.Record(surveyId, new Difference("import", To: $"{plan.Changes.Added + plan.Changes.Replaced}"));
        roster.RecordUnusual(surveyId, plan.NewExperts);
        return log.ImportAsync(plan, ProgressOf(plan, request), request.Cancel);
    }
}
