using System.CommandLine;
using System.Data.Common;
using System.Net.Sockets;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Upkeep;

/// <summary>They find the databases and the broker by the same settings as the services do.</summary>
internal static class UpkeepCommands
{
    private const string Refill = "Ranking and Results will fill again from the log once they are started.";

    private static readonly Argument<FileInfo> Backup = new("file") { Description = "The backup" };

    private static readonly Option<bool> Replace = new("--replace") { Description = "Discard the data that is there" };

    private static readonly Option<bool> NoBroker = new("--no-broker")
    {
        Description = "This installation runs on PostgreSQL with the in-memory bus",
    };

    public static Command BackUp() => Acting(
        new("backup", "Write all that cannot be rebuilt to one file. Steelyard can go on running.") { Backup },
        async (stores, line) =>
        {
            await stores.BackUpAsync(line.GetRequiredValue(Backup).FullName);
            return $"Backed up to {line.GetRequiredValue(Backup).FullName}.";
        });

    public static Command Restore() => Acting(
        new("restore", "Go back to a backup. Stop Steelyard first.") { Backup, Replace, NoBroker },
        async (stores, line) =>
        {
            await stores.RestoreAsync(
                line.GetRequiredValue(Backup).FullName, line.GetValue(Replace), line.GetValue(NoBroker));
            return $"Restored. {Refill}";
        });

    public static Command Rebuild() => Acting(
        new("rebuild", "Empty Ranking and Results, so that they fill again from the log. Stop them first."),
        async (stores, _) =>
        {
            await stores.RebuildAsync();
            return $"Emptied. {Refill}";
        });

    private static Command Acting(Command command, Func<Stores, ParseResult, Task<string>> action)
    {
        command.Add(DataOption.Folder);
        command.SetAction(async (line, _) =>
        {
            var settings = new ConfigurationBuilder()
                .AddEnvironmentVariables()
                .AddCommandLine(DataOption.SettingIn(line));
            try
            {
                Console.WriteLine(await action(new Stores(settings.Build()), line));
                return 0;
            }
            catch (Exception fault) when (fault is UpkeepException or StartupException or DbException
                or IOException or UnauthorizedAccessException or SocketException)
            {
                await Console.Error.WriteLineAsync($"steelyard: {fault.Message}");
                return ExitCode.BadInput;
            }
        });
        return command;
    }
}
