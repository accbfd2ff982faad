namespace Steelyard.Pairwise.Questions;

/// <summary>Two children of a node, in the order in which to show them.</summary>
public readonly record struct Question(int Node, int A, int B);

/// <summary>
/// Chooses an expert's next question. It first connects the group's graph at every node, in n − 1 answers each; then
/// the expert's own, if their budget allows; and then follows the suggestions. Without any, it balances: the least
/// compared items and pairs come first. So it needs no ranking, and never asks an expert a pair twice.
/// </summary>
public static class NextQuestion
{
    /// <param name="histories">By node, for the nodes that are asked.</param>
    /// <param name="suggestions">From <see cref="AdaptiveQuestions"/>; they may be out of date.</param>
    /// <param name="budget">The most questions for one expert, over all nodes.</param>
    /// <returns>Null when the budget is spent or no pair is left.</returns>
    public static Question? Choose(
        IReadOnlyDictionary<int, QuestionHistory> histories,
        Random random,
        IEnumerable<Suggestion>? suggestions = null,
        int? budget = null)
    {
        var left = (budget ?? int.MaxValue) - histories.Values.Sum(history => history.Own.Count);
        if (left <= 0)
        {
            return null;
        }

        var nodes = histories.ToDictionary(node => node.Key, node => new OpenPairs(node.Value, random));
        var connectOwn = nodes.Values.Sum(node => node.Own.Count - 1) is > 0 and var bridges && bridges <= left;

        // Pending questions count as links, so that experts who answer at once build different bridges. When they
        // would finish the job, the missing bridges are asked again, since a pending question may never be answered.
        var choice = First(nodes, node => node.Bridge(node.Planned))
            ?? First(nodes, node => node.Bridge(node.Answered))
            ?? Suggested()
            ?? First(nodes, node => connectOwn ? node.Bridge(node.Own) : null)
            ?? First(nodes.OrderBy(node => (node.Value.Load, node.Value.OwnLoad)), node => node.LeastCompared());
        return choice switch
        {
            null => null,
            var (node, pair) when random.Next(2) == 0 => new Question(node, pair.Low, pair.High),
            var (node, pair) => new Question(node, pair.High, pair.Low),
        };

        (int, Pair)? Suggested()
        {
            foreach (var (number, pair, answers) in suggestions ?? [])
            {
                if (nodes.TryGetValue(number, out var node)
                    && node.IsOpen(pair)
                    && node.TimesAsked(pair) <= answers
                    && (!connectOwn || node.Own.AreApart(pair.Low, pair.High)))
                {
                    return (number, pair);
                }
            }

            return null;
        }
    }

    private static (int, Pair)? First(IEnumerable<KeyValuePair<int, OpenPairs>> nodes, Func<OpenPairs, Pair?> pick)
    {
        foreach (var (number, node) in nodes)
        {
            if (pick(node) is { } pair)
            {
                return (number, pair);
            }
        }

        return null;
    }
}
