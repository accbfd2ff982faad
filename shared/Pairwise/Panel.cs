using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise;

/// <summary>The judgments that one or more experts made about a set of items.</summary>
public sealed class Panel
{
    private readonly double[]? _expertWeights;
    private readonly JudgmentList _judgments;

    /// <param name="itemCount">How many items there are, compared or not.</param>
    /// <param name="judgments">Every one counts, so a pair may appear many times.</param>
    /// <param name="expertWeights">By expert number; only their proportions matter. Equal if omitted.</param>
    /// <exception cref="ArgumentException">A judgment or a weight makes no sense; the message says which.</exception>
    public Panel(int itemCount, IEnumerable<Judgment> judgments, IEnumerable<double>? expertWeights = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(itemCount, 1);
        ItemCount = itemCount;
        _expertWeights = expertWeights?.ToArray();
        _judgments = new JudgmentList(judgments, itemCount, _expertWeights?.Length);

        if (Array.FindIndex(_expertWeights ?? [], weight => !IsPositive(weight)) is >= 0 and var expert)
        {
            throw new ArgumentException($"Expert {expert} needs a positive, finite weight.", nameof(expertWeights));
        }

        if (_judgments.HasFault)
        {
            var i = Judgments.Index().First(entry => FaultOf(entry.Item) is not null).Index;
            throw new ArgumentException($"Judgment {i} {FaultOf(Judgments[i])}: {Judgments[i]}.", nameof(judgments));
        }

        Graph = Pool();
    }

    private Panel(Panel whole, IEnumerable<Judgment> part)
    {
        (ItemCount, _expertWeights) = (whole.ItemCount, whole._expertWeights);
        _judgments = new JudgmentList(part, ItemCount, _expertWeights?.Length);
        Graph = Pool();
    }

    public int ItemCount { get; }

    public IReadOnlyList<Judgment> Judgments => _judgments;

    /// <summary>The judgments pooled: each is one observation, weighted by its expert's weight.</summary>
    public ComparisonGraph Graph { get; }

    public double WeightOf(int expert) => _expertWeights?[expert] ?? 1;

    /// <summary>Each expert's judgments, for the experts who made any.</summary>
    public ILookup<int, Judgment> ByExpert => field ??= Judgments.ToLookup(judgment => judgment.Expert);

    /// <summary>The judgments of some of the experts, about all the items.</summary>
    public Panel Only(Func<int, bool> experts) => new(this, Judgments.Where(judgment => experts(judgment.Expert)));

    /// <summary>The experts who made any judgment, found without sorting the judgments by them.</summary>
    internal IReadOnlySet<int> Experts => field ??= _judgments.DistinctExperts();

    internal int AnswersTo(Pair pair) =>
        _judgments.CountOf(pair.Low, pair.High) + _judgments.CountOf(pair.High, pair.Low);

    internal Panel Of(int expert) => new(this, ByExpert[expert]);

    private ComparisonGraph Pool()
    {
        var weights = _expertWeights.AsSpan().ContainsAnyExcept(1) ? new double[_judgments.Count] : null;
        for (var i = 0; i < weights?.Length; i++)
        {
            weights[i] = WeightOf(_judgments.ExpertAt(i));
        }

        return new(new EdgeList(ItemCount, _judgments.Ends, _judgments.LogRatios, weights));
    }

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
