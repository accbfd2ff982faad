using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Accounts;

/// <summary>
/// There is no default password: until an organiser exists, each start prints a link that creates one.
/// </summary>
internal sealed class FirstRun(IServiceScopeFactory scopes, IServer server, Links links, TextWriter console)
    : LifecycleService
{
    public override async Task StartedAsync(CancellationToken cancellationToken)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgmentsDb>();
        if (await db.Organisers.AnyAsync(cancellationToken))
        {
            return;
        }

        var token = Tokens.New();
        db.SetupTokens.Add(new SetupToken { Hash = Tokens.Hash(token) });
        await db.WriteAsync(cancellationToken);
        var link = links.To("/setup", token, server.LocalAddress());
        await console.WriteLineAsync($"Create the first organiser (the link works once):\n  {link}\n");
    }
}
