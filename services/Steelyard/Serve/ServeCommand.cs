using System.CommandLine;
using Microsoft.AspNetCore.Hosting.Server;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Serve;

internal sealed class ServeCommand : Command
{
    private const string AdminKey = "STEELYARD_ADMIN_KEY";

    private readonly Option<string> _urls = new("--urls")
    {
        Description = "Where to listen",
        HelpName = "URL",
        DefaultValueFactory = _ => "http://127.0.0.1:8080",
    };

    private readonly Option<bool> _open =
        new("--open") { Description = "Open Steelyard in a browser once it is ready" };

    private readonly Option<bool> _demo = new("--demo")
    {
        Description = "Add a survey that simulated experts answer over about a minute",
    };

    public ServeCommand()
        : base("serve", "Run the whole of Steelyard in this process.")
    {
        Array.ForEach<Option>([_urls, DataOption.Folder, _demo, _open], Add);
        SetAction((line, _) => ServiceHost.ReportStartupFaultsAsync(() => ServeAsync(line)));
    }

    private async Task ServeAsync(ParseResult line)
    {
        List<string> settings = [$"--urls={line.GetValue(_urls)}", .. DataOption.SettingIn(line)];

        // The demo is a client of the API like any other, so it needs a key. This one ends with the process.
        if (line.GetValue(_demo) && string.IsNullOrEmpty(Environment.GetEnvironmentVariable(AdminKey)))
        {
            settings.Add($"--{AdminKey}={Tokens.New()}");
        }

        // SQLite's queries block their threads. With one thread a core, two long ones would stop every request.
        ThreadPool.SetMinThreads(Environment.ProcessorCount + 2, completionPortThreads: 1);

        await using var app = OneProcess.Build(ServiceHost.CreateBuilder([.. settings]));
        await app.StartOrExplainAsync();

        var address = app.Services.GetRequiredService<IServer>().LocalAddress();
        var data = Path.GetFullPath(app.Services.GetRequiredService<Settings>().DataFolder);
        Console.WriteLine($"Steelyard is running at {address} with its data in {data}. Ctrl-C stops it.\n");

        if (line.GetValue(_open))
        {
            var home = app.Services.GetRequiredService<Settings>().PublicUrl ?? address;
            Browser.Open(app.Services.GetRequiredService<SetupLink>().Link ?? home.AbsoluteUri);
        }

        var demo = line.GetValue(_demo)
            ? Demo.RunAsync(address, app.Configuration[AdminKey]!, app.Lifetime.ApplicationStopping)
            : Task.CompletedTask;
        await app.WaitForShutdownAsync();
        await demo;
    }
}
