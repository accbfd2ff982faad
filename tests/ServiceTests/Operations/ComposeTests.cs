using System.Text.RegularExpressions;
using YamlDotNet.RepresentationModel;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace Steelyard.ServiceTests.Operations;

/// <summary>
/// All that can be known of docker-compose.yml and the Dockerfile without a Docker engine. Compose itself checks the
/// file and works out each service's settings.
/// </summary>
[Collection(nameof(Disruptive))]
public sealed partial class ComposeTests(Installations installations) : IDisposable
{
    private static readonly string[] Ours = ["judgments", "ranking", "results", "web"];
    private static readonly string[] Dockerfile = File.ReadAllLines(Repository.PathOf("deploy/Dockerfile"));

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("steelyard-compose-");
    private readonly List<Child> _running = [];

    public void Dispose()
    {
        _running.ForEach(child => child.Dispose());
        _folder.Delete(recursive: true);
    }

    [Fact]
    public async Task No_secret_has_a_default()
    {
        var secrets = (await Child.RunAsync(Repository.PathOf("deploy/secrets"))).Split('\n');

        Assert.Equal(3, secrets.Length);
        foreach (var missing in secrets)
        {
            using var compose = await ComposeAsync(secrets.Except([missing]));
            Assert.NotEqual(0, await compose.ExitCodeAsync());
            Assert.Contains("deploy/secrets", compose.Errors);
        }
    }

    [Fact]
    public async Task No_key_is_repeated_and_one_build_makes_the_image_of_all()
    {
        // Compose 1.29 lets the last of two keys win. This parser refuses them, as Docker now does.
        using var file = File.OpenText(Repository.PathOf("docker-compose.yml"));
        new YamlStream().Load(file);

        var services = await ReadAsync();
        Assert.All([.. Ours, "upkeep"], name => Assert.Equal("steelyard:local", services[name].Image));
        Assert.Equal("web", Assert.Single(services, service => service.Value.Build is not null).Key);
    }

    [Fact]
    public async Task Only_Web_is_published_and_everything_is_checked_and_kept()
    {
        var services = await ReadAsync();

        Assert.Equal("web", Assert.Single(services, service => service.Value.Ports.Count > 0).Key);
        Assert.All([.. Ours, "postgres", "rabbitmq"], name => Assert.Contains("test", services[name].Healthcheck));
        Assert.All(["postgres", "rabbitmq"], name => Assert.Single(services[name].Volumes));
        Assert.Equal("USER app", Dockerfile.Last(line => line.Split(' ')[0] is "USER" or "FROM"));
    }

    [Fact]
    public async Task What_the_Dockerfile_publishes_works_with_the_settings_that_Compose_gives_it()
    {
        var (services, servers) = (await ReadAsync(), (await installations.DistributedAsync()).Servers);
        var (app, broker) = ($"{_folder}/app", await servers.AddVirtualHostAsync("compose"));
        var publish = Dockerfile.Single(line => line.StartsWith("RUN dotnet", StringComparison.Ordinal));
        using (var build = new Child("sh", ["-c", publish[4..].Replace("/app", app)], folder: Repository.Root))
        {
            await build.SucceedAsync();
        }

        // Nothing is changed but where things are: the containers' names, and the servers with their passwords.
        var addresses = Ours.ToDictionary(name => name, _ => new Uri($"http://127.0.0.1:{Child.FreePort()}"));
        foreach (var name in Ours)
        {
            var own = addresses[name].Authority;
            Start(name, [.. services[name].Command.Select(word => word.Replace("0.0.0.0:8080", own))]);
        }

        foreach (var (name, process) in Ours.Zip(_running))
        {
            var check = ((List<object>)services[name].Healthcheck["test"]).ConvertAll(word => $"{word}");
            await process.AwaitHealthAsync(addresses[name], "bus");
            await Eventually.HoldsAsync(() => Child.RunAsync(
                check[1], [.. check[2..].Select(word => word.Replace("127.0.0.1:8080", addresses[name].Authority))]));
        }

        await PackageTests.AssertServesAsync(new Caller(addresses["web"], Installation.OperatorKey));
        Assert.StartsWith("Backed up", await Start("upkeep", ["backup", $"{_folder}/backup"]).SucceedAsync());

        Child Start(string name, string[] arguments)
        {
            var program = services[name].Entrypoint is [_, var given] ? given : "/app/steelyard.dll";
            var settings = services[name].Environment
                .Where(setting => setting.Value is not null)
                .ToDictionary(setting => setting.Key, setting => Relocate(setting.Value!));
            _running.Add(new Child("dotnet", [program.Replace("/app", app), .. arguments], settings));
            return _running[^1];
        }

        string Relocate(string value) =>
            Database().Match(value) is { Success: true } db ? $"{servers.Postgres};Database=compose_{db.Groups[1]}"
            : Broker().IsMatch(value) ? broker
            : Ours.Aggregate(value, (text, name) => text.Replace($"{name}:8080", addresses[name].Authority));
    }

    [GeneratedRegex("^Host=postgres;Port=5432;Database=([a-z]+);Username=steelyard;Password=[0-9a-f]{48}$")]
    private static partial Regex Database();

    [GeneratedRegex("^amqp://steelyard:[0-9a-f]{48}@rabbitmq:5672/$")]
    private static partial Regex Broker();

    private async Task<Dictionary<string, Service>> ReadAsync()
    {
        var secrets = await Child.RunAsync(Repository.PathOf("deploy/secrets"));
        using var compose = await ComposeAsync([secrets, $"STEELYARD_ADMIN_KEY={Installation.OperatorKey}"]);
        return new DeserializerBuilder()
            .WithNamingConvention(UnderscoredNamingConvention.Instance)
            .IgnoreUnmatchedProperties()
            .Build()
            .Deserialize<Project>(await compose.SucceedAsync())
            .Services;
    }

    private async Task<Child> ComposeAsync(IEnumerable<string> settings)
    {
        var file = Path.Combine(_folder.FullName, "settings");
        await File.WriteAllLinesAsync(file, settings);
        return new Child("docker-compose", ["--env-file", file, "--profile=upkeep", "config"], folder: Repository.Root);
    }

    private sealed class Project
    {
        public Dictionary<string, Service> Services { get; init; } = [];
    }

    private sealed class Service
    {
        public string? Image { get; init; }

        public object? Build { get; init; }

        public List<string> Entrypoint { get; init; } = [];

        public List<string> Command { get; init; } = [];

        public Dictionary<string, string?> Environment { get; init; } = [];

        public Dictionary<string, object> Healthcheck { get; init; } = [];

        public List<object> Ports { get; init; } = [];

        public List<object> Volumes { get; init; } = [];
    }
}
