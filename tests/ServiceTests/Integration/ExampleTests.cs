namespace Steelyard.ServiceTests.Integration;

/// <summary>The C# example needs the Contracts package, and so is run with the other tests of packages.</summary>
public class ExampleTests(Installations installations)
{
    public const string LastRanking = "Soup 0.60, Salad 0.30, Stew 0.10";

    /// <summary>On a broker that has never carried a message, and on SQLite, which the other tests leave out.</summary>
    [Fact]
    public async Task The_Python_client_submits_answers_and_prints_their_ranking()
    {
        var servers = (await installations.DistributedAsync()).Servers;
        using var server = new ServeProcess();
        await server.StartAsync(new() { ["STEELYARD_BROKER"] = await servers.AddVirtualHostAsync("python") });
        var settings = new Dictionary<string, string>
        {
            ["AMQP_URL"] = await servers.AddUserAsync("python", "command", virtualHost: "python"),
        };
        await Eventually.HoldsAsync(
            async () => Assert.Equal("Healthy", (await server.Operator.GetAsync("/health/bus")).Text));

        // Debian's pika is for Debian's Python, whichever other is first on PATH.
        using var client = new Child("/usr/bin/python3", [Repository.PathOf("docs/examples/client.py")], settings);

        Assert.EndsWith(LastRanking, await client.SucceedAsync());
    }
}
