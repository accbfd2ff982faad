using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Questions;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.UnitTests.Services;

/// <summary>A column that the model gains and a bulk insert lacks would be lost without a word.</summary>
public class BulkColumnTests
{
    [Fact]
    public void Entries_and_dealt_pairs_are_inserted_whole()
    {
        Assert.Empty(LeftOutBy(LogEntry.Insert));
        Assert.Empty(LeftOutBy(DealtPair.Insert));
    }

    [Fact]
    public void Imported_experts_lack_only_their_questions_in_hand() => Assert.Equal(
        ["ahead_a", "ahead_b", "ahead_criterion", "asked_a", "asked_at", "asked_b", "asked_criterion"],
        LeftOutBy(ImportedExperts.Insert()));

    private static string[] LeftOutBy<TRow>(BulkInsert<TRow> insert)
    {
        var options = new DbContextOptionsBuilder<SqliteJudgmentsDb>().UseSqlite().UseSnakeCaseNamingConvention();
        using var db = new SqliteJudgmentsDb(options.Options, new(), TimeProvider.System);
        var columns = db.Model.FindEntityType(typeof(TRow))!.GetProperties().Select(each => each.GetColumnName());
        return [.. columns.Except(insert.Columns).Order(StringComparer.Ordinal)];
    }
}
