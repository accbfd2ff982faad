using Steelyard.Formats.Answers;
using Steelyard.Formats.Exports;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Reports;

namespace Steelyard.Judgments.Exports;

/// <summary>A survey's log in names, as files hold it.</summary>
internal sealed class SurveyAnswers
{
    private readonly SurveyRecords _records;
    private readonly SurveyShape _shape;
    private readonly Dictionary<Guid, LogEntry> _latest;
    private readonly Dictionary<Guid, string> _names;
    private readonly Dictionary<Guid, int> _numbers;
    private readonly List<FileExpert> _experts;

    public SurveyAnswers(SurveyRecords records)
    {
        (_records, _shape, _latest) = (records, records.Survey.ToShape(), LogEntry.LatestOf(records.Log));
        _names = records.Survey.Items.ToDictionary(item => item.Id, item => item.Name);
        _numbers = records.Experts.Index().ToDictionary(e => e.Item.Expert.Id, e => e.Index);
        _experts = records.Experts.ConvertAll(
            e => new FileExpert(e.Label, e.Expert.GroupName, e.Expert.Weight, e.Expert.IsExcluded));
    }

    /// <summary>The answers that the ranking is made from, with those of excluded experts marked.</summary>
    public NamedAnswers Current() => new(
        _records.Log.Where(Counts).Select(Row),
        [
            .. from criterion in _shape.Criteria.Index()
               from value in (criterion.Item.Values ?? []).Index()
               let item = _shape.ChildAt(criterion.Index, value.Index).Name
               select new GivenValue(criterion.Item.Name, item, value.Item, criterion.Item.LowerIsBetter),
        ]);

    public ExportTable History()
    {
        var skips = _records.Skips.Select(s => Row(s.ExpertId, s.CriterionId, s.A, s.B, null, s.Comment, s.RecordedAt))
            .Select(row => row with { Action = "skip", IsInForce = false });
        return AnswerTables.History(_records.Log.Select(Row).Concat(skips));
    }

    public NamedStudy ToStudy()
    {
        var judgments =
            from entry in _records.Log.Where(Counts)
            let place = _shape.Locate(entry.CriterionId, entry.A, entry.B)!.Value
            select (place.Node, new Judgment(place.A, place.B, entry.Ratio!.Value, _numbers[entry.ExpertId]));
        var study = Study.Of(_shape.Hierarchy, judgments, [.. _experts.Select(expert => expert.Weight ?? 1)]);
        return Named(_records.Survey, study, [.. _experts.Select(e => new NamedExpert(e.Name, e.Group))])
            .Excluding(_experts.Index().Where(e => e.Item.IsExcluded).Select(e => e.Index).ToHashSet())
            .InSurvey(_records.Survey.ToEvent(), _experts.Index().Where(e => !e.Item.IsExcluded).Select(e => e.Index));
    }

    public static NamedStudy Unanswered(Survey survey) => Named(survey, Study.Of(survey.ToShape().Hierarchy, []), []);

    private static NamedStudy Named(Survey survey, Study study, NamedExpert[] experts) => new(
        study,
        [.. survey.ItemsInOrder().Select(item => item.Name)],
        [.. survey.ToShape().Criteria.Select(criterion => criterion.Name)],
        experts,
        Warnings: []);

    private bool Counts(LogEntry entry) => entry.Ratio is not null
        && _latest[entry.JudgmentId].Revision == entry.Revision
        && _shape.Locate(entry.CriterionId, entry.A, entry.B) is not null;

    private AnswerRow Row(LogEntry e) => Row(e.ExpertId, e.CriterionId, e.A, e.B, e.Ratio, e.Comment, e.RecordedAt) with
    {
        Action = e.Ratio is null ? "retract" : e.Revision > 1 ? "revise" : "answer",
        IsInForce = Counts(e),
    };

    private AnswerRow Row(Guid expert, Guid? criterion, Guid a, Guid b, double? ratio, string? comment, DateTime at)
    {
        var goal = _records.Survey.Criteria is [] ? "" : _records.Survey.Title;
        return new(_experts[_numbers[expert]], criterion is { } id ? _names[id] : goal, _names[a], _names[b], ratio)
        {
            Comment = comment,
            RecordedAt = _records.Shown(at),
        };
    }
}
