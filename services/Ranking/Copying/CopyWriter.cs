using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Ranking.Solving;
using Steelyard.Ranking.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking.Copying;

internal sealed record News(
    Guid SurveyId,
    SurveyDefined? Survey = null,
    ExpertDefined? Expert = null,
    IReadOnlyList<JudgmentRecorded>? Judgments = null);

/// <summary>
/// Stores events, many to a transaction. Each is an upsert in which the highest revision wins, so duplicates, disorder
/// and replicas all lead to the same copy.
/// </summary>
internal sealed class CopyWriter(IServiceScopeFactory scopes, SurveyLoader loader)
    : Batcher<RankingDb, News, bool>(scopes)
{
    private static readonly BulkInsert<Guid> Stamps =
        new BulkInsert<Guid>("stamps", "ON CONFLICT (survey_id) DO UPDATE SET last = stamps.last + 1")
            .With("survey_id", id => id)
            .With("last", _ => 1L);

    private static readonly BulkInsert<SurveyDefined> Surveys = new BulkInsert<SurveyDefined>(
            "surveys", IfNewer("surveys", "definition"))
        .With("id", survey => survey.SurveyId)
        .With("revision", survey => survey.Revision)
        .With("definition", StoredJson.Write)
        .With("solved_version", _ => 0L);

    private static readonly BulkInsert<ExpertCopy> Experts = new BulkInsert<ExpertCopy>(
            "experts", IfNewer("experts", "stamp", "weight", "group_name", "is_excluded", "is_erased"))
        .With("id", expert => expert.Id)
        .With("survey_id", expert => expert.SurveyId)
        .With("stamp", expert => expert.Stamp)
        .With("revision", expert => expert.Revision)
        .With("weight", expert => expert.Weight)
        .With("group_name", expert => expert.GroupName)
        .With("is_excluded", expert => expert.IsExcluded)
        .With("is_erased", expert => expert.IsErased);

    private static readonly BulkInsert<JudgmentCopy> Judgments = new BulkInsert<JudgmentCopy>(
            "judgments", IfNewer("judgments", "stamp", "a", "b", "ratio"))
        .With("id", judgment => judgment.Id)
        .With("survey_id", judgment => judgment.SurveyId)
        .With("stamp", judgment => judgment.Stamp)
        .With("expert_id", judgment => judgment.ExpertId)
        .With("revision", judgment => judgment.Revision)
        .With("criterion_id", judgment => judgment.CriterionId)
        .With("a", judgment => judgment.A)
        .With("b", judgment => judgment.B)
        .With("ratio", judgment => judgment.Ratio);

    protected override async Task<bool[]> HandleAsync(RankingDb db, News[] requests)
    {
        var (stamps, judgments) = await db.WriteAsync(() => StoreAsync(db, requests), CancellationToken.None);
        var rows = judgments.ToLookup(judgment => judgment.SurveyId);
        foreach (var survey in requests.GroupBy(news => news.SurveyId))
        {
            var isOnlyJudgments = survey.All(news => news.Judgments is not null);
            loader.Offer(survey.Key, stamps[survey.Key], isOnlyJudgments ? [.. rows[survey.Key]] : null);
        }

        return new bool[requests.Length];
    }

    private static async Task<(Dictionary<Guid, long>, JudgmentCopy[])> StoreAsync(RankingDb db, News[] requests)
    {
        // This also locks the surveys, in a fixed order, so that their stamps are committed in sequence.
        Guid[] ids = [.. requests.Select(news => news.SurveyId).Distinct().Order()];
        await Stamps.RunAsync(db, ids);
        var stamps = await db.Stamps.AsNoTracking().Where(stamp => ids.Contains(stamp.SurveyId))
            .ToDictionaryAsync(stamp => stamp.SurveyId, stamp => stamp.Last);

        var surveys = requests.Select(news => news.Survey).OfType<SurveyDefined>();
        await Surveys.RunAsync(db, [.. Newest(surveys, s => s.SurveyId, s => s.Revision).OrderBy(s => s.SurveyId)]);

        var experts = requests.Select(news => news.Expert).OfType<ExpertDefined>().Select(e => new ExpertCopy(
            e.ExpertId, e.SurveyId, stamps[e.SurveyId], e.Revision, e.Weight, e.Group, e.IsExcluded, e.IsErased));
        await Experts.RunAsync(db, Newest(experts, e => e.Id, e => e.Revision));

        var given = requests.SelectMany(news => news.Judgments ?? []).Select(j => new JudgmentCopy(
            j.JudgmentId, j.SurveyId, stamps[j.SurveyId], j.ExpertId, j.Revision, j.CriterionId, j.A, j.B, j.Ratio));
        var judgments = Newest(given, j => j.Id, j => j.Revision);
        await Judgments.RunAsync(db, judgments);
        return (stamps, judgments);
    }

    private static string IfNewer(string table, params string[] columns)
    {
        var changes = string.Join(", ", columns.Append("revision").Select(column => $"{column} = excluded.{column}"));
        return $"ON CONFLICT (id) DO UPDATE SET {changes} WHERE excluded.revision > {table}.revision";
    }

    /// <summary>One statement may not change a row twice.</summary>
    private static T[] Newest<T>(IEnumerable<T> rows, Func<T, Guid> id, Func<T, long> revision) =>
        [.. rows.OrderByDescending(revision).DistinctBy(id)];
}
