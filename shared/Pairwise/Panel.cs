using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise;

/// <summary>The judgments that one or more experts made about a set of items, or their ratings of them.</summary>
public sealed class Panel
{
    private readonly double[]? _expertWeights;
    private readonly Judgment[] _judgments;

    /// <param name="itemCount">How many items there are, compared or not.</param>
    /// <param name="judgments">Every one counts, so a pair may appear many times.</param>
    /// <param name="expertWeights">By expert number; only their proportions matter. Equal if omitted.</param>
    /// <exception cref="ArgumentException">A judgment or a weight makes no sense; the message says which.</exception>
    public Panel(int itemCount, IEnumerable<Judgment> judgments, IEnumerable<double>? expertWeights = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(itemCount, 1);
        ItemCount = itemCount;
        _expertWeights = expertWeights?.ToArray();
        _judgments = [.. judgments];

        if (Array.FindIndex(_expertWeights ?? [], weight => !IsPositive(weight)) is >= 0 and var expert)
        {
            throw new ArgumentException($"Expert {expert} needs a positive, finite weight.", nameof(expertWeights));
        }

        if (Array.FindIndex(_judgments, judgment => FaultOf(judgment) is not null) is >= 0 and var i)
        {
            throw new ArgumentException($"Judgment {i} {FaultOf(_judgments[i])}: {_judgments[i]}.", nameof(judgments));
        }

        Graph = Pool();
    }

    private Panel(Panel whole, IEnumerable<Judgment> part)
    {
        (ItemCount, _expertWeights, Ceiling) = (whole.ItemCount, whole._expertWeights, whole.Ceiling);
        _judgments = [.. part];
        Ratings = whole.Ratings;
        Graph = Pool().With(whole.Graph.Known);
    }

    public int ItemCount { get; }

    public IReadOnlyList<Judgment> Judgments => field ??= _judgments.AsReadOnly();

    /// <summary>The judgments pooled: each is one observation, weighted by its expert's weight.</summary>
    public ComparisonGraph Graph { get; private init; }

    /// <summary>Under a rated criterion, they take the place of judgments.</summary>
    public IReadOnlyList<Rating> Ratings { get; private init; } = [];

    /// <summary>The judgments and the ratings together.</summary>
    public int AnswerCount => _judgments.Length + Ratings.Count;

    /// <summary>The end of the experts' scale, if a ratio of that or its inverse means "at least about that".</summary>
    public double? Ceiling { get; private init; }

    public double WeightOf(int expert) => _expertWeights?[expert] ?? 1;

    /// <summary>Each expert's judgments, for the experts who made any.</summary>
    public ILookup<int, Judgment> ByExpert => field ??= new IndexedLookup<Judgment>(PlacesByExpert, i => _judgments[i]);

    /// <summary>The judgments of some of the experts, about all the items.</summary>
    public Panel Only(Func<int, bool> experts) => new(this, _judgments.Where(judgment => experts(judgment.Expert)))
    {
        Ratings = [.. Ratings.Where(rating => experts(rating.Expert))],
    };

    /// <summary>The same items and experts, with these ratings.</summary>
    /// <exception cref="ArgumentException">One names an unknown item or expert, or is not from 0 to 1.</exception>
    public Panel WithRatings(IEnumerable<Rating> ratings)
    {
        Rating[] all = [.. ratings];
        var bad = Array.FindIndex(all, rating => rating is not { Item: >= 0, Expert: >= 0, Score: >= 0 and <= 1 }
            || rating.Item >= ItemCount
            || rating.Expert >= _expertWeights?.Length);
        return bad < 0
            ? new(this, _judgments) { Ratings = all }
            : throw new ArgumentException($"Rating {bad} is out of range: {all[bad]}.", nameof(ratings));
    }

    /// <summary>The same judgments, read with a <see cref="Ceiling"/> of at least 2, or with none.</summary>
    public Panel WithCeiling(double? ceiling) =>
        ceiling == Ceiling ? this
        : ceiling is null or (>= 2 and < double.PositiveInfinity) ? new(this, _judgments) { Ceiling = ceiling }
        : throw new ArgumentOutOfRangeException(nameof(ceiling), ceiling, "A ceiling must be finite, and at least 2.");

    /// <summary>The experts who made any judgment, found without sorting the judgments by them.</summary>
    internal IReadOnlySet<int> Experts => field ??= _judgments.Select(judgment => judgment.Expert).ToHashSet();

    /// <summary>Where each expert's are, in <see cref="Judgments"/> and among the graph's given comparisons.</summary>
    internal ILookup<int, int> PlacesByExpert =>
        field ??= Enumerable.Range(0, _judgments.Length).ToLookup(i => _judgments[i].Expert);

    internal ILookup<int, Rating> RatingsByExpert => field ??= Ratings.ToLookup(rating => rating.Expert);

    private Dictionary<Pair, int> AnswersByPair => field ??= _judgments.CountBy(j => j.Pair).ToDictionary();

    internal int AnswersTo(Pair pair) => AnswersByPair.GetValueOrDefault(pair);

    internal Panel Of(int expert) => new(this, ByExpert[expert]) { Ratings = [.. RatingsByExpert[expert]] };

    internal Panel With(KnownValues? known) =>
        known == Graph.Known ? this : new(this, _judgments) { Graph = Graph.With(known) };

    internal Panel With(IEnumerable<Judgment> judgments) => new(this, judgments);

    private ComparisonGraph Pool() => new(new EdgeList(
        ItemCount, Array.ConvertAll(_judgments, j => new Comparison(j.A, j.B, Math.Log(j.Ratio), WeightOf(j.Expert)))));

    private string? FaultOf(Judgment judgment) => judgment switch
    {
        var (a, b, _, _) when Math.Min(a, b) < 0 || Math.Max(a, b) >= ItemCount => "names an unknown item",
        var (a, b, _, _) when a == b => "compares an item with itself",
        var (_, _, ratio, _) when !IsPositive(ratio) => "needs a positive, finite ratio",
        var (_, _, _, expert) when expert < 0 || expert >= _expertWeights?.Length => "names an unknown expert",
        _ => null,
    };

    private static bool IsPositive(double value) => value > 0 && double.IsFinite(value);
}
