using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Text.RegularExpressions;
using MimeKit;
using SmtpServer;
using SmtpServer.ComponentModel;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Steelyard.ServiceTests.Harness;

/// <summary>A real SMTP server on loopback. It refuses addresses that begin with "unknown".</summary>
public sealed class Mailbox : MessageStore
{
    private readonly ConcurrentQueue<(string To, MimeMessage Message)> _received = [];

    public static Mailbox Shared { get; } = new Mailbox().Start();

    public int Port { get; } = Child.FreePort();

    /// <summary>While this is set, every mail gets it.</summary>
    public SmtpResponse? Refusal { get; set; }

    public int Count => _received.Count;

    public Dictionary<string, string> SettingsFor(Uri address) => new()
    {
        ["STEELYARD_SMTP_HOST"] = "127.0.0.1",
        ["STEELYARD_SMTP_PORT"] = $"{Port}",
        ["STEELYARD_SMTP_SECURITY"] = "none",
        ["STEELYARD_SMTP_FROM"] = "Steelyard <surveys@example.org>",
        ["STEELYARD_SMTP_PER_MINUTE"] = "10000",
        ["STEELYARD_PUBLIC_URL"] = $"{address}",
    };

    public static string NewAddress(string prefix = "person") => $"{prefix}-{Guid.NewGuid():N}@example.org";

    public static string LinkIn(MimeMessage message) => Regex.Match(message.TextBody!, @"http://\S+#\S+").Value;

    public Mailbox Start()
    {
        var services = new ServiceProvider();
        services.Add(this);
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, Port)));
        _ = new SmtpServer.SmtpServer(options.Build(), services).StartAsync(CancellationToken.None);
        return this;
    }

    public List<MimeMessage> To(string address) => [.. _received.Where(m => m.To == address).Select(m => m.Message)];

    /// <summary>Waits until an address has had just so many mails, and gives the last.</summary>
    public async Task<MimeMessage> ReceiveAsync(string address, int count = 1)
    {
        await Eventually.HoldsAsync(() => Task.Run(() => Assert.Equal(count, To(address).Count)));
        return To(address)[^1];
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken)
    {
        var to = Assert.Single(transaction.To);
        if (Refusal is not null || to.User.StartsWith("unknown", StringComparison.Ordinal))
        {
            return Refusal ?? SmtpResponse.MailboxUnavailable;
        }

        var message = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        _received.Enqueue(($"{to.User}@{to.Host}", message));
        return SmtpResponse.Ok;
    }
}
