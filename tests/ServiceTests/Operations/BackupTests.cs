using Microsoft.Extensions.DependencyInjection;
using Steelyard.ServiceDefaults.Hosting;
using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Operations;

[Collection(nameof(Disruptive))]
public sealed class BackupTests(Installations installations) : IDisposable
{
    private static readonly string[] Services = ["judgments", "ranking", "results"];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("steelyard-backups-");
    private Dictionary<string, string> _settings = [];

    private string Backup => Path.Combine(_folder.FullName, "it's a backup");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory, EachSetup]
    public async Task A_backup_taken_during_answers_restores_one_moment_and_nothing_later(Setup setup)
    {
        var installation = await UseAsync(setup);
        var survey = await installations.SurveyAsync(setup, "A B C D");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(Paper);

        // Each revision has its number for a ratio, so the restored answer says how many the backup should hold.
        await expert.AnswerAsync(new Answer("A", "B", 1));
        var (backingUp, sent) = (SucceedsAsync("backup", Backup), 1);
        for (; !backingUp.IsCompleted; await Task.Delay(20))
        {
            await expert.AnswerAsync(new Answer("A", "B", ++sent));
        }

        await backingUp;
        await expert.AnswerAsync(new Answer("A", "B", ++sent), new Answer("A", "C", 9));
        await survey.ReachesAsync([.. Paper, new("A", "B", sent), new("A", "C", 9)]);
        await IsRefusedAsync("already exists", "backup", Backup);
        await IsRefusedAsync("Stop ", "restore", Backup, "--replace");
        if (setup == Setup.Distributed)
        {
            // This one is left waiting in Ranking's queue.
            await installation.StopAsync("ranking");
            await expert.AnswerAsync(new Answer("B", "D", 9));
            await Eventually.HoldsAsync(
                async () => Assert.Equal(0L, await installation.SqlAsync("judgments", "SELECT count(*) FROM outbox")));
        }

        await installation.StopAsync(Services);
        var whole = await File.ReadAllBytesAsync(Backup);
        await File.WriteAllBytesAsync($"{Backup}.cut", whole[..(whole.Length * 9 / 10)]);
        await IsRefusedAsync("not a whole backup", "restore", $"{Backup}.cut", "--replace");
        await IsRefusedAsync("--replace", "restore", Backup);
        await SucceedsAsync("restore", Backup, "--replace");
        await installation.StartAsync();

        var kept = (int)(double)(await expert.AnswersAsync())[0]!["ratio"]!;
        Assert.InRange(kept, 1, sent - 1);
        await survey.ReachesAsync([.. Paper, new("A", "B", kept)]);
        await expert.AnswerAsync(new Answer("A", "C", 2));
        await survey.ReachesAsync([.. Paper, new("A", "B", kept), new("A", "C", 2)]);
        Assert.Equal($"{2 + 3 + kept + 1}", (await survey.Organiser.GetAsync($"{survey.Path}/ranking"))["version"]);
    }

    [Theory, EachSetup]
    public async Task A_rebuild_mends_a_copy_that_catching_up_cannot(Setup setup)
    {
        var installation = await UseAsync(setup);
        var survey = await installations.SurveyAsync(setup, "A B C");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(new Answer("A", "B", 6.0625));
        await survey.ReachesAsync(new Answer("A", "B", 6.0625));
        await installation.SqlAsync("ranking", "UPDATE judgments SET ratio = 1 WHERE ratio = 6.0625");
        await installation.StopAsync("ranking");
        await installation.StartAsync();
        await expert.AnswerAsync(new Answer("B", "C", 2));
        await survey.ReachesAsync(new("A", "B", 1), new("B", "C", 2));
        await IsRefusedAsync("Stop ", "rebuild");

        await installation.StopAsync("ranking", "results");
        await SucceedsAsync("rebuild");
        await installation.StartAsync();

        await survey.ReachesAsync(new("A", "B", 6.0625), new("B", "C", 2));
    }

    [Fact]
    public async Task A_forgotten_setting_or_folder_is_named_before_anything_is_touched()
    {
        await File.WriteAllTextAsync(Backup, "a,b,ratio");
        await IsRefusedAsync("--data", "backup", $"{Backup}.new", "--data", $"{_folder}/typo");
        await IsRefusedAsync("--data", "rebuild", "--data", $"{_folder}");
        await IsRefusedAsync("not a whole backup", "restore", Backup, "--data", $"{_folder}/typo");

        _settings["STEELYARD_JUDGMENTS_DATABASE"] = $"Host=127.0.0.1;Port={Child.FreePort()};Database=judgments";
        await IsRefusedAsync("STEELYARD_BROKER", "restore", Backup);
        await IsRefusedAsync("STEELYARD_RANKING_DATABASE", "restore", Backup, "--no-broker");

        Assert.Equal([Backup], Directory.GetFileSystemEntries(_folder.FullName));
    }

    private async Task<Installation> UseAsync(Setup setup)
    {
        var installation = await installations[setup];
        _settings = installation is OneProcessInstallation one
            ? new() { ["STEELYARD_DATA"] = one.Services.GetRequiredService<Settings>().DataFolder }
            : ((DistributedInstallation)installation).Stores;
        return installation;
    }

    private async Task SucceedsAsync(params string[] arguments)
    {
        using var command = Child.Product("steelyard", arguments, _settings);
        await command.SucceedAsync();
    }

    private async Task IsRefusedAsync(string cause, params string[] arguments)
    {
        using var command = Child.Product("steelyard", arguments, _settings);
        Assert.True(await command.ExitCodeAsync() == 2, command.Output + command.Errors);
        Assert.Contains(cause, command.Errors);
    }
}
