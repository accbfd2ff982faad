using System.Collections.Concurrent;
using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Ranking.Storage;
using Steelyard.Reports;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// One survey in memory. A judgment that has overtaken its expert or its items is held, and counts once they arrive.
/// </summary>
internal sealed class WorkingCopy(Guid surveyId)
{
    // Up to these, the intervals cost a few milliseconds, so the weights may as well wait for them.
    private const int TinyWeights = 30;
    private const int TinyJudgments = 2000;

    private readonly Dictionary<Guid, Member> _members = [];
    private readonly SolveMemory _memory = new();

    // A million judgments name a few thousand ids, so each is kept once.
    private readonly Dictionary<Guid, int> _numbers = new() { [surveyId] = 0 };
    private readonly List<Guid> _ids = [surveyId];

    private SurveyShape? _shape;
    private int _judgments;

    // Null when they have to be added up afresh.
    private PairSums? _sums;

    // Counts the organisers' changes to the survey and its experts. Intervals from before one no longer apply.
    private int _edits;

    public SurveyDefined? Survey { get; private set; }

    /// <summary>Every row up to this batch has been applied.</summary>
    public long Batch { get; set; }

    /// <summary>What this replica has just stored; null where a batch held more than judgments.</summary>
    public ConcurrentQueue<(long Batch, JudgmentCopy[]? Judgments)> Offers { get; } = [];

    /// <summary>Whether the database has been seen to hold judgments of an erased expert.</summary>
    public bool HasErasedJudgments { get; set; }

    public bool IsTiny => Weights <= TinyWeights && _judgments <= TinyJudgments && Survey?.Terms?.Funds is null;

    /// <summary>Roughly the memory that it holds.</summary>
    public long Bytes => 56L * _judgments + 50L * (_sums?.Pairs ?? 0) + 600L * _members.Count
        + 1000L * (_shape?.Items.Count ?? 0) + 20L * Weights + _memory.CacheBytes + _memory.Ratios.Bytes;

    private int Weights => _shape?.Hierarchy.Nodes.Sum(node => node.Children.Count) ?? 0;

    public List<ExpertVersion> ExpertVersions() => [.. _members.Select(m => new ExpertVersion(m.Key, m.Value.Version))];

    public void Define(SurveyDefined survey)
    {
        Survey = survey;
        _shape = survey.State == SurveyState.Deleted ? null : new SurveyShape(survey);
        _sums = null;
        _edits++;
    }

    public void Apply(ExpertCopy expert)
    {
        var member = MemberOf(expert.Id);
        if (!HighestRevision.Wins(expert.Revision, member.Copy?.Revision))
        {
            return;
        }

        member.Copy = expert;
        _sums = member.HasJudgments ? null : _sums;
        _edits += expert.Revision > 1 ? 1 : 0;
        if (expert.IsErased && member.HasJudgments)
        {
            _judgments -= member.Judgments().Length;
            member.Erase();
            HasErasedJudgments = true;
        }
    }

    public void Apply(JudgmentCopy judgment)
    {
        var member = MemberOf(judgment.ExpertId);
        var before = member.Find(judgment.Id);
        HasErasedJudgments |= member.Copy is { IsErased: true };
        if (HighestRevision.Wins(judgment.Revision, before.Revision) && member.Copy is not { IsErased: true })
        {
            var (_, _, _, _, revision, under, a, b, ratio) = judgment;
            var now = new Held(
                ratio ?? 0,
                (int)revision,
                NumberOf(under ?? surveyId),
                NumberOf(a),
                NumberOf(b),
                judgment.Level is { } level ? NumberOf(level) : 0,
                judgment.Seconds ?? float.NaN);
            member.Hold(judgment.Id, now);
            _judgments += before.Revision == 0 ? 1 : 0;
            AddToSums(member, before, -1);
            AddToSums(member, now, +1);
        }
    }

    /// <param name="everyAnswer">Copies out every answer, even where the sums would give the weights.</param>
    /// <returns>Null if it is deleted, or while its definition is still to come.</returns>
    public LoadedSurvey? Load(bool everyAnswer)
    {
        if (Survey is not { Options: var options } survey || _shape is not { } shape)
        {
            return null;
        }

        var version = Survey.Revision + _members.Values.Sum(member => member.Version);
        var loaded = new LoadedSurvey(surveyId, version, Batch, _edits, IsTiny, options, shape) { Memory = _memory };
        ExpertCopy[] experts = [.. _members.Values.Select(member => member.Copy).OfType<ExpertCopy>()];
        return everyAnswer || !options.SuitsSums() || shape.Hierarchy.Nodes.Any(node => node.IsRated)
            ? loaded with { EveryAnswer = CopyAnswers(survey, shape, experts) }
            : loaded with { FromSums = CopySums(shape, options, experts) };
    }

    private static string[] WarningsAbout(ExpertCopy[] experts) =>
        experts.Count(expert => expert is { IsExcluded: true, IsErased: false }) is > 0 and var excluded
            ? [$"Excluded, with all their answers: {excluded} of {experts.Length} experts."]
            : [];

    private static bool HasConflict(ExpertCopy expert, Guid a, Guid b) =>
        expert.Conflicts is { } items && (items.Contains(a) || items.Contains(b));

    private static AnswerPace? PaceOf(Held[] own) =>
        own.Where(j => j is { IsInForce: true, Seconds: >= 0 }).Select(j => j.Seconds).Order().ToList()
            is [_, ..] sorted
            ? new(sorted.Count, Math.Round(sorted[sorted.Count / 2], 1))
            : null;

    private Func<RankingDocument> CopySums(SurveyShape shape, SurveyOptions options, ExpertCopy[] experts)
    {
        if (_sums is null or { HasLostPrecision: true })
        {
            _sums = new PairSums(shape.Hierarchy);
            foreach (var member in _members.Values)
            {
                foreach (var held in member.Judgments())
                {
                    AddToSums(member, held, +1);
                }
            }
        }

        var (pooled, answering) = (_sums.Pooled(), _sums.Experts);
        return () => WeightsReport.FromPooled(shape, options, pooled, answering, WarningsAbout(experts));
    }

    /// <summary>Copies now, and leaves the rest until the copy is free again.</summary>
    private Func<NamedStudy> CopyAnswers(SurveyDefined survey, SurveyShape shape, ExpertCopy[] experts)
    {
        // In a fixed order, as each one's answers are.
        Array.Sort(experts, (one, other) => one.Id.CompareTo(other.Id));
        var answers = Array.ConvertAll(experts, expert => _members[expert.Id].Judgments());
        var (ids, count) = (_ids.ToArray(), _judgments);
        return () =>
        {
            var named = new NamedStudy(
                shape.StudyOf(InForce(), Array.ConvertAll(experts, expert => expert.Weight), count),
                [.. shape.Items.Select(item => item.Name)],
                [.. shape.Criteria.Select(criterion => criterion.Name)],
                [.. experts.Zip(answers, (e, own) => new NamedExpert($"{e.Id}", e.GroupName) { Pace = PaceOf(own) })],
                WarningsAbout(experts))
            {
                HasExpertIds = true,
                Ratios = _memory.Ratios,
            };
            var invited = experts.Index().Where(e => e.Item is { IsExcluded: false, IsErased: false });
            return named.InSurvey(survey, invited.Select(expert => expert.Index));
        };

        IEnumerable<SurveyAnswer> InForce()
        {
            foreach (var (number, expert) in experts.Index().Where(e => !e.Item.IsExcluded))
            {
                foreach (var j in answers[number].Where(j => j.IsInForce && !HasConflict(expert, ids[j.A], ids[j.B])))
                {
                    yield return new(
                        number, ids[j.Under], ids[j.A], ids[j.B], j.Ratio, j.Level > 0 ? ids[j.Level] : null);
                }
            }
        }
    }

    private void AddToSums(Member member, Held held, int sign)
    {
        if (_sums is not null
            && held.Ratio > 0
            && member.Copy is { IsExcluded: false } expert
            && !HasConflict(expert, _ids[held.A], _ids[held.B])
            && _shape!.Locate(_ids[held.Under], _ids[held.A], _ids[held.B]) is var (node, a, b))
        {
            _sums.Add(node, new Comparison(a, b, Math.Log(held.Ratio), expert.Weight), expert.Id, sign);
        }
    }

    private Member MemberOf(Guid id) => _members.GetValueOrDefault(id) ?? (_members[id] = new Member());

    private int NumberOf(Guid id)
    {
        if (_numbers.TryAdd(id, _ids.Count))
        {
            _ids.Add(id);
        }

        return _numbers[id];
    }
}
