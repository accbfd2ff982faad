using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Answers;

/// <summary>
/// Appends many entries at once, within the caller's transaction and under the caller's lock on their experts.
/// </summary>
internal sealed class BulkLog(JudgmentsDb db, TimeProvider clock)
{
    public const int EntriesInAMessage = 200;

    private const int EntriesInASave = 2000;

    /// <summary>Saves the changes made so far, and stops tracking them.</summary>
    /// <param name="saved">Told how many have been stored so far.</param>
    public async Task AppendAsync(
        Guid surveyId, IEnumerable<LogEntry> entries, Func<int, Task> saved, CancellationToken cancel)
    {
        var (counts, done) = (new Dictionary<Guid, int>(), 0);
        await SaveAsync(cancel);
        foreach (var some in entries.Chunk(EntriesInASave))
        {
            await LogEntry.Insert.RunAsync(db, some, cancel);
            foreach (var message in some.Select(entry => entry.ToEvent()).Chunk(EntriesInAMessage))
            {
                db.Publish(new JudgmentsImported(surveyId, message));
            }

            Array.ForEach(some, entry => counts[entry.ExpertId] = counts.GetValueOrDefault(entry.ExpertId) + 1);
            await SaveAsync(cancel);
            await saved(done += some.Length);
        }

        var now = clock.Now();
        foreach (var alike in counts.GroupBy(expert => expert.Value, expert => expert.Key))
        {
            foreach (var ids in alike.Chunk(500))
            {
                await db.CountEntriesAsync(ids, alike.Key, now, cancel);
            }
        }
    }

    private async Task SaveAsync(CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
    }
}
