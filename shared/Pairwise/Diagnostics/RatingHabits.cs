using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Pairwise.Diagnostics;

/// <summary>Ways of rating that say more about the expert than about the items.</summary>
public static class RatingHabits
{
    private const int FewestRatings = 10;
    private const double NearlyAll = 0.9;

    // Nearly a level of five, on average over all their ratings.
    private const double LargestLeaning = 0.2;

    // Of two experts who differ, nothing tells which is the odd one.
    private const int FewestRaters = 3;

    /// <summary>
    /// Those who nearly always chose one level. If most do, the items are alike, and nobody is named.
    /// </summary>
    public static IReadOnlyList<int> OneLevel(Study study)
    {
        var raters = study.Experts
            .Select(expert => (Expert: expert, Own: study.Panels.Select(at => at.RatingsByExpert[expert]).ToList()))
            .Select(each => (each.Expert, All: each.Own.Sum(own => own.Count()), Alike: each.Own.Sum(MostAlike)))
            .Where(each => each.All >= FewestRatings)
            .ToList();
        var found = raters.FindAll(each => each.Alike >= NearlyAll * each.All).ConvertAll(each => each.Expert);
        return raters.Count >= FewestRaters && 2 * found.Count > raters.Count ? [] : found;

        // A lone rating under a criterion shows no habit, and is not counted.
        static int MostAlike(IEnumerable<Rating> own) =>
            own.CountBy(rating => rating.Score).Select(level => level.Value).DefaultIfEmpty().Max() is > 1 and var most
                ? most
                : 0;
    }

    /// <summary>
    /// Those who rate far higher or lower than others do the same items. That is unfair to items that they did not all
    /// rate. Beside such an expert the rest seem to lean the other way, so those count only if they lean as far.
    /// </summary>
    public static IReadOnlyList<int> Leaning(Study study)
    {
        var gaps = study.Panels.SelectMany(Gaps).ToLookup(gap => gap.Expert, gap => gap.Above);
        var leanings = gaps.Where(own => own.Count() >= FewestRatings)
            .ToDictionary(own => own.Key, own => Math.Abs(own.Average()));
        var least = Math.Max(LargestLeaning, NearlyAll * leanings.Values.DefaultIfEmpty().Max());
        return gaps.Count < FewestRaters ? [] : [.. leanings.Keys.Where(expert => leanings[expert] >= least).Order()];
    }

    /// <summary>By how much each rating is above the mean of the other ratings of its item.</summary>
    internal static IEnumerable<(int Expert, double Above)> Gaps(Panel panel) =>
        from ratings in panel.Ratings.GroupBy(rating => rating.Item)
        let count = ratings.Count()
        let sum = ratings.Sum(rating => rating.Score)
        where count > 1
        from rating in ratings
        select (rating.Expert, rating.Score - (sum - rating.Score) / (count - 1));
}
