using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Formats.Rankings;
using Steelyard.Formats.Surveys;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;
using Steelyard.Ranking.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking.Solving;

/// <summary>A survey at one version, ready to be solved.</summary>
internal sealed record LoadedSurvey(Guid Id, long Version, SurveyOptions Options, SurveyShape Shape, NamedStudy Named)
{
    /// <summary>Whether its weights cost little more than reading its answers, at any size.</summary>
    public bool HasQuickMethod =>
        Options.ToMethod() == Method.GeometricMean || Options.ToMethod() == Method.LeastSquares;

    /// <summary>Whether its intervals and next questions are cheap enough to go out with its weights.</summary>
    public bool IsSmall
    {
        get
        {
            var (weights, experts) = (Named.Study.Panels.Sum(panel => panel.ItemCount), Named.Study.Experts.Count);
            return HasQuickMethod
                ? weights <= 100 && weights * experts <= 10_000 && Named.Study.JudgmentCount <= 10_000
                : weights <= 12 && experts <= 50 && Options.ToMethod() != Method.SpanningTrees;
        }
    }
}

/// <summary>Rebuilds a survey's matrices from the worker's copy.</summary>
internal sealed class SurveyLoader(RankingDb db)
{
    /// <returns>
    /// Null if it is deleted, or while its definition is still to come, which will ask for a solve when it does.
    /// </returns>
    public async Task<LoadedSurvey?> LoadAsync(Guid surveyId, CancellationToken cancel)
    {
        if (await db.Surveys.AsNoTracking().SingleOrDefaultAsync(s => s.Id == surveyId, cancel) is not { } copy)
        {
            return null;
        }

        var survey = StoredJson.Read<SurveyDefined>(copy.Definition);
        if (survey.State == SurveyState.Deleted)
        {
            await db.PurgeSurveyAsync(surveyId, survey.Revision, cancel);
            return null;
        }

        // In a fixed order, so that the same answers give the same figures to the last digit.
        var experts = await db.Experts.AsNoTracking()
            .Where(expert => expert.SurveyId == surveyId).OrderBy(expert => expert.Id).ToListAsync(cancel);
        var judgments = await db.Judgments.AsNoTracking()
            .Where(judgment => judgment.SurveyId == surveyId).OrderBy(judgment => judgment.Id).ToListAsync(cancel);
        var erased = experts.Where(expert => expert.IsErased).Select(expert => expert.Id).ToHashSet();
        if (judgments.RemoveAll(judgment => erased.Contains(judgment.ExpertId)) > 0)
        {
            await db.PurgeErasedAsync(surveyId, cancel);
        }

        var shape = new SurveyShape(survey);
        var named = new NamedStudy(
            Study.Of(shape.Hierarchy, InForce(judgments, shape, experts), experts.ConvertAll(expert => expert.Weight)),
            [.. survey.Items.Select(item => item.Name)],
            [.. shape.Criteria.Select(criterion => criterion.Name)],
            experts.ConvertAll(expert => new NamedExpert($"{expert.Id}", expert.GroupName)),
            Warnings: [])
        {
            HasExpertIds = true,
        };
        var excluded = experts.Index().Where(e => e.Item is { IsExcluded: true, IsErased: false }).Select(e => e.Index);
        var version = survey.Revision + experts.Sum(e => e.Revision) + judgments.Sum(j => j.Revision);
        return new LoadedSurvey(surveyId, version, survey.Options, shape, named.Excluding(excluded.ToHashSet()));
    }

    /// <summary>A judgment that has overtaken its expert or its items is left out until they arrive.</summary>
    private static IEnumerable<(int, Judgment)> InForce(
        List<JudgmentCopy> judgments, SurveyShape shape, List<ExpertCopy> experts)
    {
        var numbers = experts.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        foreach (var judgment in judgments)
        {
            if (judgment.Ratio is { } ratio
                && numbers.TryGetValue(judgment.ExpertId, out var expert)
                && shape.Locate(judgment.CriterionId, judgment.A, judgment.B) is var (node, a, b))
            {
                yield return (node, new Judgment(a, b, ratio, expert));
            }
        }
    }
}
