using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Accounts;

/// <summary>
/// There is no default password: until an organiser exists, each start prints a link that creates one.
/// </summary>
internal sealed class FirstRun(IServiceScopeFactory scopes, IServer server, TextWriter console, SetupLink setup)
    : LifecycleService
{
    public override async Task StartedAsync(CancellationToken cancellationToken)
    {
        await using var scope = scopes.CreateAsyncScope();
        if (!await scope.ServiceProvider.GetRequiredService<JudgmentsDb>().Organisers.AnyAsync(cancellationToken))
        {
            var (_, link) = await scope.ServiceProvider.GetRequiredService<AccountLinks>()
                .MakeAsync(AccountPurpose.Setup, email: null, server.LocalAddress(), cancellationToken);
            setup.Link = link;
            await console.WriteLineAsync($"Create the first organiser (the link works once):\n  {link}\n");
        }
    }
}
