using System.CommandLine;

namespace Steelyard;

/// <summary>For every command that works on an installation's own data.</summary>
internal static class DataOption
{
    public static Option<string> Folder { get; } = new("--data")
    {
        Description = "The folder that holds the databases [default: steelyard-data]",
        HelpName = "DIR",
    };

    /// <summary>As arguments for a host, which then override the environment.</summary>
    public static string[] SettingIn(ParseResult line) =>
        line.GetValue(Folder) is { } folder ? [$"--STEELYARD_DATA={folder}"] : [];
}
