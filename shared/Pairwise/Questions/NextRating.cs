namespace Steelyard.Pairwise.Questions;

/// <summary>What has been rated so far at one node, as it bears on one expert's next question.</summary>
/// <param name="Times">By item, how many ratings it has or is about to get, whoever gives them.</param>
/// <param name="Closed">The items that this expert has rated or skipped, or may not judge.</param>
public sealed record RatingHistory(int Node, IReadOnlyList<int> Times, IReadOnlySet<int> Closed);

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
        var fewest = int.MaxValue;
        foreach (var (node, times, closed) in histories)
        {
            int[] open = [.. Enumerable.Range(0, times.Count).Where(item => !closed.Contains(item))];
            if (open is not [] && open.Min(item => times[item]) is var least && least < fewest)
            {
                var rarest = Array.FindAll(open, item => times[item] == least);
                var chosen = rarest[random.Next(rarest.Length)];
                choice = new Question(node, chosen, chosen);
                fewest = least;
            }
        }

        return choice;
    }
}
