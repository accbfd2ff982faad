using System.CommandLine;
using System.Data.Common;
using Steelyard.Judgments;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Accounts;

/// <summary>It writes straight to Judgments' database, so it needs no key, and works while Steelyard runs.</summary>
internal sealed class ResetPasswordCommand : Command
{
    private readonly Argument<string> _email = new("email") { Description = "The organiser's address" };

    private readonly Option<string> _data = new("--data")
    {
        Description = "The folder that holds the databases [default: steelyard-data]",
        HelpName = "DIR",
    };

    public ResetPasswordCommand()
        : base("reset-password", "Print a link with which an organiser sets a new password.")
    {
        Add(_email);
        Add(_data);
        SetAction((line, cancel) => ServiceHost.ReportStartupFaultsAsync(() => PrintLinkAsync(line, cancel)));
    }

    private async Task PrintLinkAsync(ParseResult line, CancellationToken cancel)
    {
        var builder = ServiceHost.CreateBuilder(line.GetValue(_data) is { } data ? [$"--STEELYARD_DATA={data}"] : []);
        var folder = Path.GetFullPath(Settings.From(builder.Configuration).DataFolder);
        if (string.IsNullOrEmpty(builder.Configuration["STEELYARD_JUDGMENTS_DATABASE"])
            && !File.Exists(Path.Combine(folder, "judgments.db")))
        {
            throw new StartupException($"There is no data in {folder}. Use --data, or STEELYARD_JUDGMENTS_DATABASE.");
        }

        builder.AddJudgments();
        await using var app = builder.Build();
        await using var scope = app.Services.CreateAsyncScope();
        try
        {
            var email = line.GetRequiredValue(_email);
            var link = await scope.ServiceProvider.GetRequiredService<MakeResetLink>()(
                email, new Uri("http://127.0.0.1:8080"), cancel);
            Console.WriteLine(link ?? throw new StartupException($"No organiser has the address {email}."));
            await Console.Error.WriteLineAsync("Give the organiser this link. It works once, within an hour.");
        }
        catch (Exception fault) when ((fault as DbException ?? fault.InnerException as DbException) is { } cause)
        {
            throw new StartupException($"The judgments database cannot be opened: {cause.Message}");
        }
    }
}
