using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Ranking.Solving;
using Steelyard.Ranking.Storage;

namespace Steelyard.Ranking.CatchUp;

/// <summary>
/// Holds the worker's copy against Judgments' checkpoints, and solves again for a Results that is behind.
/// </summary>
internal sealed class CheckpointAuditor(RankingDb db, Lanes lanes)
    : IConsumer<LogCheckpointed>, IConsumer<ResultsFellBehind>
{
    public Task Consume(ConsumeContext<ResultsFellBehind> context)
    {
        lanes.Ranking.Request(context.Message.SurveyId);
        return Task.CompletedTask;
    }

    public async Task Consume(ConsumeContext<LogCheckpointed> context)
    {
        var (checkpoint, cancel) = (context.Message, context.CancellationToken);
        var ids = checkpoint.Surveys.Select(survey => survey.SurveyId).ToArray();
        var copies = await db.Surveys
            .Where(survey => ids.Contains(survey.Id))
            .Select(survey => new { survey.Id, survey.Revision, survey.SolvedVersion })
            .ToDictionaryAsync(survey => survey.Id, cancel);

        foreach (var (surveyId, _, version) in checkpoint.Surveys)
        {
            // Being ahead is reported too: in a busy survey, newer events can make up the total for a lost one.
            var copy = copies.GetValueOrDefault(surveyId);
            if (copy?.SolvedVersion != version)
            {
                var experts = await VersionsAsync(surveyId, cancel);
                await context.Publish(
                    new RankingDiverged(surveyId, checkpoint.AsOf, copy?.Revision ?? 0, experts), cancel);
            }

            // The worker may have stopped between storing an event and solving.
            if (copy?.SolvedVersion < version)
            {
                lanes.Ranking.Request(surveyId);
            }
        }
    }

    private Task<List<ExpertVersion>> VersionsAsync(Guid surveyId, CancellationToken cancel)
    {
        var experts = db.Experts.Where(e => e.SurveyId == surveyId).Select(e => new { ExpertId = e.Id, e.Revision });
        var judgments = db.Judgments.Where(j => j.SurveyId == surveyId).Select(j => new { j.ExpertId, j.Revision });
        return experts.Concat(judgments)
            .GroupBy(row => row.ExpertId)
            .Select(rows => new ExpertVersion(rows.Key, rows.Sum(row => row.Revision)))
            .ToListAsync(cancel);
    }
}
