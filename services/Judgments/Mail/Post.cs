using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Mail;

/// <summary>Queues letters in the caller's transaction, so that no request waits on the mail server.</summary>
internal sealed class Post(JudgmentsDb db, MailSettings settings, TimeProvider clock)
{
    public bool IsAvailable => settings.IsSet;

    public void Queue(Letter letter, TimeSpan after = default) =>
        db.Letters.Add(letter with { DueAt = clock.Now() + after });

    /// <summary>
    /// Tries again at once to mail those of some experts whose last mail did not go, or is still waiting.
    /// </summary>
    /// <returns>How many they are.</returns>
    public async Task<int> RetryAsync(IQueryable<Expert> experts, CancellationToken cancel)
    {
        var letters = db.Letters.Where(letter => letter.Kind != LetterKind.LaterReminder);
        var failed = experts.Where(expert => expert.MailFault != null);

        // Experts are locked first, then the state of the mail, then letters, as the sender does.
        await failed.ExecuteUpdateAsync(set => set.SetProperty(e => e.MailFault, e => e.MailFault), cancel);
        await MailState.ResumeAsync(db, cancel);

        // Release 0.1.0 kept no letter that it gave up.
        var bare = failed.Where(expert => !letters.Any(letter => letter.ExpertId == expert.Id));
        var unlettered = await bare.Select(expert => expert.Id).ToListAsync(cancel);
        unlettered.ForEach(id => Queue(new Letter { Kind = LetterKind.Invitation, ExpertId = id }));

        var now = clock.Now();
        await letters.Where(letter => failed.Any(expert => expert.Id == letter.ExpertId)).ExecuteUpdateAsync(
            set => set.SetProperty(l => l.Kind, LetterKind.Invitation).SetProperty(l => l.Attempts, 0)
                .SetProperty(l => l.DueAt, now),
            cancel);
        await failed.ExecuteUpdateAsync(set => set.SetProperty(expert => expert.MailFault, (string?)null), cancel);
        return unlettered.Count + await experts.CountAsync(e => letters.Any(l => l.ExpertId == e.Id), cancel);
    }
}
