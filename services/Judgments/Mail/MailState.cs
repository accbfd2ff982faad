using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Mail;

/// <summary>
/// How things stand with the mail server. It is one row, so that all replicas keep one pace together.
/// </summary>
internal sealed class MailState
{
    public int Id { get; init; } = 1;

    /// <summary>When the minute began whose letters <see cref="Sent"/> counts.</summary>
    public DateTime? CountedFrom { get; init; }

    public int Sent { get; init; }

    /// <summary>No letter is tried before this.</summary>
    public DateTime? PausedUntil { get; init; }

    /// <summary>Why no mail goes. It stays until one has.</summary>
    public string? Fault { get; init; }

    /// <summary>The row, if a letter may go now.</summary>
    public static IQueryable<MailState> WithRoom(JudgmentsDb db, DateTime now, int mostAMinute)
    {
        var lastMinute = now.AddMinutes(-1);
        return db.MailStates.Where(state => (state.PausedUntil == null || state.PausedUntil <= now)
            && (state.CountedFrom == null || state.CountedFrom <= lastMinute || state.Sent < mostAMinute));
    }

    /// <summary>Counts a letter, if one may go now. Like the others, it runs within the caller's transaction.</summary>
    public static async Task<bool> TryCountAsync(
        JudgmentsDb db, DateTime now, int mostAMinute, CancellationToken cancel)
    {
        var lastMinute = now.AddMinutes(-1);
        var counted = await WithRoom(db, now, mostAMinute).ExecuteUpdateAsync(
            set => set.SetProperty(s => s.Sent, s => s.CountedFrom > lastMinute ? s.Sent + 1 : 1)
                .SetProperty(s => s.CountedFrom, s => s.CountedFrom > lastMinute ? s.CountedFrom : now),
            cancel);
        return counted > 0;
    }

    /// <param name="fault">Null once the mail server has taken a letter again.</param>
    public static Task<int> SetAsync(JudgmentsDb db, string? fault, DateTime? pausedUntil, CancellationToken cancel) =>
        db.MailStates.ExecuteUpdateAsync(
            set => set.SetProperty(s => s.Fault, fault).SetProperty(s => s.PausedUntil, pausedUntil), cancel);

    public static Task<int> ResumeAsync(JudgmentsDb db, CancellationToken cancel) =>
        db.MailStates.ExecuteUpdateAsync(set => set.SetProperty(s => s.PausedUntil, (DateTime?)null), cancel);
}
