using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>
/// A request's first query only looks up its caller, so it is given little time. A pooled connection that a firewall
/// has dropped then costs the caller seconds, while the request's real work, such as an import, keeps the usual limit.
/// </summary>
internal sealed class FirstContact(IHttpContextAccessor request) : DbCommandInterceptor
{
    private const int Seconds = 5;

    public override ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
        DbCommand command,
        CommandEventData eventData,
        InterceptionResult<DbDataReader> result,
        CancellationToken cancellationToken = default)
    {
        if (eventData.CommandSource == CommandSource.LinqQuery && request.HttpContext?.Items.TryAdd(this, null) is true)
        {
            command.CommandTimeout = Seconds;
        }

        return new(result);
    }
}
