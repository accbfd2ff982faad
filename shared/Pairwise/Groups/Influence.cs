using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Pairwise.Groups;

public static class Influence
{
    /// <summary>The items' overall priorities as they would be without an expert.</summary>
    /// <returns>Null if there would be no ranking, because only this expert links or rates some items.</returns>
    /// <exception cref="RefusedException">The study is too large.</exception>
    public static Priorities? Without(int expert, Outcome outcome)
    {
        outcome.RequireDenseSize();
        var local = outcome.Synthesis!.Local.ToArray();
        foreach (var (node, fit) in outcome.AskedNodes)
        {
            if (!fit.Panel.Experts.Contains(expert))
            {
                continue;
            }

            if (fit.ShiftsWithout.Of(expert) is not { } shift)
            {
                return null;
            }

            local[node] = new Priorities([.. local[node].LogWeights.Zip(shift, (x, change) => x + change)]);
        }

        foreach (var (node, fit) in outcome.RatedNodes.Where(at => at.Fit.Panel.RatingsByExpert.Contains(expert)))
        {
            if (fit.Without(expert) is not { } scores)
            {
                return null;
            }

            local[node] = scores;
        }

        return new Synthesis(outcome.Study.Hierarchy, local).Items;
    }
}
