using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Integration;

/// <summary>
/// Reads a command, carries it out once, and replies. Its effects and its receipt are one transaction, and the broker
/// keeps it until the reply is stored too. Of two copies that race, one fails on the receipt's key and is tried again.
/// </summary>
internal abstract class CommandConsumer<TCommand>(JudgmentsDb db, TimeProvider clock) : IConsumer<ReceivedBody>
    where TCommand : class, ICommand
{
    // As strict as the HTTP API.
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerOptions.Web)
    {
        NumberHandling = JsonNumberHandling.Strict,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    // A number too large for a double is read as infinity, and must get as far as being refused.
    private static readonly JsonSerializerOptions Lenient = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    };

    protected JudgmentsDb Db => db;

    public async Task Consume(ConsumeContext<ReceivedBody> context)
    {
        var (body, cancel) = (context.Message.Bytes, context.CancellationToken);
        TCommand command;
        try
        {
            command = JsonSerializer.Deserialize<TCommand>(body, Strict)
                ?? throw new JsonException(null, "$", null, null);
        }
        catch (JsonException fault)
        {
            await ReplyAsync(new CommandRejected(IdIn(body), 400, Problems.Explain(fault)), cancel);
            return;
        }

        await ReplyAsync(await AnswerAsync(command, cancel), cancel);
    }

    /// <summary>Runs within a transaction.</summary>
    /// <exception cref="BadHttpRequestException">The command is refused, as the same request would be.</exception>
    protected abstract Task<CommandAccepted> CarryOutAsync(TCommand command, CancellationToken cancel);

    /// <summary>Adds what a receipt does not keep, because it would outlive the survey's deletion.</summary>
    protected virtual Task<CommandAccepted> CompleteAsync(CommandAccepted reply, CancellationToken cancel) =>
        Task.FromResult(reply);

    private static Guid? IdIn(byte[] body)
    {
        try
        {
            return JsonSerializer.Deserialize<Addressed>(body, Strict)?.CommandId;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<object> AnswerAsync(TCommand command, CancellationToken cancel)
    {
        var id = command.CommandId;
        var fingerprint = Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(command, Lenient)));
        var receipt = await db.Receipts.AsNoTracking().SingleOrDefaultAsync(earlier => earlier.Id == id, cancel);
        try
        {
            receipt ??= await db.WriteAsync(async () => Keep(await CarryOutAsync(command, cancel)), cancel);
        }
        catch (BadHttpRequestException refusal)
        {
            db.ChangeTracker.Clear();
            receipt = Keep(new CommandRejected(id, refusal.StatusCode, refusal.Message));
            await db.WriteAsync(cancel);
        }

        return receipt.Fingerprint != fingerprint
            ? new CommandRejected(id, 409, "Another command has had this commandId. Give each a new one.")
            : receipt.IsAccepted
                ? await CompleteAsync(StoredJson.Read<CommandAccepted>(receipt.Reply), cancel)
                : StoredJson.Read<CommandRejected>(receipt.Reply);

        Receipt Keep(object reply) => db.Receipts
            .Add(new(id, fingerprint, reply is CommandAccepted, StoredJson.Write(reply), clock.Now())).Entity;
    }

    private Task ReplyAsync(object reply, CancellationToken cancel)
    {
        db.Publish(reply);
        return db.WriteAsync(cancel);
    }

    private sealed record Addressed(Guid CommandId);
}
