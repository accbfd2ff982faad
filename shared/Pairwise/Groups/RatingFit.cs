using MathNet.Numerics.Statistics;

namespace Steelyard.Pairwise.Groups;

/// <summary>
/// The items' scores under a rated criterion: the weighted mean of each one's ratings. The mean is arithmetic, since
/// a rating may be 0.
/// </summary>
public sealed class RatingFit
{
    // Under the robust aggregate, a rating counts as at most this far from its item's median: one level of five.
    private const double FurthestFromMedian = 0.25;

    private readonly ILookup<int, Rating> _byExpert;
    private readonly Total[] _totals;

    internal RatingFit(Panel panel, Aggregation aggregation)
    {
        Panel = panel;
        var byItem = panel.Ratings.ToLookup(rating => rating.Item);
        ByItem =
            [.. Enumerable.Range(0, panel.ItemCount).Select(item => byItem[item].OrderBy(r => r.Expert).ToArray())];

        var counted = aggregation == Aggregation.Robust ? ByItem.SelectMany(ReinIn) : panel.Ratings;
        _byExpert = counted.ToLookup(rating => rating.Expert);
        _totals = new Total[panel.ItemCount];
        Add(_totals, _byExpert.SelectMany(own => own), sign: 1);
        Priorities = MeansOf(_totals);
    }

    public Panel Panel { get; }

    /// <summary>With their <see cref="Priorities.Scores"/>. Null while some item has no rating.</summary>
    public Priorities? Priorities { get; }

    public IEnumerable<int> Unrated => Enumerable.Range(0, ByItem.Length).Where(item => ByItem[item] is []);

    /// <summary>Each item's ratings as they were given, in the order of the experts.</summary>
    internal Rating[][] ByItem { get; }

    /// <summary>Whether any item was rated twice, so that the ratings' errors can be told.</summary>
    internal bool HasRedundancy => Array.Exists(ByItem, ratings => ratings.Length > 1);

    /// <returns>Null if only this expert rated some item.</returns>
    internal Priorities? Without(int expert)
    {
        Total[] totals = [.. _totals];
        Add(totals, _byExpert[expert], sign: -1);
        return MeansOf(totals);
    }

    private static IEnumerable<Rating> ReinIn(Rating[] ratings)
    {
        if (ratings.Length < RobustFit.FewestExperts)
        {
            return ratings;
        }

        var median = ratings.Select(rating => rating.Score).Median();
        var (low, high) = (median - FurthestFromMedian, median + FurthestFromMedian);
        return ratings.Select(rating => rating with { Score = Math.Clamp(rating.Score, low, high) });
    }

    private static Priorities? MeansOf(Total[] totals) => Array.Exists(totals, total => total.Count == 0)
        ? null
        : Priorities.OfScores(Array.ConvertAll(totals, total => Math.Clamp(total.Sum / total.Weight, 0, 1)));

    private void Add(Total[] totals, IEnumerable<Rating> ratings, int sign)
    {
        foreach (var (item, score, expert) in ratings)
        {
            var (sofar, weight) = (totals[item], sign * Panel.WeightOf(expert));
            totals[item] = new(sofar.Count + sign, sofar.Weight + weight, sofar.Sum + weight * score);
        }
    }

    private readonly record struct Total(int Count, double Weight, double Sum);
}
