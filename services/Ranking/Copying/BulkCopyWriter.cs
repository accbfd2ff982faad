using Steelyard.Ranking.Solving;
using Steelyard.Ranking.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking.Copying;

/// <summary>
/// Stores the messages that carry many answers each. They queue apart from the others, and go in short transactions, so
/// that a new answer waits for one of those at most.
/// </summary>
internal sealed class BulkCopyWriter : CopyWriter
{
    private readonly SurveyLoader _loader;
    private readonly SolveSteps _steps;

    public BulkCopyWriter(
        IServiceScopeFactory scopes, SurveyLoader loader, Arrivals arrivals, SolveSteps steps, IConfiguration settings)
        : base(scopes, loader, arrivals)
    {
        (_loader, _steps) = (loader, steps);

        // On SQLite every survey waits for the transaction, and on PostgreSQL only the file's own.
        LargestBatch = Store.Of("ranking", settings) is SqliteStore ? 2 : 8;
    }

    protected override int LargestBatch { get; }

    protected override async Task<bool[]> HandleAsync(RankingDb db, Update[] requests)
    {
        Guid[] surveys = [.. requests.Where(u => u.Judgments is not null).Select(u => u.SurveyId).Distinct()];
        Array.ForEach(surveys, _steps.Imports.BeginPart);
        try
        {
            var results = await base.HandleAsync(db, requests);
            foreach (var survey in surveys)
            {
                // The working copy keeps up, so that the rows neither pile up for it nor have to be read back.
                await _loader.ReadAsync(survey, copy => copy.Batch, CancellationToken.None);
            }

            return results;
        }
        finally
        {
            Array.ForEach(surveys, _steps.Imports.EndPart);
        }
    }
}
