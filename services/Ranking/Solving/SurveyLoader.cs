using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;
using Steelyard.Contracts;
using Steelyard.Ranking.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// Keeps the surveys that are in use in memory, and brings one up to date by reading only the rows that have been
/// stamped since. The database stays the truth, so it makes no difference which replica stored an event.
/// </summary>
internal sealed class SurveyLoader(IServiceScopeFactory scopes) : IDisposable
{
    private static readonly MemoryCacheEntryOptions WhileInUse = new() { SlidingExpiration = TimeSpan.FromMinutes(10) };

    private readonly MemoryCache _held = new(new MemoryCacheOptions());
    private readonly Lock _lock = new();

    /// <param name="read">Runs while nothing else can change the copy, so it should be quick.</param>
    public async Task<T> ReadAsync<T>(Guid surveyId, Func<WorkingCopy, T> read, CancellationToken cancel)
    {
        Held held;
        lock (_lock)
        {
            held = _held.GetOrCreate(surveyId, _ => new Held(new(1), new(surveyId)), WhileInUse)!;
        }

        await held.Turn.WaitAsync(cancel);
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            await RefreshAsync(scope.ServiceProvider.GetRequiredService<RankingDb>(), surveyId, held.Copy, cancel);
            return read(held.Copy);
        }
        finally
        {
            held.Turn.Release();
        }
    }

    public void Dispose() => _held.Dispose();

    private async Task RefreshAsync(RankingDb db, Guid id, WorkingCopy copy, CancellationToken cancel)
    {
        var (since, revision) = (copy.Stamp, copy.Survey?.Revision ?? 0);
        var head = await db.Stamps.Where(stamp => stamp.SurveyId == id)
            .Select(stamp => new
            {
                stamp.Last,
                Definition = db.Surveys.Where(s => s.Id == id && s.Revision > revision).Select(s => s.Definition)
                    .FirstOrDefault(),
                HasExperts = db.Experts.Any(expert => expert.SurveyId == id && expert.Stamp > since),
            })
            .SingleOrDefaultAsync(cancel);
        if (head is null || head.Last == since)
        {
            return;
        }

        if (head.Definition is not null)
        {
            copy.Define(StoredJson.Read<SurveyDefined>(head.Definition));
        }

        if (copy.Survey is { State: SurveyState.Deleted, Revision: var version })
        {
            await db.PurgeSurveyAsync(id, version, cancel);
            _held.Remove(id);
            return;
        }

        if (head.HasExperts)
        {
            (await db.Experts.AsNoTracking().Where(e => e.SurveyId == id && e.Stamp > since).ToListAsync(cancel))
                .ForEach(copy.Apply);
        }

        var judgments = db.Judgments.AsNoTracking().Where(j => j.SurveyId == id && j.Stamp > since);
        await foreach (var judgment in judgments.AsAsyncEnumerable().WithCancellation(cancel))
        {
            copy.Apply(judgment);
        }

        if (copy.HasErasedJudgments)
        {
            await db.PurgeErasedAsync(id, cancel);
            copy.HasErasedJudgments = false;
        }

        // Rows with later stamps may have been read too. Reading them again does no harm.
        copy.Stamp = head.Last;
    }

    private sealed record Held(SemaphoreSlim Turn, WorkingCopy Copy);
}
