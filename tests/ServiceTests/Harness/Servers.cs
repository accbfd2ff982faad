using System.ComponentModel;
using Docker.DotNet.Models;
using DotNet.Testcontainers.Configurations;
using DotNet.Testcontainers.Containers;
using Testcontainers.PostgreSql;
using Testcontainers.RabbitMq;

namespace Steelyard.ServiceTests.Harness;

public enum Server
{
    Postgres,
    RabbitMq,
}

/// <summary>
/// Real PostgreSQL and RabbitMQ on loopback: in containers where a Docker engine answers, and otherwise from the
/// machine's own binaries. If neither can be had, the tests that need them fail.
/// </summary>
public abstract class Servers
{
    /// <summary>RabbitMQ's default limit, from version 4.</summary>
    public const int LargestMessage = 16 << 20;

    /// <summary>A connection string that names no database.</summary>
    public string Postgres { get; protected set; } = "";

    public string Broker { get; protected set; } = "";

    public static async Task<Servers> ChooseAsync()
    {
        try
        {
            using var docker = new Child("docker", ["info"]);
            return await docker.ExitCodeAsync() == 0 ? new Containers() : new LocalBinaries();
        }
        catch (Win32Exception)
        {
            return new LocalBinaries();
        }
    }

    /// <summary>Starts a server, or starts it again with the same address and data.</summary>
    public abstract Task StartAsync(Server server);

    public abstract Task StopAsync(Server server);

    public abstract Task RemoveAsync();

    /// <summary>The command that runs rabbitmqctl on this broker.</summary>
    public abstract string[] BrokerControl { get; }

    public Task<string> ControlBrokerAsync(params string[] arguments) =>
        Child.RunAsync(BrokerControl[0], [.. BrokerControl[1..], .. arguments]);

    /// <summary>It holds for the channels that are opened from now on.</summary>
    public Task LimitMessagesAsync(int bytes) =>
        ControlBrokerAsync("eval", $"application:set_env(rabbit, max_message_size, {bytes}).");

    /// <summary>Adds a virtual host, in which an installation meets no other's messages.</summary>
    /// <returns>Its address.</returns>
    public async Task<string> AddVirtualHostAsync(string name)
    {
        var user = new Uri(Broker).UserInfo.Split(':')[0];
        await ControlBrokerAsync("add_vhost", name);
        await ControlBrokerAsync("set_permissions", "--vhost", name, user, ".*", ".*", ".*");
        return Broker + name;
    }

    /// <summary>Adds a user for another system, in the way that the manual describes.</summary>
    /// <returns>The address with which it connects.</returns>
    public async Task<string> AddUserAsync(string name, string role, string virtualHost = "/")
    {
        var settings = new Dictionary<string, string> { ["STEELYARD_VHOST"] = virtualHost };
        using var script = new Child(Repository.PathOf("deploy/broker-user"), [name, role, .. BrokerControl], settings);
        return $"amqp://{name}:{await script.SucceedAsync()}@{new Uri(Broker).Authority}/{virtualHost.Trim('/')}";
    }

    private sealed class LocalBinaries : Servers
    {
        private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("steelyard-servers-");
        private readonly int _port = Child.FreePort(count: 4);

        public override string[] BrokerControl =>
            [Repository.PathOf("deploy/servers"), _folder.FullName, "rabbitmqctl"];

        public override async Task StartAsync(Server server)
        {
            if (server == Server.Postgres)
            {
                Postgres = await RunAsync("start-postgres", $"{_port}");
            }
            else
            {
                Broker = await RunAsync(
                    "start-rabbitmq", $"{_port + 1}", $"{_port + 2}", $"{_port + 3}", $"{LargestMessage}");
            }
        }

        public override Task StopAsync(Server server) => RunAsync("stop", $"{server}".ToLowerInvariant());

        public override async Task RemoveAsync()
        {
            await RunAsync("stop");
            _folder.Delete(recursive: true);
        }

        private Task<string> RunAsync(params string[] arguments) =>
            Child.RunAsync(Repository.PathOf("deploy/servers"), [_folder.FullName, .. arguments]);
    }

    private sealed class Containers : Servers
    {
        private readonly PostgreSqlContainer _postgres = new PostgreSqlBuilder("postgres:15")
            .WithPortBinding(Child.FreePort(), PostgreSqlBuilder.PostgreSqlPort)
            .WithCreateParameterModifier(BindToLoopback)
            .Build();

        private readonly RabbitMqContainer _rabbit = new RabbitMqBuilder("rabbitmq:3.13")
            .WithPortBinding(Child.FreePort(), RabbitMqBuilder.RabbitMqPort)
            .WithCreateParameterModifier(BindToLoopback)
            .WithEnvironment("RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS", $"-rabbit max_message_size {LargestMessage}")
            .Build();

        // The clean-up container listens on every interface. Turning it off this way, and not with WithCleanUp, still
        // has DisposeAsync remove the containers.
        static Containers() => TestcontainersSettings.ResourceReaperEnabled = false;

        public override string[] BrokerControl => ["docker", "exec", "--interactive", _rabbit.Id, "rabbitmqctl"];

        public override async Task StartAsync(Server server)
        {
            await ContainerOf(server).StartAsync();
            if (server == Server.Postgres)
            {
                Postgres = _postgres.GetConnectionString();
            }
            else
            {
                Broker = _rabbit.GetConnectionString();
            }
        }

        public override Task StopAsync(Server server) => ContainerOf(server).StopAsync();

        public override async Task RemoveAsync()
        {
            await _postgres.DisposeAsync();
            await _rabbit.DisposeAsync();
        }

        private static void BindToLoopback(CreateContainerParameters container)
        {
            foreach (var binding in container.HostConfig!.PortBindings!.Values.SelectMany(bindings => bindings))
            {
                binding.HostIP = "127.0.0.1";
            }
        }

        private DockerContainer ContainerOf(Server server) => server == Server.Postgres ? _postgres : _rabbit;
    }
}
