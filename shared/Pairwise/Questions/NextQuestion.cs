namespace Steelyard.Pairwise.Questions;

/// <summary>Two children of a node, in the order in which to show them; or one child twice, to be rated.</summary>
public readonly record struct Question(int Node, int A, int B)
{
    public bool IsRating => A == B;
}

/// <summary>
/// Chooses an expert's next question. It first connects the group's graph at every node, in n − 1 answers each; then
/// the expert's own, and gives it a check, if their budget allows; and then follows the suggestions, spreading each
/// item over many experts. Without any, it balances: the least compared items and pairs come first. So it needs no
/// ranking, and never asks an expert a pair twice.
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
        var bridges = nodes.Values.Sum(node => node.Own.Count - 1);
        var connectOwn = bridges > 0 && bridges <= left;
        var lacking = bridges > 0 ? [] : nodes.Where(node => node.Value.LacksCheck).ToDictionary();
        var asked = lacking.Count > 0 && lacking.Count <= left ? lacking : nodes;
        var isShared = nodes.Values.Any(node => node.HasOthers);

        // Pending questions count as links, so that experts who answer at once build different bridges. When they
        // would finish the job, the missing bridges are asked again, since a pending question may never be answered.
        var choice = First(nodes, node => node.Bridge(node.Planned))
            ?? First(nodes, node => node.Bridge(node.Answered))
            ?? Suggested()
            ?? First(nodes, node => connectOwn ? node.Bridge(node.Own) : null)
            ?? LeastCompared(asked)
            ?? LeastCompared(nodes);
        return choice switch
        {
            null => null,
            var (node, pair) when random.Next(2) == 0 => new Question(node, pair.Low, pair.High),
            var (node, pair) => new Question(node, pair.High, pair.Low),
        };

        (int, Pair)? Suggested()
        {
            ((int, Pair)? Choice, double Worth) best = (null, -1);
            foreach (var suggestion in suggestions ?? [])
            {
                // The gains fall along the list, so the rest need not be worked out.
                if (suggestion.Gain <= best.Worth)
                {
                    break;
                }

                var (number, pair, answers) = suggestion;
                if (asked.TryGetValue(number, out var node)
                    && node.IsOpen(pair)
                    && node.TimesAsked(pair) <= answers
                    && (!connectOwn || node.Own.AreApart(pair.Low, pair.High))
                    && suggestion.Gain * (isShared ? node.Freshness(pair) : 1) is var worth
                    && worth > best.Worth)
                {
                    best = ((number, pair), worth);
                }
            }

            return best.Choice;
        }
    }

    private static (int, Pair)? LeastCompared(Dictionary<int, OpenPairs> nodes) =>
        First(nodes.OrderBy(node => (node.Value.Load, node.Value.OwnLoad)), node => node.LeastCompared());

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
