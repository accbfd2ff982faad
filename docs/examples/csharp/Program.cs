// Creates a survey over the bus, answers it, and prints each ranking until all the answers are in one.
// Needs a broker user with the role "command":
//     AMQP_URL=amqp://NAME:PASSWORD@127.0.0.1:5672/ dotnet run
using System.Net.Security;
using System.Text.Json;
using System.Threading.Channels;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using Steelyard.Contracts;

using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
var broker = new ConnectionFactory { Uri = new Uri(Environment.GetEnvironmentVariable("AMQP_URL")!) };
broker.Ssl.AcceptablePolicyErrors = SslPolicyErrors.None;
await using var connection = await broker.CreateConnectionAsync();
await using var channel = await connection.CreateChannelAsync(
    new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));

var replies = Channel.CreateUnbounded<object>();
var rankings = Channel.CreateUnbounded<RankingComputed>();
await ListenAsync<CommandAccepted>(reply => replies.Writer.TryWrite(reply));
await ListenAsync<CommandRejected>(reply => replies.Writer.TryWrite(reply));
await ListenAsync<RankingComputed>(computed => rankings.Writer.TryWrite(computed));

var survey = await SendAsync(new CreateSurvey(Guid.NewGuid(), "Lunch") { Items = ["Soup", "Salad", "Stew"] });
var item = survey.Items.ToDictionary(entry => entry.Name, entry => entry.Id);
var expert = await SendAsync(new AddExpert(Guid.NewGuid(), survey.SurveyId, "Chef"));
SubmittedAnswer[] answers = [new(item["Soup"], item["Salad"], 2), new(item["Salad"], item["Stew"], 3)];
await SendAsync(new SubmitAnswers(Guid.NewGuid(), survey.SurveyId, expert.ExpertId!.Value, answers));

// Events can come twice or out of order, so only a higher version counts.
for (var (version, counted) = (0L, 0); counted < answers.Length;)
{
    var computed = await rankings.Reader.ReadAsync(patience.Token);
    if (computed.SurveyId == survey.SurveyId && computed.Version > version)
    {
        (version, counted) = (computed.Version, computed.Ranking.Answers);
        var weights = computed.Ranking.Items.Select(entry => $"{entry.Name} {entry.Weight:F2}");
        Console.WriteLine(string.Join(", ", weights.DefaultIfEmpty("disconnected")));
    }
}

// A user may make only queues whose names start with its own. These go away with the connection.
async Task ListenAsync<T>(Action<T> handle)
{
    var queue = await channel.QueueDeclareAsync($"{broker.UserName}.{Guid.NewGuid()}", durable: false, exclusive: true);
    await channel.QueueBindAsync(queue, MessageAttribute.ExchangeOf<T>(), routingKey: "");
    var consumer = new AsyncEventingBasicConsumer(channel);
    consumer.ReceivedAsync += (_, delivery) =>
    {
        handle(JsonSerializer.Deserialize<T>(delivery.Body.Span, JsonSerializerOptions.Web)!);
        return Task.CompletedTask;
    };
    await channel.BasicConsumeAsync(queue, autoAck: true, consumer);
}

async Task<CommandAccepted> SendAsync<T>(T command)
    where T : ICommand
{
    var body = JsonSerializer.SerializeToUtf8Bytes(command, JsonSerializerOptions.Web);
    await channel.BasicPublishAsync(
        MessageAttribute.ExchangeOf<T>(), "", mandatory: true, new BasicProperties { Persistent = true }, body);
    while (true)
    {
        switch (await replies.Reader.ReadAsync(patience.Token))
        {
            case CommandAccepted accepted when accepted.CommandId == command.CommandId:
                return accepted;
            case CommandRejected rejected when rejected.CommandId == command.CommandId:
                throw new InvalidOperationException(rejected.Reason);
        }
    }
}
