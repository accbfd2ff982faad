using Microsoft.EntityFrameworkCore;
using Steelyard.Formats;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Imports;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Archives;

/// <summary>
/// Makes a survey of an archive. Where its id is free the survey keeps it, with its links, so that they work again once
/// the old address leads here. Otherwise it becomes a copy with neither.
/// </summary>
internal sealed class ArchiveRestorer(
    JudgmentsDb db, SurveyEditor editor, LogWriter log, Staging staging, Settings settings, TimeProvider clock)
{
    // A link that another survey has here stays theirs.
    private static readonly BulkInsert<ExpertLink> Links =
        new BulkInsert<ExpertLink>("expert_links") { OnConflict = "ON CONFLICT DO NOTHING" }
            .With("hash", link => link.Hash)
            .With("expert_id", link => link.ExpertId)
            .With("survey_id", link => link.SurveyId);

    public Task<ImportReport> RestoreAsync(ArraySegment<byte> file, Limits limits, ImportRequest request)
    {
        var (archive, cancel) = (SurveyArchive.Read(file, limits), request.Cancel);
        var origin = ImportReceipt.HashOf(file);
        Refuse.Unless(
            request.Query is { Title: null, IsAnonymous: false },
            "An archive is restored as it is. Change its title or make it anonymous afterwards.");
        Refuse.Unless(
            archive.Experts.Count <= settings.MostExperts && archive.Log.Count <= limits.MostAnswers,
            $"The archive passes the limit of {settings.MostExperts} experts or of {limits.MostAnswers} answers.");
        Refuse.Unless(
            archive.Cards.Count <= 10L * limits.MostItems, "The archive has far more cards than the limit on items.");

        // Kept from the preview that comes before staging.
        UnpackedArchive? unpacked = null;
        return request.RunAsync(db, staging, archive.Log.Count + archive.Experts.Count, WorkAsync, StageAsync);

        Task StageAsync(StagedImport staged) =>
            staging.StoreAsync(staged, unpacked!, ProgressOf(archive, request), cancel);

        async Task<ImportReport> WorkAsync(ImportRequest request)
        {
            var earlier = await request.EarlierAsync(db, origin);
            var isCopy = archive.Id == Guid.Empty || await db.Surveys.AnyAsync(s => s.Id == archive.Id, cancel);
            if (unpacked is null || isCopy == (unpacked.Survey.Id == archive.Id))
            {
                var owner = AccountAuthentication.IdOf(request.Caller);
                unpacked = new(archive, isCopy ? Guid.CreateVersion7() : archive.Id, owner, editor, clock.Now());
            }

            if (earlier is not null)
            {
                return new ImportReport(unpacked.Summary([]), earlier.Id, earlier.Title, true, ImportEffect.None);
            }

            if (!request.IsPreview)
            {
                await StoreAsync(archive, unpacked, origin, keepsLinks: !isCopy, request);
            }

            var summary = unpacked.Summary(
                isCopy
                    ? ["This survey is or was here already, so the archive becomes a copy that needs new links."]
                    : []);
            var effect = new ImportEffect(summary.Items, unpacked.Experts.Count, 0, unpacked.Answers, 0);
            var id = request.IsPreview ? (Guid?)null : unpacked.Survey.Id;
            return new ImportReport(summary, id, unpacked.Survey.Title, false, effect);
        }
    }

    private static Func<int, Task> ProgressOf(SurveyArchive archive, ImportRequest request) =>
        done => request.Report(new(done, archive.Log.Count));

    private Task AddExpertLinksAsync(SurveyArchive archive, UnpackedArchive unpacked, CancellationToken cancel)
    {
        var links = archive.Experts.Zip(unpacked.Experts).SelectMany(
            expert => expert.First.Links ?? [],
            (expert, hash) => new ExpertLink(UnpackedArchive.Hash(hash ?? "")!, expert.Second.Id, unpacked.Survey.Id));
        return Links.RunAsync(db, [.. links], cancel);
    }

    private async Task StoreAsync(
        SurveyArchive archive, UnpackedArchive unpacked, string origin, bool keepsLinks, ImportRequest request)
    {
        var (survey, id) = (unpacked.Survey, unpacked.Survey.Id);
        if (keepsLinks)
        {
            survey.OpenLinkHash = UnpackedArchive.Hash(archive.OpenLink);
            survey.Access = survey.Access with { ResultsLinkHash = UnpackedArchive.Hash(archive.ResultsLink) };
        }

        db.Pictures.AddRange(unpacked.Pictures);
        db.ConsentTexts.AddRange(unpacked.ConsentTexts);
        db.ImportReceipts.AddRange(archive.Imports.Append(origin).Distinct()
            .Select(hash => new ImportReceipt(id, UnpackedArchive.Hash(hash)!, hash == origin ? origin : null)));
        await editor.AddAsync(survey, request.Cancel, unpacked.Changes);
        await log.ImportAsync(unpacked, ProgressOf(archive, request), request.Cancel);
        await (keepsLinks ? AddExpertLinksAsync(archive, unpacked, request.Cancel) : Task.CompletedTask);
    }
}
