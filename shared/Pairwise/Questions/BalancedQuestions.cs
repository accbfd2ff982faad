namespace Steelyard.Pairwise.Questions;

/// <summary>
/// Chooses an expert's next pair from who has answered what, without needing a ranking. It first connects the group's
/// graph, which takes n − 1 answers; then the expert's own; and throughout prefers the least compared items and pairs.
/// </summary>
public static class BalancedQuestions
{
    /// <returns>The two items in random order, or null when no pair is left for this expert.</returns>
    public static (int A, int B)? Next(QuestionHistory history, Random random)
    {
        var n = history.ItemCount;
        Pair[] expected = [.. history.Answered, .. history.Pending];
        var timesAsked = expected.CountBy(pair => pair).ToDictionary();
        var closed = history.Own.Concat(history.Declined).ToHashSet();

        var (groupDegree, ownDegree) = (Degrees(n, expected), Degrees(n, history.Own));
        int[] leastComparedFirst =
        [
            .. Enumerable.Range(0, n).OrderBy(item => (ownDegree[item], groupDegree[item], random.Next())),
        ];

        // Pending questions count as links, so that experts who answer at once build different bridges. When they
        // would finish the job, the missing bridges are asked again, since a pending question may never be answered.
        var choice = Bridge(expected) ?? Bridge(history.Answered) ?? Bridge(history.Own) ?? Best((_, _) => true);
        return choice is var (a, b) && random.Next(2) == 0 ? (b, a) : choice;

        (int, int)? Bridge(IEnumerable<Pair> links) =>
            new DisjointSets(n, links) is { Count: > 1 } islands ? Best(islands.AreApart) : null;

        (int, int)? Best(Func<int, int, bool> suits)
        {
            foreach (var first in leastComparedFirst)
            {
                var partners = Array.FindAll(
                    leastComparedFirst,
                    second => second != first && suits(first, second) && !closed.Contains(new Pair(first, second)));
                if (partners.Length > 0)
                {
                    return (first, partners.MinBy(second => timesAsked.GetValueOrDefault(new Pair(first, second))));
                }
            }

            return null;
        }
    }

    private static int[] Degrees(int itemCount, IEnumerable<Pair> pairs)
    {
        var degrees = new int[itemCount];
        foreach (var pair in pairs)
        {
            degrees[pair.Low]++;
            degrees[pair.High]++;
        }

        return degrees;
    }
}
