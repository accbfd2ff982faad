using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Pairwise.Estimation;

/// <summary>
/// The errors of the scores under the rated criteria. An item has too few ratings to show its own error, so the
/// variance is pooled under each criterion, and an item departs from that only as far as its ratings warrant.
/// </summary>
internal sealed class RatingErrors
{
    // The pooled variance counts as so many ratings of an item; and a guess at it, as so many under a criterion.
    private const int WeightOfPool = 10;
    private const int WeightOfGuess = 3;

    // Until ratings show otherwise, experts are taken to differ by nearly one level of five.
    private const double GuessedVariance = 0.04;

    // An item's variance is partly its own, so it is never as sure as all the ratings together would make it.
    private const int MostFreedom = 60;

    private readonly Synthesis _synthesis;
    private readonly List<Part> _parts = [];
    private readonly Dictionary<int, double[]> _rounding = [];
    private readonly SharedErrors _shared;

    /// <param name="members">For a panel that speaks for itself.</param>
    public RatingErrors(Outcome outcome, bool isPanel, Members? members)
    {
        _synthesis = outcome.Synthesis!;
        var differences = new List<((int, int), int, int, double)>();
        var freedom = 0;
        foreach (var (node, fit) in outcome.RatedNodes)
        {
            var rounding = RoundingOf(_synthesis.Hierarchy.Nodes[node].Levels!);
            var spare = fit.Panel.Ratings.Count - fit.Panel.ItemCount;
            var guess = WeightOfGuess * (isPanel ? GuessedVariance : rounding);
            var pooled = Math.Max(rounding, (fit.ByItem.Sum(SumOfSquares) + guess) / (spare + WeightOfGuess));
            _rounding[node] =
                [.. fit.ByItem.Select(ratings => AddParts(node, fit, ratings, pooled, rounding, members))];
            differences.AddRange(
                from ratings in fit.ByItem
                from two in Neighbours(ratings)
                let size = (two.First.Score - two.Second.Score) / Math.Sqrt(2 * pooled)
                select ((two.First.Expert, two.Second.Expert), node, ItemOf(node, two.First.Item), size));
            freedom += spare;
        }

        _shared = SharedErrors.Of(differences);
        DegreesOfFreedom = Math.Min(freedom + WeightOfGuess, MostFreedom);
    }

    public int DegreesOfFreedom { get; }

    /// <summary>Of the logarithms of the items' overall weights.</summary>
    public Matrix<double> ItemCovariance => field ??= FindItemCovariance();

    /// <summary>Of the scores of one node's children.</summary>
    public double[] VariancesAt(int node)
    {
        double[] variances = [.. _rounding[node]];
        foreach (var part in _parts.Where(part => part.Node == node))
        {
            variances[part.Place] += part.Deviation * part.Deviation;
        }

        return variances;
    }

    /// <summary>The variance from having to choose one of these levels, where the truth may lie between two.</summary>
    private static double RoundingOf(IReadOnlyList<double> levels) =>
        Math.Pow((levels.Max() - levels.Min()) / (levels.Count - 1), 2) / 12;

    private static double SumOfSquares(Rating[] ratings) =>
        ratings.Length * ratings.Select(rating => rating.Score).PopulationVariance();

    /// <summary>Each with the next, and the first with the last. All pairs would be too many in a crowd.</summary>
    private static IEnumerable<(Rating First, Rating Second)> Neighbours(Rating[] ratings) =>
        ratings.Zip(ratings.Skip(1)).Concat(ratings.Length > 2 ? [(ratings[0], ratings[^1])] : []);

    /// <returns>The variance of the item's score that no part accounts for.</returns>
    private double AddParts(int node, RatingFit fit, Rating[] ratings, double pooled, double rounding, Members? members)
    {
        var variance = (WeightOfPool * pooled + SumOfSquares(ratings)) / (WeightOfPool + ratings.Length - 1);
        var total = ratings.Sum(rating => fit.Panel.WeightOf(rating.Expert));
        var says = Array.ConvertAll(ratings, rating => (rating.Expert, Say: fit.Panel.WeightOf(rating.Expert) / total));

        // Where members speak for themselves, each one's rating is right but for its rounding.
        var unknown = members?.ShareUnknown(says) ?? 1;
        var deviation = Math.Sqrt(variance * unknown);
        _parts.AddRange(says.Select(own => new Part(own.Expert, node, ratings[0].Item, own.Say * deviation)));
        return (1 - unknown) * rounding * says.Sum(own => own.Say * own.Say);
    }

    private int ItemOf(int node, int place) => _synthesis.Hierarchy.Nodes[node].Children[place].Number;

    private Matrix<double> FindItemCovariance()
    {
        var n = _synthesis.Hierarchy.ItemCount;
        var ofScores = Matrix<double>.Build.Dense(n, n);
        foreach (var own in _parts.GroupBy(part => part.Expert))
        {
            AddShared(own, _shared.Everywhere);
            AddEach(own.GroupBy(part => part.Node), _shared.UnderCriterion);
            AddEach(own.GroupBy(part => ItemOf(part.Node, part.Place)), _shared.OfItem);
            AddEach(own.Chunk(1), _shared.Alone);
        }

        foreach (var (node, variances) in _rounding)
        {
            AddEach(variances.Select((v, place) => new[] { new Part(0, node, place, Math.Sqrt(v)) }), share: 1);
        }

        return Jacobian.OfShares(_synthesis.Items.Weights).Propagate(ofScores);

        void AddEach(IEnumerable<IEnumerable<Part>> groups, double share)
        {
            foreach (var parts in groups)
            {
                AddShared(parts, share);
            }
        }

        // One error that moves all these ratings together.
        void AddShared(IEnumerable<Part> parts, double share)
        {
            var moves = parts.Select(part => (Item: ItemOf(part.Node, part.Place), part.Node, part.Deviation))
                .AggregateBy(m => m.Item, 0.0, (sum, m) => sum + m.Deviation * _synthesis.ScoreSlope(m.Node, m.Item))
                .ToArray();
            foreach (var (a, first) in moves)
            {
                foreach (var (b, second) in moves)
                {
                    ofScores.At(b, a, ofScores.At(b, a) + share * first * second);
                }
            }
        }
    }

    /// <summary>One rating's part in the error of its item's score.</summary>
    private readonly record struct Part(int Expert, int Node, int Place, double Deviation);
}
