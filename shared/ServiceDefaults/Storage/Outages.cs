using System.Data.Common;
using System.Net.Sockets;
using Microsoft.Data.Sqlite;

namespace Steelyard.ServiceDefaults.Storage;

public static class Outages
{
    private const int NoSpaceOnUnix = 28;
    private const int NoSpaceOnWindows = unchecked((int)0x80070070);
    private const int SqliteBusy = 5;
    private const int SqliteIoError = 10;
    private const int SqliteFull = 13;

    /// <summary>Whether the same work may succeed later, with no change to it.</summary>
    public static bool WillPass(Exception fault) => CauseOf(fault) switch
    {
        SqliteException sqlite => sqlite.SqliteErrorCode is SqliteBusy or SqliteIoError or SqliteFull,
        DbException database => database.IsTransient,
        var cause => cause is not null,
    };

    /// <summary>The failure of a database or a disk that lies behind a fault, however deeply it is wrapped.</summary>
    public static Exception? CauseOf(Exception? fault) => fault switch
    {
        null => null,
        DbException or SocketException or IOException { HResult: NoSpaceOnUnix or NoSpaceOnWindows } => fault,
        _ => CauseOf(fault.InnerException),
    };

    /// <summary>Whether the store is away or full, as opposed to having refused what it was given.</summary>
    internal static bool IsPassing(Exception fault) =>
        CauseOf(fault) is { } cause and not DbException { IsTransient: false } && !IsDeadlock(cause);

    private static bool IsDeadlock(Exception cause) => cause is DbException { SqlState: "40P01" };
}
