using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Pairwise.Groups;

/// <summary>Experts who think alike, and unlike the rest.</summary>
/// <param name="View">Their weights. Where they compared nothing, it follows the whole panel's.</param>
public sealed record Camp(IReadOnlyList<int> Experts, Synthesis View);

/// <summary>
/// How a panel's experts fall into camps, and who fits none. No expert's own judgments need link the items.
/// </summary>
/// <param name="Camps">The largest first; empty for a united panel.</param>
/// <param name="Outlying">Those whose answers are far from every camp's, or from a united panel's.</param>
public sealed record Division(IReadOnlyList<Camp> Camps, IReadOnlyList<int> Outlying)
{
    private const int MostCamps = 4;

    // One person is no camp, and nor is a handful in a crowd.
    private const int FewestInCamp = 2;
    private const double SmallestShare = 0.05;

    // The chance of splitting a united panel; and that of splitting a camp again, which is tried for each.
    private const double Risk = 0.035;
    private const double RiskWithinCamp = 0.005;

    // In a crowd even a faint leaning is no accident. It makes camps only if most people clearly belong to one.
    private const double LeastClarity = 0.85;

    /// <param name="unplaced">
    /// Experts to keep out of every camp, such as careless ones. They can still be outlying.
    /// </param>
    public static Division Of(Study study, IReadOnlySet<int>? unplaced = null)
    {
        if (study.Experts.Count < RobustFit.FewestExperts)
        {
            return new Division([], []);
        }

        var opinions = new Opinions(study);
        int[] everyone = [.. Enumerable.Range(0, study.Experts.Count)];
        var placed = Array.FindAll(everyone, expert => unplaced?.Contains(study.Experts[expert]) is not true);
        var mixture = placed.Length < 2 * FewestInCamp ? null : Divide(opinions, placed);

        var views = mixture?.Views ?? [opinions.ViewOf(everyone)];
        var misfits = Array.ConvertAll(opinions.ByExpert, own => views.Min(view => RobustFit.Misfit(own, view)));
        var trust = RobustFit.Trust(opinions.ByExpert, misfits);
        var camps = placed.Index()
            .Where(expert => mixture is not null && trust[expert.Item] >= RobustFit.TrustIfOutlying)
            .GroupBy(expert => mixture!.ViewOf(expert.Index), expert => study.Experts[expert.Item])
            .Select(members => new Camp([.. members], opinions.Synthesise(views[members.Key])))
            .OrderByDescending(camp => camp.Experts.Count)
            .ToList();
        return new Division(
            camps.Count > 1 ? camps : [],
            [.. study.Experts.Where((_, expert) => trust[expert] < RobustFit.TrustIfOutlying)]);
    }

    /// <summary>Splits the panel, and then any camp, for as long as one has a rift.</summary>
    /// <returns>Null for a united panel.</returns>
    private static Mixture? Divide(Opinions opinions, int[] placed)
    {
        var experts = Array.ConvertAll(placed, expert => opinions.ByExpert[expert]);
        var shared = opinions.ViewOf(placed);
        Mixture? found = null;
        for (var count = 1; count < MostCamps; count++)
        {
            if (Enumerable.Range(0, count).Select(camp => Split(camp, count)).FirstOrDefault(IsClear) is not { } next)
            {
                break;
            }

            found = next;
        }

        return found;

        Mixture? Split(int camp, int newCamp)
        {
            int[] start = [.. experts.Select((_, expert) => found?.ViewOf(expert) ?? 0)];
            int[] members = [.. Enumerable.Range(0, start.Length).Where(expert => start[expert] == camp)];
            var sides = members.Length < 2 * FewestInCamp ? null : Rift.Find(
                Array.ConvertAll(members, expert => experts[expert]),
                found is null ? shared : opinions.ViewOf(members.Select(expert => placed[expert])),
                found is null ? Risk : RiskWithinCamp);
            foreach (var (expert, _) in members.Zip(sides ?? []).Where(member => member.Second))
            {
                start[expert] = newCamp;
            }

            return start.Contains(newCamp) ? new Mixture(experts, shared, start) : null;
        }
    }

    private static bool IsClear(Mixture? mixture)
    {
        if (mixture is not { Clarity: >= LeastClarity })
        {
            return false;
        }

        var belonging = mixture.Belonging();
        var sizes = belonging.Index().Where(expert => expert.Item >= RobustFit.TrustIfOutlying)
            .CountBy(expert => mixture.ViewOf(expert.Index))
            .ToList();
        return sizes.Count == mixture.Views.Length
            && sizes.TrueForAll(size => size.Value >= Math.Max(FewestInCamp, SmallestShare * belonging.Length));
    }
}
