using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Integration;

/// <summary>What came of a command, so that sending it again changes nothing.</summary>
/// <param name="Id">The command's.</param>
/// <param name="Fingerprint">Tells a repeat from another command with the same id.</param>
/// <param name="Reply">A CommandAccepted or a CommandRejected, as JSON.</param>
internal sealed record Receipt(Guid Id, string Fingerprint, bool IsAccepted, string Reply, DateTime CreatedAt);

internal sealed class ReceiptSweeper(
    IServiceScopeFactory scopes, Settings settings, TimeProvider clock, ILogger<ReceiptSweeper> logger)
    : RepeatingService(logger)
{
    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgmentsDb>();
        var cutOff = clock.Now().AddDays(-settings.ReceiptDays);
        var expired = db.Receipts.Where(receipt => receipt.CreatedAt < cutOff);
        await db.WriteAsync(() => expired.ExecuteDeleteAsync(cancel), cancel);
        await Task.Delay(TimeSpan.FromMinutes(10), clock, cancel);
    }
}
