using System.Data.Common;
using System.Text.RegularExpressions;
using MassTransit;

namespace Steelyard.ServiceTests.Harness;

/// <summary>A running Steelyard, which tests reach over HTTP and the bus as any client would.</summary>
public abstract class Installation
{
    public const string OperatorKey = "the-tests-operator-key";

    public Uri Address { get; } = new($"http://127.0.0.1:{Child.FreePort()}");

    public Caller Anyone => new(Address);

    public Caller Operator => new(Address, OperatorKey);

    public abstract IBus Bus { get; }

    /// <summary>What it has printed and logged.</summary>
    public abstract string Output { get; }

    protected Dictionary<string, string> CommonSettings => new(Mailbox.Shared.SettingsFor(Address))
    {
        ["STEELYARD_ADMIN_KEY"] = OperatorKey,
        ["STEELYARD_CHECKPOINT_SECONDS"] = "1",
        ["STEELYARD_CACHE_MEGABYTES"] = "1",
        ["STEELYARD_MAX_ITEMS"] = "300",
        ["STEELYARD_MAX_EXPERTS"] = "12",
        ["STEELYARD_MAX_HISTORY"] = "100",
    };

    /// <summary>The last link to a page, such as "setup", in some output.</summary>
    public static async Task<string> PrintedLinkAsync(Func<string> output, string page)
    {
        var link = new Regex($@"http://\S+/{page}\S*#\S+", RegexOptions.RightToLeft);
        await Eventually.HoldsAsync(() => Task.Run(() => Assert.Matches(link, output())));
        return link.Match(output()).Value;
    }

    /// <summary>Starts whatever is not running, and waits until all is ready.</summary>
    public abstract Task StartAsync();

    /// <summary>Stops the processes that hold these services.</summary>
    public abstract Task StopAsync(params string[] services);

    /// <summary>Destroys a stopped service's database.</summary>
    public abstract Task DropDatabaseAsync(string service);

    public abstract Task RemoveAsync();

    /// <summary>For what no client can do: to damage a database, or to see what is really stored in it.</summary>
    public async Task<object?> SqlAsync(string service, string sql)
    {
        await using var connection = Connect(service);
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        return await command.ExecuteScalarAsync();
    }

    protected abstract DbConnection Connect(string service);
}
