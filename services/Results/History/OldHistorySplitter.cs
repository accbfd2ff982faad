using Microsoft.EntityFrameworkCore;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.History;

/// <summary>
/// Release 0.1.0 stored each ranking whole. Such a row can be read, but slowly, so this stores it again in parts.
/// </summary>
internal sealed class OldHistorySplitter(
    IServiceScopeFactory scopes, TimeProvider clock, ILogger<OldHistorySplitter> logger)
    : RepeatingService(logger)
{
    // A row can be megabytes, and new rankings wait for the transaction.
    private const int RowsInATransaction = 8;

    // Only a replica of 0.1.0 that is still running can add more.
    private static readonly TimeSpan PauseWhenDone = TimeSpan.FromHours(1);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        if (!await SplitSomeAsync(cancel))
        {
            await Task.Delay(PauseWhenDone, clock, cancel);
        }
    }

    private async Task<bool> SplitSomeAsync(CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<ResultsDb>();
        var whole = db.History.AsNoTracking().Where(row => row.Parts == null);
        return await whole.Select(row => (Guid?)row.SurveyId).Order().FirstOrDefaultAsync(cancel) is { } surveyId
            && await db.WriteAsync(() => SplitAsync(surveyId), cancel);

        async Task<bool> SplitAsync(Guid id)
        {
            // Whoever edits a survey's history first locks its ranking.
            await db.Rankings.Where(row => row.SurveyId == id)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Edition, row => row.Edition), cancel);
            var rows = whole.Where(row => row.SurveyId == id).OrderBy(row => row.Version).Take(RowsInATransaction);
            foreach (var row in await rows.ToListAsync(cancel))
            {
                var (point, parts) = HistoryParts.Split(id, StoredJson.Read<HistoryPoint>(row.Point));
                db.History.Update(point);
                db.HistoryParts.AddRange(parts);
            }

            return true;
        }
    }
}
