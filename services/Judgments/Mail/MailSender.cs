using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Mail;

/// <summary>
/// Sends the letters that are due, each at least once. While the mail server is away they wait; a letter that it turns
/// down for now is tried again for about 17 hours, and one that it refuses is given up and shown to the organiser.
/// </summary>
internal sealed partial class MailSender(
    IServiceScopeFactory scopes, MailSettings settings, TimeProvider clock, ILogger<MailSender> logger)
    : RepeatingService(logger)
{
    private const int MostAttempts = 10;

    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan PauseWhileAway = TimeSpan.FromSeconds(10);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await Task.Delay(PollInterval, clock, cancel);
        await using var scope = scopes.CreateAsyncScope();
        var (db, now) = (scope.ServiceProvider.GetRequiredService<JudgmentsDb>(), clock.Now());

        // Somebody is waiting for a letter about their account, so it goes ahead of a thousand invitations.
        var due = await db.Letters.AsNoTracking()
            .Where(letter => letter.DueAt <= now)
            .OrderBy(letter => letter.ExpertId != null)
            .ThenBy(letter => letter.DueAt)
            .Take(50)
            .ToListAsync(cancel);
        if (due.Count == 0)
        {
            return;
        }

        using var smtp = await ConnectAsync(cancel);
        foreach (var letter in due.TakeWhile(_ => smtp.IsConnected))
        {
            db.ChangeTracker.Clear();
            if (await ClaimAsync(db, letter, cancel))
            {
                await SendAsync(smtp, scope.ServiceProvider.GetRequiredService<LetterWriter>(), db, letter, cancel);
            }
        }

        await smtp.DisconnectAsync(quit: true, cancel);
    }

    private async Task<SmtpClient> ConnectAsync(CancellationToken cancel)
    {
        // Looking for revoked certificates would call a third party.
        var smtp = new SmtpClient { Timeout = 30_000, CheckCertificateRevocation = false };
        try
        {
            var (port, security) = settings.Connection();
            await smtp.ConnectAsync(settings.Host!, port, security, cancel);
            if (!string.IsNullOrEmpty(settings.User))
            {
                await smtp.AuthenticateAsync(settings.User, settings.Password ?? "", cancel);
            }

            return smtp;
        }
        catch (Exception fault) when (fault is SocketException or IOException or ProtocolException or CommandException
            or AuthenticationException or SslHandshakeException or NotSupportedException or TimeoutException)
        {
            smtp.Dispose();
            await Task.Delay(PauseWhileAway, clock, cancel);
            throw;
        }
    }

    /// <summary>Puts the letter off until its next attempt, which also keeps other replicas from it.</summary>
    private async Task<bool> ClaimAsync(JudgmentsDb db, Letter letter, CancellationToken cancel)
    {
        var next = clock.Now().AddMinutes(2 << Math.Min(letter.Attempts, MostAttempts));
        var unclaimed = db.Letters.Where(l => l.Id == letter.Id && l.Attempts == letter.Attempts);
        var claimed = await db.WriteAsync(
            () => unclaimed.ExecuteUpdateAsync(
                set => set.SetProperty(l => l.DueAt, next).SetProperty(l => l.Attempts, letter.Attempts + 1), cancel),
            cancel);
        return claimed > 0;
    }

    private async Task SendAsync(
        SmtpClient smtp, LetterWriter writer, JudgmentsDb db, Letter letter, CancellationToken cancel)
    {
        var expert = db.Experts.Where(e => e.Id == letter.ExpertId && e.Email != null);
        try
        {
            if (await writer.WriteAsync(letter, cancel) is { } message)
            {
                await smtp.SendAsync(message, cancel);
                await RecordAsync(sentAt: clock.Now(), fault: null);
            }
        }
        catch (Exception fault) when (fault is SmtpCommandException or NotSupportedException or FormatException)
        {
            // The server's own words often repeat the address, which an anonymous survey must not show.
            var status = (int)((fault as SmtpCommandException)?.StatusCode ?? SmtpStatusCode.MailboxNameNotAllowed);
            LogRefused(logger, letter.Kind, status);
            await RecordAsync(sentAt: null, $"The mail server refused it, with code {status}.");
            if (status < 500 && letter.Attempts + 1 < MostAttempts)
            {
                return;
            }
        }

        await db.WriteAsync(() => db.Letters.Where(l => l.Id == letter.Id).ExecuteDeleteAsync(cancel), cancel);

        Task RecordAsync(DateTime? sentAt, string? fault) => db.WriteAsync(
            () => expert.ExecuteUpdateAsync(
                set => set.SetProperty(e => e.MailedAt, e => sentAt ?? e.MailedAt).SetProperty(e => e.MailFault, fault),
                cancel),
            cancel);
    }

    [LoggerMessage(LogLevel.Warning, "The mail server refused a letter ({Kind}), with code {Status}.")]
    private static partial void LogRefused(ILogger logger, LetterKind kind, int status);
}
