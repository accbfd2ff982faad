namespace Steelyard.Pairwise.Questions;

/// <summary>What has been rated so far at one node, as it bears on one expert's next question.</summary>
/// <param name="Times">By item, how many ratings it has or is about to get, whoever gives them.</param>
/// <param name="Closed">The items that this expert has rated or skipped, or may not judge.</param>
public sealed record RatingHistory(int Node, IReadOnlyList<int> Times, IReadOnlySet<int> Closed)
{
    /// <summary>The items that not every expert may rate. They come before others that have as many ratings.</summary>
    public IReadOnlySet<int> Reserved { get; init; } = new HashSet<int>();
}

/// <summary>
/// Chooses an expert's next rating: one that has been given least often, so that every item has one before any has two.
/// Among those it keeps to one criterion, whose levels the expert then has in mind.
/// </summary>
public static class NextRating
{
    /// <param name="histories">In the order in which this expert should take the criteria.</param>
    /// <returns>Null when nothing is left to rate.</returns>
    public static Question? Choose(IEnumerable<RatingHistory> histories, Random random)
    {
        Question? choice = null;
        var earliest = int.MaxValue;
        foreach (var history in histories)
        {
            int[] open = [.. Enumerable.Range(0, history.Times.Count).Where(item => !history.Closed.Contains(item))];
            if (open is not [] && open.Min(TurnOf) is var turn && turn < earliest)
            {
                var due = Array.FindAll(open, item => TurnOf(item) == turn);
                var chosen = due[random.Next(due.Length)];
                choice = new Question(history.Node, chosen, chosen);
                earliest = turn;
            }

            int TurnOf(int item) => 2 * history.Times[item] + (history.Reserved.Contains(item) ? 0 : 1);
        }

        return choice;
    }
}
