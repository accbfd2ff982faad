using MailKit.Security;
using MimeKit;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Mail;

/// <summary>The operator's SMTP server, if there is one.</summary>
internal sealed class MailSettings
{
    [ConfigurationKeyName("STEELYARD_SMTP_HOST")]
    public string? Host { get; init; }

    [ConfigurationKeyName("STEELYARD_SMTP_PORT")]
    public string? Port { get; init; }

    [ConfigurationKeyName("STEELYARD_SMTP_SECURITY")]
    public string? Security { get; init; }

    [ConfigurationKeyName("STEELYARD_SMTP_USER")]
    public string? User { get; init; }

    [ConfigurationKeyName("STEELYARD_SMTP_PASSWORD")]
    public string? Password { get; init; }

    [ConfigurationKeyName("STEELYARD_SMTP_FROM")]
    public string? From { get; init; }

    [ConfigurationKeyName("STEELYARD_SMTP_PER_MINUTE")]
    public string? PerMinute { get; init; }

    public bool IsSet => !string.IsNullOrEmpty(Host);

    /// <exception cref="StartupException">A setting is missing or malformed.</exception>
    public static MailSettings Read(IConfiguration configuration)
    {
        var mail = configuration.Get<MailSettings>() ?? new MailSettings();
        if (mail.IsSet)
        {
            _ = (mail.Connection(), mail.Sender(), mail.MostAMinute());

            // A link in a mail must not be built from a request, whose Host header anybody can choose.
            _ = Settings.From(configuration).PublicUrl
                ?? throw new StartupException("Set STEELYARD_PUBLIC_URL too: links in mails are built from it.");
        }

        return mail;
    }

    public (int Port, SecureSocketOptions Security) Connection()
    {
        var (usualPort, security) = Security switch
        {
            null or "" or "starttls" => (587, SecureSocketOptions.StartTls),
            "tls" => (465, SecureSocketOptions.SslOnConnect),
            "none" => (25, SecureSocketOptions.None),
            _ => throw new StartupException("STEELYARD_SMTP_SECURITY must be starttls, tls or none."),
        };
        return string.IsNullOrEmpty(Port) ? (usualPort, security)
            : ushort.TryParse(Port, out var port) && port > 0 ? (port, security)
            : throw new StartupException("STEELYARD_SMTP_PORT must be from 1 to 65535.");
    }

    public int MostAMinute() => string.IsNullOrEmpty(PerMinute) ? 60
        : int.TryParse(PerMinute, out var most) && most > 0 ? most
        : throw new StartupException("STEELYARD_SMTP_PER_MINUTE must be a whole number above 0.");

    public MailboxAddress Sender() => MailboxAddress.TryParse(From ?? "", out var sender) && sender.Domain is not ""
        ? sender
        : throw new StartupException("STEELYARD_SMTP_FROM must look like: Steelyard <surveys@example.org>.");
}
