using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Formats.Rankings;
using Steelyard.Pairwise;
using Steelyard.Ranking.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking.Solving;

/// <summary>Rebuilds one survey's matrix from the worker's copy, and publishes what it comes to.</summary>
internal sealed class SurveySolver(RankingDb db, IBus bus, TimeProvider clock)
{
    public async Task SolveAsync(Guid surveyId, CancellationToken cancel)
    {
        if (await db.Surveys.AsNoTracking().SingleOrDefaultAsync(s => s.Id == surveyId, cancel) is not { } copy)
        {
            return; // Its definition is still to come, and will ask for a solve when it does.
        }

        // In a fixed order, so that the same answers give the same weights to the last digit.
        var survey = StoredJson.Read<SurveyDefined>(copy.Definition);
        var experts = await db.Experts.AsNoTracking()
            .Where(expert => expert.SurveyId == surveyId).OrderBy(expert => expert.Id).ToListAsync(cancel);
        var judgments = await db.Judgments.AsNoTracking()
            .Where(judgment => judgment.SurveyId == surveyId).OrderBy(judgment => judgment.Id).ToListAsync(cancel);

        var version = survey.Revision + experts.Sum(e => e.Revision) + judgments.Sum(j => j.Revision);
        var ranking = RankingReport.For(PanelOf(survey, experts, judgments), [.. survey.Items.Select(i => i.Name)]);

        // There is no outbox here. If this event is lost, Results notices at the next checkpoint and asks again.
        await bus.Publish(new RankingComputed(surveyId, version, clock.GetUtcNow(), ranking), cancel);
        var outdated = db.Surveys.Where(s => s.Id == surveyId && s.SolvedVersion < version);
        await db.WriteAsync(
            () => outdated.ExecuteUpdateAsync(set => set.SetProperty(s => s.SolvedVersion, version), cancel), cancel);
    }

    /// <summary>A judgment that has overtaken its expert or its items is left out until they arrive.</summary>
    private static Panel PanelOf(SurveyDefined survey, List<ExpertCopy> experts, List<JudgmentCopy> judgments)
    {
        var item = survey.Items.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var expert = experts.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var inForce = judgments
            .Where(j => j.Ratio is not null)
            .Where(j => item.ContainsKey(j.A) && item.ContainsKey(j.B) && expert.ContainsKey(j.ExpertId))
            .Select(j => new Judgment(item[j.A], item[j.B], j.Ratio!.Value, expert[j.ExpertId]));
        return new Panel(item.Count, inForce, experts.Select(e => e.Weight));
    }
}
