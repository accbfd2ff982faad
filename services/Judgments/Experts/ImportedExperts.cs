using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Experts;

/// <summary>A file can bring 100,000 experts, which is too many for EF to track.</summary>
internal static class ImportedExperts
{
    private const int RowsInAStep = 2000;

    /// <summary>It leaves out the questions in hand, since they have none yet.</summary>
    /// <param name="staged">If given, they belong to its stand-in, and their versions count its entries.</param>
    public static BulkInsert<Expert> Insert(StagedImport? staged = null) => new BulkInsert<Expert>("experts")
        .With("id", expert => expert.Id)
        .With("survey_id", expert => staged?.StandIn ?? expert.SurveyId)
        .With("name", expert => expert.Name)
        .With("email", expert => expert.Email)
        .With("weight", expert => expert.Weight)
        .With("group_name", expert => expert.GroupName)
        .With("is_excluded", expert => expert.IsExcluded)
        .With("conflicts", expert => JsonOf(expert.Conflicts))
        .With("consents", expert => JsonOf(expert.Consents))
        .With("background", expert => JsonOf(expert.Background))
        .With("is_erased", expert => expert.IsErased)
        .With("language", expert => expert.Language)
        .With("mailed_at", expert => expert.MailedAt)
        .With("mail_fault", expert => expert.MailFault)
        .With("created_at", expert => expert.CreatedAt)
        .With("revision", expert => expert.Revision)
        .With("version", expert => expert.Version + (staged?.EntriesOf(expert.Id) ?? 0))
        .With("changed_at", expert => expert.ChangedAt);

    public static async Task InsertExpertsAsync(this JudgmentsDb db, List<Expert> experts, CancellationToken cancel)
    {
        foreach (var some in experts.Chunk(RowsInAStep))
        {
            await Insert().RunAsync(db, some, cancel);
        }
    }

    /// <summary>Moves staged experts from their stand-in to their survey.</summary>
    public static Task AdmitExpertsAsync(
        this JudgmentsDb db, List<Expert> experts, Guid standIn, DateTime now, CancellationToken cancel) =>
        experts is [{ SurveyId: var surveyId }, ..]
            ? db.Experts.Where(expert => expert.SurveyId == standIn).ExecuteUpdateAsync(
                set => set.SetProperty(e => e.SurveyId, surveyId).SetProperty(e => e.ChangedAt, now), cancel)
            : Task.CompletedTask;

    private static string? JsonOf(object? value) => value is null ? null : StoredJson.Write(value);
}
