using System.Collections.Concurrent;
using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Ranking.Storage;
using Steelyard.Reports;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// One survey in memory. A judgment that has overtaken its expert or its items is held, and counts once they arrive.
/// </summary>
internal sealed class WorkingCopy(Guid surveyId)
{
    private readonly Dictionary<Guid, Member> _members = [];
    private readonly Dictionary<Guid, Held> _judgments = [];

    // A million judgments name a few thousand ids, so each is kept once.
    private readonly Dictionary<Guid, int> _numbers = new() { [surveyId] = 0 };
    private readonly List<Guid> _ids = [surveyId];

    private SurveyShape? _shape;

    // Null when they have to be added up afresh.
    private Pools? _pools;

    public SurveyDefined? Survey { get; private set; }

    /// <summary>Every row up to this stamp has been applied.</summary>
    public long Stamp { get; set; }

    /// <summary>Whether the database has been seen to hold judgments of an erased expert.</summary>
    public bool HasErasedJudgments { get; set; }

    /// <summary>What the slow lanes keep from one solve to the next. A job takes it out while it uses it.</summary>
    public ConcurrentStack<SolverCache> Caches { get; } = [];

    public List<ExpertVersion> ExpertVersions() => [.. _members.Select(m => new ExpertVersion(m.Key, m.Value.Version))];

    public void Define(SurveyDefined survey) =>
        (Survey, _shape, _pools) = (survey, survey.State == SurveyState.Deleted ? null : new SurveyShape(survey), null);

    public void Apply(ExpertCopy expert)
    {
        var member = MemberOf(expert.Id);
        if (expert.Revision <= member.Copy?.Revision)
        {
            return;
        }

        (member.Copy, _pools) = (expert, member.Revisions > 0 ? null : _pools);
        if (expert.IsErased && member.Revisions > 0)
        {
            foreach (var (id, _) in _judgments.Where(judgment => judgment.Value.Member == member))
            {
                _judgments.Remove(id);
            }

            (member.Revisions, HasErasedJudgments) = (0, true);
        }
    }

    public void Apply(JudgmentCopy judgment)
    {
        var (member, before) = (MemberOf(judgment.ExpertId), _judgments.GetValueOrDefault(judgment.Id));
        HasErasedJudgments |= member.Copy is { IsErased: true };
        if (judgment.Revision <= before.Revision || member.Copy is { IsErased: true })
        {
            return;
        }

        var (under, a, b) = (NumberOf(judgment.CriterionId ?? surveyId), NumberOf(judgment.A), NumberOf(judgment.B));
        var now = new Held(member, judgment.Ratio ?? 0, (int)judgment.Revision, under, a, b);
        _judgments[judgment.Id] = now;
        member.Revisions += now.Revision - before.Revision;
        Pool(before, -1);
        Pool(now, +1);
    }

    /// <param name="wantsWhole">Whether to copy out every answer, which takes time in proportion to them.</param>
    /// <returns>Null if it is deleted, or while its definition is still to come.</returns>
    public LoadedSurvey? Load(Func<LoadedSurvey, bool> wantsWhole)
    {
        if (Survey is not { } survey || _shape is not { } shape)
        {
            return null;
        }

        if (_pools is null or { IsWorn: true })
        {
            _pools = new Pools(shape.Hierarchy);
            foreach (var held in _judgments.Values)
            {
                Pool(held, +1);
            }
        }

        var version = survey.Revision + _members.Values.Sum(member => member.Version);
        var loaded = new LoadedSurvey(surveyId, version, survey.Options, shape, [.. _pools.Answers], _pools.Experts);
        ExpertCopy[] experts = [.. _members.Values.Select(member => member.Copy).OfType<ExpertCopy>()];
        var pooled = _pools.Snapshot();
        return loaded with
        {
            Pooled = new(() => Named(shape, pooled(), [], experts)),
            Whole = wantsWhole(loaded) ? Whole(shape, experts) : null,
        };
    }

    /// <summary>Copies now, and leaves the sorting until the copy is free again.</summary>
    private Lazy<NamedStudy> Whole(SurveyShape shape, ExpertCopy[] experts)
    {
        var (keys, held, ids) = (_judgments.Keys.ToArray(), _judgments.Values.ToArray(), _ids.ToArray());
        return new(() =>
        {
            // In a fixed order, so that the same answers give the same figures to the last digit.
            Array.Sort(keys, held);
            Array.Sort(experts, (one, other) => one.Id.CompareTo(other.Id));
            var numbers = experts.Index().ToDictionary(expert => expert.Item.Id, expert => expert.Index);
            var study = Study.Of(shape.Hierarchy, InForce(), Array.ConvertAll(experts, expert => expert.Weight));
            var named = Named(shape, study, [.. experts.Select(e => new NamedExpert($"{e.Id}", e.GroupName))], []);
            return named.Excluding(ExcludedAmong(experts));

            IEnumerable<(int, Judgment)> InForce()
            {
                foreach (var (member, ratio, _, under, a, b) in held.Where(judgment => judgment.Ratio > 0))
                {
                    if (numbers.TryGetValue(member.Id, out var expert)
                        && shape.Locate(ids[under], ids[a], ids[b]) is var (node, first, second))
                    {
                        yield return (node, new Judgment(first, second, ratio, expert));
                    }
                }
            }
        });
    }

    private static NamedStudy Named(SurveyShape shape, Study study, NamedExpert[] experts, ExpertCopy[] leftOutOf)
    {
        var excluded = ExcludedAmong(leftOutOf).Count;
        return new(
            study,
            [.. shape.Items.Select(item => item.Name)],
            [.. shape.Criteria.Select(criterion => criterion.Name)],
            experts,
            excluded > 0 ? [$"Excluded, with all their answers: {excluded} of {leftOutOf.Length} experts."] : [])
        {
            HasExpertIds = true,
        };
    }

    private static HashSet<int> ExcludedAmong(ExpertCopy[] experts) =>
        [.. experts.Index().Where(e => e.Item is { IsExcluded: true, IsErased: false }).Select(e => e.Index)];

    private void Pool(Held held, int sign)
    {
        if (_pools is not null
            && held is { Ratio: > 0, Member.Copy: { IsExcluded: false } expert }
            && _shape!.Locate(_ids[held.Under], _ids[held.A], _ids[held.B]) is var (node, a, b))
        {
            _pools.Add(node, new Comparison(a, b, Math.Log(held.Ratio), expert.Weight), expert.Id, sign);
        }
    }

    private Member MemberOf(Guid id) => _members.GetValueOrDefault(id) ?? (_members[id] = new Member(id));

    private int NumberOf(Guid id)
    {
        if (_numbers.TryAdd(id, _ids.Count))
        {
            _ids.Add(id);
        }

        return _numbers[id];
    }

    /// <param name="Ratio">0 once retracted.</param>
    private readonly record struct Held(Member Member, double Ratio, int Revision, int Under, int A, int B);

    private sealed class Member(Guid id)
    {
        public Guid Id => id;

        /// <summary>Null until the expert's own event arrives.</summary>
        public ExpertCopy? Copy { get; set; }

        /// <summary>The sum of their judgments' revisions.</summary>
        public long Revisions { get; set; }

        public long Version => (Copy?.Revision ?? 0) + Revisions;
    }
}
