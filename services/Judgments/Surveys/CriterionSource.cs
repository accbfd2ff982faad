using System.Security.Cryptography;
using System.Text;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Reports;

namespace Steelyard.Judgments.Surveys;

/// <summary>
/// Checks where a criterion's weights are to come from, if not from pairs: values, levels or figures.
/// </summary>
/// <param name="weighed">The names of its children.</param>
internal sealed class CriterionSource(NewCriterion given, List<string> weighed)
{
    private readonly string _quoted = Names.Quote(given.Name);

    /// <param name="before">The same criterion as it was.</param>
    /// <param name="isRetired">Whether a name is one that the survey had, whose figure is then dropped.</param>
    public SurveyCriterion ApplyTo(SurveyCriterion criterion, SurveyCriterion? before, Func<string, bool> isRetired)
    {
        var isMeasured = given.Figures is not null || given.Points is not null;
        Refuse.Unless(
            new[] { given.Values is not null, given.Levels is not null, isMeasured }.Count(has => has) <= 1,
            $"{_quoted} can have only one of values, levels and figures.");
        Refuse.Unless(
            criterion.Children is null || (given.Levels is null && !isMeasured),
            $"{_quoted} has criteria under it, so it cannot be rated or measured itself.");
        Refuse.Unless(
            given.LowerIsBetter is not true || given.Values is not null || isMeasured,
            $"lowerIsBetter is for values or figures, and there are none under {_quoted}.");

        var figures = isMeasured ? Figures(isRetired) : null;
        return criterion with
        {
            Values = given.Values is { } values ? Values(values) : null,
            LowerIsBetter = given.LowerIsBetter is true,
            Levels = given.Levels is { } levels ? Levels(levels, before?.Levels ?? []) : null,
            Figures = figures,
            Points = figures is null ? null : Points(figures),
        };
    }

    private List<double> Values(IReadOnlyDictionary<string, double> named)
    {
        var byName = named.ToLookup(value => Names.Key(value.Key), value => value.Value);
        var values = weighed.ConvertAll(child => byName[Names.Key(child)].FirstOrDefault());
        if (values.FindIndex(value => !(value > 0 && double.IsFinite(value))) is >= 0 and var bad)
        {
            Refuse.For($"{Names.Quote(weighed[bad])} needs a value above 0 under {_quoted}.");
        }

        Refuse.Unless(
            named.Count == weighed.Count,
            $"There are {named.Count} values under {_quoted}, for {weighed.Count} things.");
        return values;
    }

    private List<double?> Figures(Func<string, bool> isRetired)
    {
        var figures = weighed.ToDictionary(Names.Key, _ => (double?)null);
        foreach (var (name, figure) in given.Figures ?? new Dictionary<string, double>())
        {
            var isItem = figures.TryGetValue(Names.Key(name), out var earlier);
            var fault = !isItem && !isRetired(name) ? "is for no item of this survey"
                : earlier is not null ? "is given twice"
                : !Curves.AllowsFigure(figure) ? $"must be {Curves.FigureRange}"
                : null;
            Refuse.For(fault is null ? null : $"The figure of {Names.Quote(name)} under {_quoted} {fault}.");
            figures[Names.Key(name)] = figure;
        }

        return weighed.ConvertAll(name => figures[Names.Key(name)]);
    }

    /// <summary>
    /// They are stored, so that a later item with a better figure does not change the others' scores.
    /// </summary>
    private CurvePoint[]? Points(List<double?> figures)
    {
        if (given.Points is not { } points)
        {
            return figures.Contains(null)
                ? null
                : Curves.LineThrough([.. figures.OfType<double>()], given.LowerIsBetter is true);
        }

        Refuse.For(Curves.FaultOf(points) is { } fault ? $"The curve of {_quoted} {fault}" : null);
        return [.. points.OrderBy(point => point.Figure)];
    }

    /// <summary>A new level's id follows from its name, so that one which is put back has its ratings again.</summary>
    private List<SurveyLevel> Levels(IReadOnlyList<LevelOutline> levels, IReadOnlyList<SurveyLevel> before)
    {
        Refuse.Unless(
            levels.Count is >= 2 and <= Limits.MostLevels,
            $"{_quoted} must have from 2 to {Limits.MostLevels} levels.");
        Refuse.Unless(
            levels.All(level => level is { Score: >= 0 and <= 1 }),
            $"Each level of {_quoted} needs a score from 0 to 1.");
        Refuse.Unless(
            levels.DistinctBy(level => level.Score).Count() > 1, $"The levels of {_quoted} all score the same.");

        var taken = levels.Select(level => level.Id).OfType<Guid>().ToList();
        var made = levels.Select(
            level => new SurveyLevel(IdOf(level), Text.Name(level.Name, $"A level of {_quoted}"), level.Score))
            .ToList();
        Refuse.Unless(
            made.DistinctBy(level => Names.Key(level.Name)).Count() == made.Count
                && taken.Distinct().Count() == taken.Count,
            $"Two levels of {_quoted} have the same name or id. Rename or remove one.");
        return made;

        Guid IdOf(LevelOutline level)
        {
            if (level.Id is { } id)
            {
                return id;
            }

            var key = Names.Key(level.Name);
            id = before.FirstOrDefault(earlier => Names.Key(earlier.Name) == key)?.Id
                ?? new Guid(SHA256.HashData(Encoding.UTF8.GetBytes(key))[..16]);
            taken.Add(taken.Contains(id) ? Guid.NewGuid() : id);
            return taken[^1];
        }
    }
}
