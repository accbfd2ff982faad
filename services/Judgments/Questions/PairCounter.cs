using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Questions;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

/// <param name="ByNode">The answers in force at that time, less excluded experts'.</param>
/// <param name="Ratings">Likewise by node, how often each item had been rated.</param>
/// <param name="IsConnected">Whether they connected every node. If so, pending questions are counted with them.</param>
internal sealed record PairCounts(DateTime TakenAt, PairTally[] ByNode, int[][] Ratings, bool IsConnected);

/// <summary>
/// Counts a large survey's answers now and then, in place of at every question. Questions are then balanced by counts
/// that are a little out of date, which matters little once there are so many.
/// </summary>
internal sealed class PairCounter
{
    /// <summary>Up to this many entries, reading them all is quick enough.</summary>
    public const int FewEntries = 500;

    // The share of the time that goes into counting a survey.
    private const double Effort = 0.03;

    private readonly Lock _lock = new();
    private readonly Queue<(DateTime At, Question Question)> _dealt = [];
    private Task<PairCounts>? _next;
    private PairCounts? _last;
    private DateTime _due;

    public bool HasBegun => _next is not null;

    /// <summary>Roughly the memory that it holds.</summary>
    public long Bytes { get; private set; }

    /// <summary>The last count. If that is old, a new one begins, which nobody waits for.</summary>
    public Task<PairCounts> ReadAsync(QuestionSource source, IServiceScopeFactory scopes, TimeProvider clock)
    {
        lock (_lock)
        {
            if (_next is null || (_next.IsCompleted && clock.Now() >= _due))
            {
                // Read before the task starts, so that the caller's own question counts as dealt since.
                var began = clock.Now();
                _next = Task.Run(() => CountAsync(source, began, scopes, clock));
            }

            return _last is null ? _next : Task.FromResult(_last);
        }
    }

    public void NoteDealt(Question question, DateTime at)
    {
        lock (_lock)
        {
            _dealt.Enqueue((at, question));
            if (_dealt.Count > FewEntries)
            {
                _dealt.Dequeue();
            }
        }
    }

    /// <summary>The newest questions that this replica has put since the count.</summary>
    public List<Question> DealtSince(PairCounts counts)
    {
        lock (_lock)
        {
            return [.. _dealt.Where(dealt => dealt.At >= counts.TakenAt).Select(dealt => dealt.Question)];
        }
    }

    private async Task<PairCounts> CountAsync(
        QuestionSource source, DateTime began, IServiceScopeFactory scopes, TimeProvider clock)
    {
        var (surveyId, nodes) = (source.Survey.Id, source.Shape.Hierarchy.Nodes);
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgmentsDb>();
        db.Database.SetCommandTimeout(TimeSpan.FromMinutes(5));
        var hands = await Hand.Among(db.Experts.Where(e => e.AskedAt < began), surveyId, began).ToListAsync();
        var pending = source.Locate(hands.SelectMany(hand => hand.Pairs));
        var excluded = db.Experts.Where(e => e.SurveyId == surveyId && e.IsExcluded).Select(expert => expert.Id);
        var conflicts = await db.Experts.Where(e => e.SurveyId == surveyId && e.Conflicts != null)
            .Select(e => new { e.Id, e.Conflicts })
            .ToDictionaryAsync(expert => expert.Id, expert => expert.Conflicts);
        var answers = db.AnswersInForce
            .Where(e => e.SurveyId == surveyId && !excluded.Contains(e.ExpertId))
            .Select(e => new { e.ExpertId, e.CriterionId, e.A, e.B, e.Level });

        var pairs = nodes.Select(_ => new List<Pair>()).ToArray();
        var ratings = nodes.Select(node => new int[node.IsRated ? node.Children.Count : 0]).ToArray();
        await foreach (var answer in answers.AsAsyncEnumerable())
        {
            if (source.Shape.Locate(answer.CriterionId, answer.A, answer.B, answer.Level) is var (node, a, b)
                && !conflicts.GetValueOrDefault(answer.ExpertId).Touch(answer.A, answer.B))
            {
                Count(new(node, a, b));
            }
        }

        var isConnected = !ratings.Any(times => times.Contains(0)) && nodes.Zip(pairs).All(at => !at.First.IsAsked
            || new QuestionHistory(at.First.Children.Count, at.Second) { Known = at.First.Known }.IsConnected);
        (isConnected ? pending : []).ForEach(Count);
        var tallies = nodes.Zip(pairs, (node, answered) => new PairTally(node.Children.Count, answered));
        var counts = new PairCounts(began, [.. tallies], ratings, isConnected);
        lock (_lock)
        {
            (_last, _due) = (counts, began + (clock.Now() - began) / Effort);
            Bytes = nodes.Select(node => (long)node.Children.Count)
                .Zip(pairs, (n, answered) => 20 * n + 40 * Math.Min(answered.Count, n * n / 2))
                .Sum();
        }

        return counts;

        void Count(Question question)
        {
            if (question.IsRating)
            {
                ratings[question.Node][question.A]++;
            }
            else
            {
                pairs[question.Node].Add(new Pair(question.A, question.B));
            }
        }
    }
}
