using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Experts;

/// <summary>Finds links by their hashes. Nothing is cached, so a revocation holds at once on every replica.</summary>
internal sealed class LinkFinder(IServiceScopeFactory scopes) : Batcher<JudgmentsDb, string, ExpertLink?>(scopes)
{
    protected override async Task<ExpertLink?[]> HandleAsync(JudgmentsDb db, string[] requests)
    {
        // Every answer begins here, so this is how long a database that hangs keeps an expert waiting.
        db.Database.SetCommandTimeout(TimeSpan.FromSeconds(5));
        var found = await db.ExpertLinks.AsNoTracking()
            .Where(link => requests.Contains(link.Hash))
            .ToDictionaryAsync(link => link.Hash);
        return Array.ConvertAll(requests, found.GetValueOrDefault);
    }
}
