using System.CommandLine;
using System.Data.Common;
using Steelyard.Judgments;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Accounts;

/// <summary>They write straight to Judgments' database, so they need no key, and work while Steelyard runs.</summary>
internal static class AccountCommands
{
    private static readonly Argument<string> Email = new("email") { Description = "The organiser's address" };

    private static readonly Option<string> HandTo = new("--hand-to")
    {
        Description = "The organiser who takes over the surveys that they own",
        HelpName = "EMAIL",
    };

    public static Command ResetPassword() => Acting(
        new("reset-password", "Print a link with which an organiser sets a new password.") { Email },
        async (services, line, cancel) =>
        {
            var email = line.GetRequiredValue(Email);
            var link = await services.GetRequiredService<MakeResetLink>()(email, new("http://127.0.0.1:8080"), cancel);
            Console.WriteLine(link ?? throw new BadHttpRequestException($"No organiser has the address {email}."));
            await Console.Error.WriteLineAsync("Give the organiser this link. It works once, within an hour.");
        });

    public static Command RemoveOrganiser() => Acting(
        new("remove-organiser", "Remove an organiser, with their sessions and keys.") { Email, HandTo },
        async (services, line, cancel) =>
        {
            var (email, handTo) = (line.GetRequiredValue(Email), line.GetValue(HandTo));
            var handed = await services.GetRequiredService<RemoveOrganiser>()(email, handTo, cancel);
            Console.WriteLine($"Removed {email}.{(handed > 0 ? $" Surveys handed to {handTo}: {handed}." : "")}");
        });

    private static Command Acting(Command command, Func<IServiceProvider, ParseResult, CancellationToken, Task> action)
    {
        command.Add(DataOption.Folder);
        command.SetAction(async (line, cancel) =>
        {
            try
            {
                await using var app = BuildHost(line);
                await using var scope = app.Services.CreateAsyncScope();
                await action(scope.ServiceProvider, line, cancel);
                return 0;
            }
            catch (Exception fault) when (CauseOf(fault) is { } cause)
            {
                await Console.Error.WriteLineAsync($"steelyard: {cause}");
                return ExitCode.BadInput;
            }
        });
        return command;
    }

    private static string? CauseOf(Exception fault) => fault switch
    {
        DbException => $"The judgments database cannot be opened: {fault.Message}",
        { InnerException: DbException inner } => CauseOf(inner),
        BadHttpRequestException or StartupException or IOException or UnauthorizedAccessException => fault.Message,
        _ => null,
    };

    private static WebApplication BuildHost(ParseResult line)
    {
        var builder = ServiceHost.CreateBuilder(DataOption.SettingIn(line));
        var folder = Path.GetFullPath(Settings.From(builder.Configuration).DataFolder);
        if (string.IsNullOrEmpty(builder.Configuration["STEELYARD_JUDGMENTS_DATABASE"])
            && !File.Exists(Path.Combine(folder, "judgments.db")))
        {
            throw new StartupException($"There is no data in {folder}. Use --data, or STEELYARD_JUDGMENTS_DATABASE.");
        }

        builder.AddJudgments();
        return builder.Build();
    }
}
