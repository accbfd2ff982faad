using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Upkeep;

/// <summary>
/// An installation's three databases. Only Judgments is backed up: the other two, once emptied, fill again from its
/// log through the catch-up that heals any other loss.
/// </summary>
internal sealed class Stores(IConfiguration configuration)
{
    public static IReadOnlyList<string> Services { get; } = ["judgments", "ranking", "results"];

    public async Task BackUpAsync(string file)
    {
        if (Path.Exists(file))
        {
            throw new UpkeepException($"{file} already exists. Choose another name.");
        }

        // Under its real name, a backup is always whole.
        var partial = $"{file}.{Environment.ProcessId}.partial";
        Files.CreatePrivate(partial);
        try
        {
            await using var judgments = Open("judgments");
            await judgments.CopyToAsync(partial);
            await judgments.CheckAsync(partial);
            Files.Flush(partial);
            File.Move(partial, file);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>Judgments changes last, so that a restore that is cut short leaves nothing ahead of it.</summary>
    public async Task RestoreAsync(string file, bool mayReplace, bool hasNoBroker)
    {
        var broker = Settings.From(configuration).Broker;
        if (!File.Exists(file))
        {
            throw new UpkeepException($"There is no file {file}.");
        }

        if (broker is null && !hasNoBroker && Store.Of("judgments", configuration) is PostgresStore)
        {
            throw new UpkeepException("Set STEELYARD_BROKER, whose queues must be emptied too, or give --no-broker.");
        }

        await using var judgments = Open("judgments");
        await using var ranking = OpenCopy("ranking");
        await using var results = OpenCopy("results");
        await judgments.CheckAsync(file);
        await judgments.ClaimAsync();
        await Task.WhenAll(ranking.ClaimAsync(), results.ClaimAsync());
        if (!mayReplace && !await judgments.IsEmptyAsync())
        {
            throw new UpkeepException(
                "There is data here, and all that came after the backup would be lost. Give --replace to go ahead.");
        }

        await judgments.RehearseAsync();
        await (broker is null ? Task.CompletedTask : Queues.PurgeAsync(broker, Services));
        await Task.WhenAll(ranking.EmptyAsync(), results.EmptyAsync());
        await judgments.ReplaceWithAsync(file);
    }

    public async Task RebuildAsync()
    {
        await using var ranking = OpenCopy("ranking");
        await using var results = OpenCopy("results");
        if (Services.All(service => Store.Of(service, configuration) is SqliteStore store && !File.Exists(store.File)))
        {
            var folder = Path.GetFullPath(Settings.From(configuration).DataFolder);
            throw new UpkeepException($"There is no data in {folder}. Name the folder with --data.");
        }

        await Task.WhenAll(ranking.ClaimAsync(), results.ClaimAsync());
        await Task.WhenAll(ranking.EmptyAsync(), results.EmptyAsync());
    }

    private Database Open(string service) => Database.Of(Store.Of(service, configuration));

    /// <summary>A forgotten setting must not lead to a file being emptied in place of the real database.</summary>
    private Database OpenCopy(string service) =>
        Store.Of(service, configuration) is SqliteStore { File: var file }
        && !File.Exists(file)
        && Services.Any(other => Store.Of(other, configuration) is PostgresStore)
            ? throw new UpkeepException($"Set {Store.SettingOf(service)} too.")
            : Open(service);
}
