using System.Runtime.Serialization;
using MassTransit;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using RabbitMQ.Client.Exceptions;
using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.UnitTests.Services;

public class OutboxSenderTests
{
    private static readonly MessageRefusedException Refused = new(new IOException("Too large."));

    [Fact]
    public async Task Rows_that_fail_only_beside_a_refused_one_are_sent()
    {
        var tries = 0;

        var outcomes = await SendAsync(reason => ++tries <= 3 || reason == "bad" ? Refused : null, "a", "bad", "b");

        Assert.Equal(["sent", "refused", "sent"], outcomes);
    }

    [Fact]
    public async Task An_outage_that_follows_a_refusal_leaves_every_row_unconfirmed()
    {
        var tries = 0;

        var outcomes = await SendAsync(_ => ++tries <= 2 ? Refused : new TaskCanceledException(), "a", "bad");

        Assert.Equal(["unconfirmed", "unconfirmed"], outcomes);
    }

    [Fact]
    public async Task Rows_that_were_confirmed_before_an_outage_count_as_sent() => Assert.Equal(
        ["sent", "unconfirmed"], await SendAsync(reason => reason == "b" ? new IOException() : null, "a", "b"));

    [Fact]
    public void Only_an_explicit_no_is_a_refusal()
    {
        Exception[] refusals =
        [
            new SerializationException(),
            new RabbitMqConnectionException("", new RabbitMQ.Client.Exceptions.PublishException(1, isReturn: false)),
            Closed(ShutdownInitiator.Peer, Constants.PreconditionFailed),
            Closed(ShutdownInitiator.Peer, Constants.AccessRefused),
        ];
        Exception[] outages =
        [
            new TaskCanceledException(),
            new RabbitMqConnectionException("", new BrokerUnreachableException(new IOException())),
            Closed(ShutdownInitiator.Peer, Constants.ConnectionForced),
            Closed(ShutdownInitiator.Peer, Constants.InternalError),
            Closed(ShutdownInitiator.Peer, Constants.NotFound),
            Closed(ShutdownInitiator.Library, Constants.PreconditionFailed),
        ];

        Assert.Equal(refusals, refusals.Concat(outages).Where(Publishing.IsRefusal));

        static Exception Closed(ShutdownInitiator by, ushort code) =>
            new AlreadyClosedException(new ShutdownEventArgs(by, code, ""));
    }

    private static async Task<string[]> SendAsync(Func<string, Exception?> faultOf, params string[] reasons)
    {
        var sender = new OutboxSender((message, _) =>
            faultOf(((CommandRejected)message).Reason) is { } fault ? Task.FromException(fault) : Task.CompletedTask);
        var rows = reasons.Select(reason => new CommandRejected(null, 400, reason)).Select(reply => new OutboxMessage
        {
            Type = StoredMessages.NameOf(reply),
            Body = StoredJson.Write(reply),
            CreatedAt = default,
        });
        return Array.ConvertAll(
            await sender.SendAsync([.. rows], CancellationToken.None),
            delivery => delivery.IsSent ? "sent" : delivery.IsRefused ? "refused" : "unconfirmed");
    }
}
