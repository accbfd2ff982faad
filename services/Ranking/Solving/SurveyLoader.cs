using System.Collections.Concurrent;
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
            held = _held.GetOrCreate(surveyId, _ => new Held(new(1), new(surveyId), []), WhileInUse)!;
        }

        await held.Turn.WaitAsync(cancel);
        try
        {
            if (!TakeOffers(held))
            {
                await using var scope = scopes.CreateAsyncScope();
                await RefreshAsync(scope.ServiceProvider.GetRequiredService<RankingDb>(), surveyId, held.Copy, cancel);
            }

            return read(held.Copy);
        }
        finally
        {
            held.Turn.Release();
        }
    }

    /// <summary>Saves reading back what this replica has just stored. It must offer each of its stamps.</summary>
    /// <param name="judgments">Null if more than judgments were stored, which then have to be read.</param>
    public void Offer(Guid surveyId, long stamp, List<JudgmentCopy>? judgments) =>
        _held.Get<Held>(surveyId)?.Offers.Enqueue((stamp, judgments));

    public void Dispose() => _held.Dispose();

    /// <returns>Whether that was enough. It is not if another replica took a stamp in between.</returns>
    private static bool TakeOffers(Held held)
    {
        var (copy, isEnough) = (held.Copy, false);
        while (held.Offers.TryDequeue(out var offer))
        {
            isEnough = offer.Stamp == copy.Stamp + 1 && offer.Judgments is not null;
            if (isEnough)
            {
                offer.Judgments!.ForEach(copy.Apply);
                copy.Stamp++;
            }
        }

        return isEnough && !copy.HasErasedJudgments;
    }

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
        if (head is null || (head.Last == since && !copy.HasErasedJudgments))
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

    private sealed record Held(
        SemaphoreSlim Turn, WorkingCopy Copy, ConcurrentQueue<(long Stamp, List<JudgmentCopy>? Judgments)> Offers);
}
