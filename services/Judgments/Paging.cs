using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Steelyard.Judgments;

/// <summary>The part of a list that a request asks for.</summary>
internal sealed record Paging(
    [FromQuery(Name = "offset")] int Offset = 0,
    [FromQuery(Name = "limit")] int Limit = 100)
{
    private const int LargestLimit = 1000;

    public async Task<Page<T>> ReadAsync<T>(IQueryable<T> ordered, CancellationToken cancel)
    {
        if (Offset < 0 || Limit is < 1 or > LargestLimit)
        {
            throw new BadHttpRequestException($"The offset must be 0 or more, and the limit from 1 to {LargestLimit}.");
        }

        return new Page<T>(
            await ordered.Skip(Offset).Take(Limit).ToListAsync(cancel), await ordered.CountAsync(cancel));
    }
}

/// <param name="Total">How long the whole list is.</param>
internal sealed record Page<T>(IReadOnlyList<T> Entries, int Total);
