namespace Steelyard.Pairwise.Estimation;

/// <summary>What a survey wants to get right.</summary>
/// <param name="Top">Which items are the top so many; null for the whole order.</param>
/// <param name="Tolerance">Items count as tied, and so cannot be misplaced, if one outweighs the other by less.</param>
public sealed record Goal(int? Top = null, double Tolerance = 0.2)
{
    /// <summary>The pairs that must be the right way round, each with the item that is now ahead first.</summary>
    public IEnumerable<(int Ahead, int Behind)> PairsThatMatter(Priorities priorities)
    {
        int[] order = [.. priorities.Order];
        for (var i = 0; i < Math.Min(Top ?? order.Length, order.Length); i++)
        {
            for (var j = Top ?? i + 1; j < order.Length; j++)
            {
                yield return (order[i], order[j]);
            }
        }
    }
}
