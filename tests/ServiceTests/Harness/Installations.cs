using System.Collections.Concurrent;
using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

[assembly: AssemblyFixture(typeof(Installations))]

namespace Steelyard.ServiceTests.Harness;

public enum Setup
{
    OneProcess,
    Distributed,
}

/// <summary>Runs a theory once on SQLite with the in-memory bus, and once on PostgreSQL with RabbitMQ.</summary>
public sealed class EachSetupAttribute : DataAttribute
{
    public override bool SupportsDiscoveryEnumeration() => true;

    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(
        MethodInfo testMethod, DisposalTracker disposalTracker) =>
        new([.. Enum.GetValues<Setup>().Select(setup => new TheoryDataRow<Setup>(setup))]);
}

/// <summary>For tests that stop or damage the shared installations, and so must run alone.</summary>
[CollectionDefinition(nameof(Disruptive), DisableParallelization = true)]
public sealed class Disruptive;

/// <summary>
/// One installation of each kind, started when a test first asks for it. Tests keep to their own surveys.
/// </summary>
public sealed class Installations : IAsyncDisposable
{
    private readonly ConcurrentDictionary<Setup, Lazy<Task<Installation>>> _started = [];
    private readonly ConcurrentBag<Installation> _created = [];

    public Task<Installation> this[Setup setup] => _started.GetOrAdd(setup, _ => new(() => StartAsync(setup))).Value;

    public async Task<DistributedInstallation> DistributedAsync() =>
        (DistributedInstallation)await this[Setup.Distributed];

    /// <param name="items">Their names, separated by spaces.</param>
    public async Task<TestSurvey> SurveyAsync(Setup setup, string items) =>
        await TestSurvey.CreateAsync((await this[setup]).Operator, items.Split(' '));

    public async ValueTask DisposeAsync() => await Task.WhenAll(_created.Select(created => created.RemoveAsync()));

    private async Task<Installation> StartAsync(Setup setup)
    {
        Installation installation = setup == Setup.OneProcess
            ? new OneProcessInstallation()
            : new DistributedInstallation(await Servers.ChooseAsync());
        _created.Add(installation);
        await installation.StartAsync();
        return installation;
    }
}
