using System.Net.Sockets;
using System.Text.RegularExpressions;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace Steelyard.Judgments.Mail;

/// <summary>What a failure to send means: for one letter, or for all of them.</summary>
/// <param name="Reason">
/// For the organiser. The server's own words often repeat the address, which an anonymous survey must not show.
/// </param>
/// <param name="Pause">How long all letters should wait. Null if only this one is concerned.</param>
/// <param name="IsFinal">Whether this letter would be refused again.</param>
internal sealed partial record MailFault(string Reason, TimeSpan? Pause = null, bool IsFinal = false)
{
    private static readonly TimeSpan WhileAway = TimeSpan.FromSeconds(10);

    // Trying more often can prolong a provider's block, or lock the account.
    private static readonly TimeSpan AfterRefusal = TimeSpan.FromMinutes(10);

    /// <returns>Null if it has nothing to do with mail.</returns>
    public static MailFault? Of(Exception fault, bool isConnecting) => fault switch
    {
        AuthenticationException => new(
            "The mail server turned down Steelyard's user name or password. The operator must mend them.",
            AfterRefusal),
        ServiceNotAuthenticatedException
            or SmtpCommandException { StatusCode: SmtpStatusCode.AuthenticationRequired } =>
            new("The mail server wants Steelyard to sign in (code 530). The operator must set that up.", AfterRefusal),
        SmtpCommandException refusal when !isConnecting => Of(refusal),
        NotSupportedException or FormatException when !isConnecting =>
            new("The mail server cannot take this address.", IsFinal: true),
        SslHandshakeException or NotSupportedException =>
            new("No secure connection to the mail server can be made. The operator must look into it.", WhileAway),
        SocketException or IOException or ProtocolException or CommandException or TimeoutException
            or ServiceNotConnectedException => new("The mail server cannot be reached.", WhileAway),
        _ => null,
    };

    private static MailFault Of(SmtpCommandException refusal)
    {
        var (status, detail) = ((int)refusal.StatusCode, Detail().Match(refusal.Message).Groups[1].Value);
        var code = $"code {status} {(detail is "" ? "" : $"{status / 100}.{detail}")}".TrimEnd();

        // A mailbox that is full, or a letter that is too large, is spoken of in the same words as a sender's quota.
        var isOwn = detail is "2.2" or "2.3" or "3.4" || status == 552;
        var isAboutRecipient = refusal.ErrorCode == SmtpErrorCode.RecipientNotAccepted;
        return refusal switch
        {
            _ when detail == "4.5" || (!isOwn && !isAboutRecipient && Quota().IsMatch(refusal.Message)) =>
                new($"The mail server's limit on sending has been reached ({code}).", AfterRefusal),
            { StatusCode: SmtpStatusCode.ServiceNotAvailable } =>
                new($"The mail server is not taking mail just now ({code}).", TimeSpan.FromMinutes(1)),
            { ErrorCode: SmtpErrorCode.SenderNotAccepted } when !isOwn =>
                new($"The mail server turned down the sender ({code}). The operator must look into it.", AfterRefusal),
            _ => new($"The mail server refused it, with {code}.", IsFinal: status >= 500),
        };
    }

    // An enhanced status code, such as 5.4.5, less its class.
    [GeneratedRegex(@"^[45]\.(\d{1,3}\.\d{1,3})\b")]
    private static partial Regex Detail();

    [GeneratedRegex(@"quota|throttl|too many|(rate|sending|daily|hourly) limit", RegexOptions.IgnoreCase)]
    private static partial Regex Quota();
}
