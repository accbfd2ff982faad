using MailKit.Net.Smtp;
using Steelyard.Judgments.Mail;
using static MailKit.Net.Smtp.SmtpErrorCode;

namespace Steelyard.UnitTests.Services;

public class MailFaultTests
{
    [Theory]
    [InlineData(MessageNotAccepted, 550, "5.4.5 Daily user sending limit exceeded.", "all wait")]
    [InlineData(RecipientNotAccepted, 550, "5.4.5 Come back tomorrow", "all wait")]
    [InlineData(MessageNotAccepted, 554, "5.2.0 SubmissionQuotaExceededException", "all wait")]
    [InlineData(MessageNotAccepted, 454, "Throttling failure", "all wait")]
    [InlineData(RecipientNotAccepted, 530, "5.7.0 Authentication required", "all wait")]
    [InlineData(RecipientNotAccepted, 421, "4.7.0 Try again later", "all wait")]
    [InlineData(SenderNotAccepted, 553, "5.7.1 Not your address", "all wait")]
    [InlineData(RecipientNotAccepted, 450, "4.2.0 Greylisted", "it waits")]
    [InlineData(MessageNotAccepted, 452, "4.2.2 The mailbox is over quota", "it waits")]
    [InlineData(MessageNotAccepted, 552, "Over quota", "given up")]
    [InlineData(RecipientNotAccepted, 550, "Mailbox quota exceeded", "given up")]
    [InlineData(RecipientNotAccepted, 550, "5.1.1 No such user", "given up")]
    public void A_refusal_concerns_one_letter_or_all(SmtpErrorCode stage, int status, string words, string expected)
    {
        var refusal = new SmtpCommandException(stage, (SmtpStatusCode)status, $"{words} <someone@example.org>");

        var fault = MailFault.Of(refusal, isConnecting: false)!;

        Assert.Equal(expected, fault.Pause is not null ? "all wait" : fault.IsFinal ? "given up" : "it waits");
        Assert.Contains($"code {status}", fault.Reason);
        Assert.DoesNotContain("someone", fault.Reason);
    }
}
