using System.Data.Common;
using MassTransit;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Steelyard.Serve;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceTests.Harness;

/// <summary>SQLite and the in-memory bus, hosted inside the tests so that they can reach that bus.</summary>
public sealed class OneProcessInstallation(Action<WebApplicationBuilder>? extend = null) : Installation
{
    private readonly DirectoryInfo _data = Directory.CreateTempSubdirectory("steelyard-data-");
    private WebApplication? _app;

    public IServiceProvider Services => _app!.Services;

    public override IBus Bus => Services.GetRequiredService<IBus>();

    public override string Output => Services.GetRequiredService<TextWriter>().ToString()!;

    public override async Task StartAsync()
    {
        if (_app is not null)
        {
            return;
        }

        var builder = ServiceHost.CreateBuilder(
            [$"--urls={Address}", $"--STEELYARD_DATA={_data}", .. CommonSettings.Select(s => $"--{s.Key}={s.Value}")]);
        builder.Services.AddSingleton<TextWriter>(new StringWriter());
        extend?.Invoke(builder);
        _app = OneProcess.Build(builder);
        await _app.StartAsync();
    }

    public override async Task StopAsync(params string[] services)
    {
        if (_app is not null)
        {
            await _app.StopAsync();
            await _app.DisposeAsync();
            _app = null;
        }
    }

    public override Task DropDatabaseAsync(string service)
    {
        using var pooled = (SqliteConnection)Connect(service);
        SqliteConnection.ClearPool(pooled);
        Array.ForEach(_data.GetFiles($"{service}.db*"), file => file.Delete());
        return Task.CompletedTask;
    }

    public override async Task RemoveAsync()
    {
        await StopAsync();
        _data.Delete(recursive: true);
    }

    protected override DbConnection Connect(string service) =>
        new SqliteConnection($"Data Source={Path.Combine(_data.FullName, service)}.db");
}
