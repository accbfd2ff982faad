using Steelyard.Contracts;

namespace Steelyard.Judgments.Surveys;

/// <param name="Items">
/// The things to rank. With criteria, leave them out to rank the lowest criteria themselves.
/// </param>
/// <param name="Criteria">The criteria directly under the goal.</param>
/// <param name="Values">Fixed weights for those criteria, by name, in place of questions.</param>
internal sealed record NewSurvey(
    string Title,
    IReadOnlyList<string>? Items = null,
    IReadOnlyList<NewCriterion>? Criteria = null,
    IReadOnlyDictionary<string, double>? Values = null,
    SurveyOptions? Options = null);

/// <param name="Criteria">Its sub-criteria. With none, it weighs the survey's items.</param>
/// <param name="Values">Measured values or fixed weights for what it weighs, by name, in place of questions.</param>
/// <param name="LowerIsBetter">For values such as prices.</param>
internal sealed record NewCriterion(
    string Name,
    IReadOnlyList<NewCriterion>? Criteria = null,
    IReadOnlyDictionary<string, double>? Values = null,
    bool? LowerIsBetter = null);
