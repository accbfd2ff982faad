using System.ComponentModel;
using System.Diagnostics;

namespace Steelyard.Serve;

internal static class Browser
{
    /// <summary>Opens the one that BROWSER names, or else the system's own. Steelyard runs on without either.</summary>
    public static void Open(string link)
    {
        var start = Environment.GetEnvironmentVariable("BROWSER") is { Length: > 0 } named
            ? new ProcessStartInfo(named, [link])
            : new ProcessStartInfo(link) { UseShellExecute = true };
        try
        {
            Process.Start(start)?.Dispose();
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine("No browser could be started. Open the link above in one yourself.");
        }
    }
}
