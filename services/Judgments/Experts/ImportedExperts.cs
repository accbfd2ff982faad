using Steelyard.Judgments.Imports;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Experts;

/// <summary>
/// A file can bring 100,000 experts, and EF would keep SQLite's other writers waiting long for those.
/// </summary>
internal static class ImportedExperts
{
    private const int RowsInAStep = 2000;

    // Each has a message of their own, and other surveys' events wait behind one part's.
    private const int ExpertsInAPart = 200;

    /// <summary>It leaves out the questions in hand, since they have none yet.</summary>
    public static BulkInsert<Expert> Insert { get; } = new BulkInsert<Expert>("experts")
        .With("id", expert => expert.Id)
        .With("survey_id", expert => expert.SurveyId)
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
        .With("version", expert => expert.Version)
        .With("changed_at", expert => expert.ChangedAt);

    /// <summary>Stores them with their events, within the caller's transaction and after its other changes.</summary>
    public static async Task ImportExpertsAsync(this JudgmentsDb db, List<Expert> experts, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        foreach (var some in experts.Chunk(RowsInAStep))
        {
            await Insert.RunAsync(db, some, cancel);
        }

        var parts = experts.Select(expert => expert.Id).Chunk(ExpertsInAPart);
        await db.DeferAsync(parts.Select(ids => new ImportPart(Experts: ids)));
    }

    private static string? JsonOf(object? value) => value is null ? null : StoredJson.Write(value);
}
