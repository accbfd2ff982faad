using System.Globalization;
using Microsoft.EntityFrameworkCore;
using MimeKit;
using Steelyard.Contracts;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Mail;

/// <summary>Words a letter and makes its link. Mails are plain text, so nobody's words can become markup.</summary>
internal sealed class LetterWriter(
    JudgmentsDb db, Roster roster, AccountLinks accounts, MailSettings settings, TimeProvider clock)
{
    /// <returns>Null if there is no longer a reason to send it.</returns>
    public async Task<MimeMessage?> WriteAsync(Letter letter, CancellationToken cancel) => letter.Kind switch
    {
        LetterKind.OrganiserInvitation when await db.Organisers.AnyAsync(o => o.Email == letter.Email, cancel) => null,
        LetterKind.OrganiserInvitation => Message(
            new("", letter.Email!),
            "You are invited to organise surveys in Steelyard",
            "Create your account with this address, within seven days:",
            (await accounts.MakeAsync(AccountPurpose.Invitation, letter.Email, null, cancel)).Link),
        LetterKind.PasswordReset => Message(
            new("", letter.Email!),
            "Set a new password for Steelyard",
            "Set a new password here, within an hour:",
            (await accounts.MakeAsync(AccountPurpose.Reset, letter.Email, null, cancel)).Link,
            "If you did not ask for this, you need do nothing. Your password stays as it is."),
        _ => await db.WriteAsync(() => ToExpertAsync(letter, cancel), cancel),
    };

    private async Task<MimeMessage?> ToExpertAsync(Letter letter, CancellationToken cancel)
    {
        // Under the lock, a link cannot be revoked between this check and the making of a new one.
        var expert = await db.LockExpertAsync(letter.ExpertId!.Value, cancel);
        var survey = await db.SurveyAsync(expert.SurveyId, cancel);
        var (isFirst, snapshot) = (expert.MailedAt is null, new SurveySnapshot(survey));
        if (!await db.Letters.AnyAsync(queued => queued.Id == letter.Id, cancel)
            || survey.StateAt(clock.Now()) != SurveyState.Open
            || await db.UnfinishedAsync(db.Experts.Where(e => e.Id == expert.Id), snapshot, cancel) is [])
        {
            return null;
        }

        var name = survey.IsAnonymous || expert.Name == expert.Email ? "" : expert.Name;
        var suggested = snapshot.SuggestedFor(snapshot.RemitOf(expert));
        var task = snapshot.Plan.Ratings > 0
            ? $"You answer about {suggested} short questions."
            : $"You compare two things at a time, about {suggested} times.";
        return Message(
            new(name, expert.Email!),
            $"{(isFirst ? "Your view is wanted" : "Reminder")}: {survey.Title}",
            name is "" ? "Hello," : $"Hello {name},",
            letter.Note,
            $"{(isFirst ? "You are asked" : "There is still time")} to give your view on: {survey.Title}",
            survey.Description,
            $"{task} You can stop and come back.{Deadline(survey)}",
            roster.Link(expert).Link,
            "The link is yours alone, so please do not pass it on. You need no account.");
    }

    private static string Deadline(Survey survey) => survey.Deadline is { } at
        ? string.Create(CultureInfo.InvariantCulture, $" The survey closes on {at:d MMMM yyyy 'at' HH:mm} UTC.")
        : "";

    private MimeMessage Message(MailboxAddress to, string subject, params string?[] paragraphs)
    {
        var body = new TextPart("plain") { Text = string.Join("\n\n", paragraphs.OfType<string>()) + "\n" };
        var message = new MimeMessage([settings.Sender()], [to], subject, body);
        message.Headers.Add(HeaderId.AutoSubmitted, "auto-generated");
        return message;
    }
}
