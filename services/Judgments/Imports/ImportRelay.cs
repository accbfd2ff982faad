using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.Judgments.Imports;

/// <summary>Publishes an import's events from its rows, so that the outbox need not hold a second copy.</summary>
internal sealed class ImportRelay(
    IServiceScopeFactory scopes, IBusControl bus, OutboxSignal commits, Backlog backlog, ILogger<ImportRelay> logger)
    : DeferredRelay<JudgmentsDb, ImportPart>("ranking", scopes, bus, commits, backlog, logger)
{
    protected override async Task<IEnumerable<object>> EventsOfAsync(
        JudgmentsDb db, ImportPart reference, CancellationToken cancel)
    {
        if (reference.Entries is var (first, last))
        {
            var entries = db.AnswerLog.AsNoTracking().Where(entry => first <= entry.Id && entry.Id <= last);
            return LogEntry.ToEvents(await entries.OrderBy(entry => entry.Id).ToListAsync(cancel));
        }

        var ids = reference.Experts ?? [];
        var experts = await db.Experts.AsNoTracking().Where(expert => ids.Contains(expert.Id)).ToListAsync(cancel);
        return experts.Select(expert => expert.ToEvent());
    }
}
