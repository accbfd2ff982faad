using System.Text.Json;
using Npgsql;
using Steelyard.Contracts;
using Steelyard.Pairwise;

namespace Steelyard.Faults;

/// <summary>Reads the answer log straight from its table, and holds everything else against it.</summary>
internal sealed class Audit
{
    private List<Entry> _log = [];
    private List<(Guid Survey, Guid Id, string Name)> _items = [];
    private Dictionary<Guid, long> _versions = [];

    public static async Task<Audit> ReadAsync(Servers servers)
    {
        await using var db = new NpgsqlConnection($"{servers.Postgres};Database=judgments;Command Timeout=0");
        await db.OpenAsync();
        var versions = await QueryAsync(
            """
            SELECT id, (revision + (SELECT count(*) FROM answer_log WHERE survey_id = s.id)
                + (SELECT coalesce(sum(revision), 0) FROM experts WHERE survey_id = s.id))::bigint
            FROM surveys s
            """,
            row => (row.GetGuid(0), row.GetInt64(1)));
        return new Audit
        {
            _versions = versions.ToDictionary(),
            _items = await QueryAsync(
                "SELECT survey_id, id, name FROM items", row => (row.GetGuid(0), row.GetGuid(1), row.GetString(2))),
            _log = await QueryAsync(
                """
                SELECT l.id, l.survey_id, l.judgment_id, l.revision, a, b, ratio, weight
                FROM answer_log l JOIN experts e ON e.id = l.expert_id
                """,
                row => new Entry(
                    row.GetGuid(0),
                    row.GetGuid(1),
                    row.GetGuid(2),
                    row.GetInt64(3),
                    row.GetGuid(4),
                    row.GetGuid(5),
                    row.GetFieldValue<double?>(6),
                    row.GetDouble(7))),
        };

        async Task<List<T>> QueryAsync<T>(string sql, Func<NpgsqlDataReader, T> read)
        {
            await using var command = new NpgsqlCommand(sql, db);
            await using var reader = await command.ExecuteReaderAsync();
            List<T> rows = [];
            while (await reader.ReadAsync())
            {
                rows.Add(read(reader));
            }

            return rows;
        }
    }

    /// <summary>Experts insist until they are acknowledged, so the log must hold just that, and nothing more.</summary>
    public void CheckLog(IReadOnlyCollection<Acknowledged> acknowledged, IReadOnlyList<LargeFile> files)
    {
        foreach (var file in files)
        {
            var stored = _log.FindAll(entry => entry.SurveyId == file.SurveyId);
            if (stored.Count != file.Answers || stored.Sum(entry => entry.Ratio) != file.SumOfRatios)
            {
                throw new BrokenPromiseException($"The {file.Title}'s answers are not in the log exactly once.");
            }
        }

        // A file that was stored twice, as two surveys, shows up here.
        var log = _log.FindAll(entry => files.All(file => file.SurveyId != entry.SurveyId));
        var retracted = log.Where(e => e.Ratio is null).Select(e => (e.JudgmentId, e.Revision - 1)).ToHashSet();
        var logged = log.Where(e => e.Ratio is not null).Select(e =>
            new Acknowledged(e.Id, e.A, e.B, e.Ratio!.Value, retracted.Contains((e.JudgmentId, e.Revision))));
        var lost = acknowledged.Except(logged).Count();
        var surplus = log.Count - acknowledged.Count - acknowledged.Count(answer => answer.IsRetracted);
        if (lost > 0 || surplus != 0)
        {
            throw new BrokenPromiseException(lost > 0
                ? $"{lost} acknowledged answers are not in the log."
                : $"The log has {surplus} entries more than were acknowledged: something was recorded twice.");
        }
    }

    public long VersionOf(Guid survey) => _versions[survey];

    /// <returns>How the last ranking on a stream differs from a fresh solve of the log; null if it does not.</returns>
    public string? Complaint(Viewer viewer)
    {
        var (id, shown) = (viewer.SurveyId, viewer.Latest);
        if ((long?)shown?["version"] != _versions[id])
        {
            return $"The ranking of survey {id} is at version {shown?["version"]}, and its log at {_versions[id]}.";
        }

        var items = _items.FindAll(item => item.Survey == id);
        var inForce = _log.Where(entry => entry.SurveyId == id)
            .GroupBy(entry => entry.JudgmentId, (_, entries) => entries.MaxBy(entry => entry.Revision)!)
            .Where(entry => entry.Ratio is not null)
            .ToList();
        var judgments = inForce.Select((e, i) => new Judgment(PlaceOf(e.A), PlaceOf(e.B), e.Ratio!.Value, i));
        var graph = new Panel(items.Count, judgments, inForce.Select(entry => entry.Weight)).Graph;
        var weights = graph.IsConnected ? GeometricMeanMethod.Solve(graph).Weights : [];

        var ranking = shown.Deserialize<RankingDocument>(JsonSerializerOptions.Web)!;
        var isSame = ranking.Answers == inForce.Count
            && ranking.Items.Count == (graph.IsConnected ? items.Count : 0)
            && ranking.Items.All(r => Math.Abs(r.Weight - weights[items.FindIndex(i => i.Name == r.Name)]) < 1e-12);
        return isSame ? null : $"The ranking of survey {id} is not what a fresh solve of its log gives.";

        int PlaceOf(Guid item) => items.FindIndex(candidate => candidate.Id == item);
    }

    private sealed record Entry(
        Guid Id, Guid SurveyId, Guid JudgmentId, long Revision, Guid A, Guid B, double? Ratio, double Weight);
}
