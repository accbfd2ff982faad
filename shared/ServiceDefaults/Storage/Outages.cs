using System.Data.Common;
using System.Net.Sockets;

namespace Steelyard.ServiceDefaults.Storage;

public static class Outages
{
    private const int NoSpaceOnUnix = 28;
    private const int NoSpaceOnWindows = unchecked((int)0x80070070);

    /// <summary>The failure of a database or a disk that lies behind a fault, however deeply it is wrapped.</summary>
    public static Exception? CauseOf(Exception? fault) => fault switch
    {
        null => null,
        DbException or SocketException or IOException { HResult: NoSpaceOnUnix or NoSpaceOnWindows } => fault,
        _ => CauseOf(fault.InnerException),
    };
}
