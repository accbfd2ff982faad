using Steelyard.Contracts;

namespace Steelyard.Judgments.Surveys;

/// <summary>A survey's items and criteria, by name, as they are given when it is created.</summary>
/// <param name="Descriptions">By name. Those left out stay as they are.</param>
/// <param name="Revision">Of the survey that it was read from. If given, a survey changed since is not touched.</param>
/// <param name="Terms">Replaced whole if given. If left out they stay, less those about what is retired.</param>
internal sealed record Outline(
    IReadOnlyList<string>? Items = null,
    IReadOnlyList<NewCriterion>? Criteria = null,
    IReadOnlyDictionary<string, double>? Values = null,
    IReadOnlyDictionary<string, string>? Descriptions = null,
    long? Revision = null,
    SurveyTerms? Terms = null)
{
    /// <param name="without">An item or a criterion to leave out.</param>
    public static Outline Of(Survey survey, Guid? without = null)
    {
        var names = survey.Items.ToDictionary(item => item.Id, item => item.Name);
        var criteria = survey.Criteria.ToDictionary(criterion => criterion.Id);
        var items = survey.InRole(ItemRole.Item).Select(item => item.Id).ToList();
        var hasItems = survey.Criteria is [] || survey.Criteria.Any(criterion => criterion.Children is null);
        var goal = survey.Criteria is [var top, ..] ? Named(top) : null;
        return new Outline(
            hasItems ? [.. items.Where(id => id != without).Select(id => names[id])] : [],
            goal?.Criteria ?? [],
            goal?.Values,
            Revision: survey.Revision,
            Terms: survey.Terms);

        NewCriterion Named(SurveyCriterion criterion) => new(
            criterion.Name,
            criterion.Children?.Where(id => id != without)
                .Select(id => criteria.TryGetValue(id, out var below) ? Named(below) : new NewCriterion(names[id]))
                .ToList(),
            criterion.Values?.Zip(criterion.Children ?? items).Where(value => value.Second != without)
                .ToDictionary(value => names[value.Second], value => value.First),
            criterion.LowerIsBetter,
            criterion.Levels?.Select(level => new LevelOutline(level.Name, level.Score, level.Id)).ToList(),
            criterion.Figures?.Zip(items).Where(figure => figure.First is not null && figure.Second != without)
                .ToDictionary(figure => names[figure.Second], figure => figure.First!.Value),
            criterion.Points);
    }
}

/// <param name="Criteria">Its sub-criteria. With none, it weighs the survey's items.</param>
/// <param name="Values">Measured values or fixed weights for what it weighs, by name, in place of questions.</param>
/// <param name="LowerIsBetter">For values such as prices.</param>
/// <param name="Levels">Makes it a rated criterion.</param>
/// <param name="Figures">
/// Makes it a measured criterion: the items' figures, by name. Some may be missing for now.
/// </param>
/// <param name="Points">
/// What the figures are worth. If left out, they are fixed once every item has a figure: the worst scores 0, the best
/// 1.
/// </param>
internal sealed record NewCriterion(
    string Name,
    IReadOnlyList<NewCriterion>? Criteria = null,
    IReadOnlyDictionary<string, double>? Values = null,
    bool? LowerIsBetter = null,
    IReadOnlyList<LevelOutline>? Levels = null,
    IReadOnlyDictionary<string, double>? Figures = null,
    IReadOnlyList<CurvePoint>? Points = null);
