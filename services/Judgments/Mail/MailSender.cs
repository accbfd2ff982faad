using MailKit.Net.Smtp;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Mail;

/// <summary>
/// Sends the letters that are due, each at least once, at the operator's pace. While the mail server takes none they
/// all wait, however long. One that it turns down for now is tried for about 17 hours, and then given up.
/// </summary>
internal sealed partial class MailSender(
    IServiceScopeFactory scopes, MailSettings settings, TimeProvider clock, ILogger<MailSender> logger)
    : RepeatingService(logger)
{
    private const int MostAttempts = 10;

    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);
    private static readonly DateTime Never = new(9999, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private bool _hasResumed;
    private string? _logged;

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await Task.Delay(PollInterval, clock, cancel);
        await using var scope = scopes.CreateAsyncScope();
        var (db, now) = (scope.ServiceProvider.GetRequiredService<JudgmentsDb>(), clock.Now());
        if (!_hasResumed)
        {
            // A start usually follows the mending of a setting.
            await db.WriteAsync(() => MailState.ResumeAsync(db, cancel), cancel);
            _hasResumed = true;
        }

        // Somebody is waiting for a letter about their account, so it goes ahead of a thousand invitations.
        var room = MailState.WithRoom(db, now, settings.MostAMinute());
        var due = await db.Letters.AsNoTracking()
            .Where(letter => letter.DueAt <= now && room.Any())
            .OrderBy(letter => letter.ExpertId != null)
            .ThenBy(letter => letter.DueAt)
            .Take(50)
            .ToListAsync(cancel);

        // Looking for revoked certificates would call a third party.
        using var smtp = new SmtpClient { Timeout = 30_000, CheckCertificateRevocation = false };
        if (due is [] || !await ConnectAsync(smtp, db, cancel))
        {
            return;
        }

        foreach (var letter in due.TakeWhile(_ => smtp.IsConnected))
        {
            db.ChangeTracker.Clear();
            if (await db.WriteAsync(() => ClaimAsync(db, letter, cancel), cancel))
            {
                await SendAsync(smtp, scope.ServiceProvider.GetRequiredService<LetterWriter>(), db, letter, cancel);
            }
        }

        await smtp.DisconnectAsync(quit: true, cancel);
    }

    private static IQueryable<Letter> RowOf(JudgmentsDb db, Letter letter) => db.Letters.Where(l => l.Id == letter.Id);

    private async Task<bool> ConnectAsync(SmtpClient smtp, JudgmentsDb db, CancellationToken cancel)
    {
        try
        {
            var (port, security) = settings.Connection();
            await smtp.ConnectAsync(settings.Host!, port, security, cancel);
            if (!string.IsNullOrEmpty(settings.User))
            {
                await smtp.AuthenticateAsync(settings.User, settings.Password ?? "", cancel);
            }

            return true;
        }
        catch (Exception cause) when (MailFault.Of(cause, isConnecting: true) is { } fault)
        {
            // No address has been named yet, so the log can have the cause in its own words.
            Log($"{fault.Reason} {cause.Message}");
            await db.WriteAsync(() => MailState.SetAsync(db, fault.Reason, clock.Now() + fault.Pause, cancel), cancel);
            return false;
        }
    }

    /// <summary>Puts the letter off until its next attempt, which also keeps other replicas from it.</summary>
    private async Task<bool> ClaimAsync(JudgmentsDb db, Letter letter, CancellationToken cancel)
    {
        var now = clock.Now();
        var next = now.AddMinutes(2 << Math.Min(letter.Attempts, MostAttempts));
        var unclaimed = RowOf(db, letter).Where(l => l.DueAt <= now);
        return await unclaimed.AnyAsync(cancel)
            && await MailState.TryCountAsync(db, now, settings.MostAMinute(), cancel)
            && await unclaimed.ExecuteUpdateAsync(
                set => set.SetProperty(l => l.DueAt, next).SetProperty(l => l.Attempts, letter.Attempts + 1),
                cancel) > 0;
    }

    private async Task SendAsync(
        SmtpClient smtp, LetterWriter writer, JudgmentsDb db, Letter letter, CancellationToken cancel)
    {
        try
        {
            if (await writer.WriteAsync(letter, cancel) is not { } message)
            {
                await db.WriteAsync(() => RowOf(db, letter).ExecuteDeleteAsync(cancel), cancel);
                return;
            }

            await smtp.SendAsync(message, cancel);
        }
        catch (Exception cause) when (MailFault.Of(cause, isConnecting: false) is { } fault)
        {
            Log(fault.Reason);
            await db.WriteAsync(() => fault.Pause is null ? PutOffAsync(fault) : PauseAsync(fault), cancel);
            return;
        }

        _logged = null;
        await db.WriteAsync(() => RecordAsync(sentAt: clock.Now(), fault: null, isDone: true), cancel);

        // It was not this letter's fault, so it loses no attempt. It goes last, in case it is the cause after all.
        async Task<int> PauseAsync(MailFault fault)
        {
            var now = clock.Now();
            await MailState.SetAsync(db, fault.Reason, now + fault.Pause, cancel);
            return await RowOf(db, letter).ExecuteUpdateAsync(
                set => set.SetProperty(l => l.DueAt, now).SetProperty(l => l.Attempts, letter.Attempts), cancel);
        }

        async Task<int> PutOffAsync(MailFault fault)
        {
            var isGivenUp = fault.IsFinal || letter.Attempts + 1 >= MostAttempts;
            await RecordAsync(sentAt: null, fault.Reason, isDone: isGivenUp && letter.ExpertId is null);
            return await RowOf(db, letter).Where(_ => isGivenUp).ExecuteUpdateAsync(
                set => set.SetProperty(l => l.Kind, LetterKind.GivenUp).SetProperty(l => l.DueAt, Never), cancel);
        }

        // The server has dealt with a letter on its merits, so whatever held up all mail is over.
        async Task<int> RecordAsync(DateTime? sentAt, string? fault, bool isDone)
        {
            await db.Experts.Where(e => e.Id == letter.ExpertId && e.Email != null).ExecuteUpdateAsync(
                set => set.SetProperty(e => e.MailedAt, e => sentAt ?? e.MailedAt).SetProperty(e => e.MailFault, fault),
                cancel);
            await MailState.SetAsync(db, fault: null, pausedUntil: null, cancel);
            await db.Letters.Where(l => l.ExpertId == letter.ExpertId && l.Kind == LetterKind.GivenUp)
                .ExecuteDeleteAsync(cancel);
            return isDone ? await RowOf(db, letter).ExecuteDeleteAsync(cancel) : 0;
        }
    }

    /// <summary>The same fault is logged once, however often it is met.</summary>
    private void Log(string fault)
    {
        if (Interlocked.Exchange(ref _logged, fault) != fault)
        {
            LogNotSent(logger, fault);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A letter did not go. {Fault}")]
    private static partial void LogNotSent(ILogger logger, string fault);
}
