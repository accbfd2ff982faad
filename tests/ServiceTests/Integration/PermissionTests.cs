using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;
using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Integration;

/// <summary>The broker itself is asked, as a user that deploy/broker-user has made.</summary>
public class PermissionTests(Installations installations)
{
    [Theory]
    [InlineData("listen", "Event", "")]
    [InlineData("command", "Event Reply", "Command")]
    public async Task A_role_reaches_its_own_kinds_of_message_and_nothing_else(string role, string reads, string writes)
    {
        var servers = (await installations.DistributedAsync()).Servers;
        var user = $"may-{role}";
        var factory = new ConnectionFactory { Uri = new(await servers.AddUserAsync(user, role)) };
        await using var connection = await factory.CreateConnectionAsync();
        Assert.True(await MayAsync(c => c.QueueDeclareAsync($"{user}.own", false, exclusive: true, autoDelete: false)));

        foreach (var (exchange, kind) in MessageAttribute.All.Values.Select(m => (m.Exchange, $"{m.Kind}")))
        {
            var mayRead = await MayAsync(channel => channel.QueueBindAsync($"{user}.own", exchange, ""));
            var mayWrite = await MayAsync(channel => SendAsync(channel, exchange, ""));
            Assert.Equal((exchange, reads.Contains(kind), writes.Contains(kind)), (exchange, mayRead, mayWrite));
        }

        Assert.False(await MayAsync(channel => SendAsync(channel, "", "steelyard.ranking")));
        Assert.False(await MayAsync(channel => SendAsync(channel, "steelyard.ranking", "")));
        Assert.False(await MayAsync(channel => channel.BasicGetAsync("steelyard.results", autoAck: false)));
        Assert.False(await MayAsync(channel => channel.QueuePurgeAsync("steelyard.commands.submit-answers")));
        Assert.False(await MayAsync(channel => channel.ExchangeDeleteAsync("steelyard.v1.submit-answers")));
        Assert.False(await MayAsync(channel => channel.QueueDeclareAsync("another.own")));

        async Task<bool> MayAsync(Func<IChannel, Task> attempt)
        {
            await using var channel = await connection.CreateChannelAsync(new(true, true));
            try
            {
                await attempt(channel);
                return true;
            }
            catch (OperationInterruptedException refusal) when (refusal.ShutdownReason?.ReplyCode == 403)
            {
                return false;
            }
        }

        static Task SendAsync(IChannel channel, string exchange, string key) =>
            channel.BasicPublishAsync(exchange, key, "{}"u8.ToArray()).AsTask();
    }

    [Theory]
    [InlineData("steelyard", "listen")]
    [InlineData(".*", "listen")]
    [InlineData("name", "everything")]
    public async Task A_name_or_role_that_would_give_more_is_refused(string name, string role)
    {
        using var script = new Child(Repository.PathOf("deploy/broker-user"), [name, role, "true"]);

        Assert.Equal(2, await script.ExitCodeAsync());
    }
}
