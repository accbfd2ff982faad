namespace Steelyard.Pairwise.Hierarchies;

/// <summary>At this local weight of a criterion, another item draws level with the leader.</summary>
public sealed record TippingPoint(double Weight, int NewLeader);

/// <summary>
/// How far a criterion's local weight must move, with its siblings keeping their proportions, before the leader
/// changes. Each is null if no move in that direction does it.
/// </summary>
public sealed record Sensitivity(TippingPoint? Below, TippingPoint? Above)
{
    // Lines whose slopes differ by less are parallel but for rounding, and never cross.
    private const double LeastSlope = 1e-12;

    // Lines that meet only at a weight of 0 or 1, but for rounding, change no leader.
    private const double LeastWeight = 1e-9;

    public static Sensitivity Of(int criterion, Synthesis synthesis)
    {
        var (parent, place) = synthesis.Hierarchy.ParentOf(criterion)
            ?? throw new ArgumentException("The goal's weight is always 1.", nameof(criterion));
        var local = synthesis.Local[parent].Weights;
        List<double> overall = [.. synthesis.Items.Weights.Select((_, item) => synthesis.Term(Child.Node(0), item))];
        var siblings = synthesis.Hierarchy.Nodes[parent].Children.Index().Where(child => child.Index != place).ToList();
        var rest = siblings.Sum(sibling => local[sibling.Index]);
        if (rest == 0)
        {
            return new Sensitivity(null, null);
        }

        // Every overall score, or in a product its logarithm, is a straight line in this local weight.
        var slopes = Enumerable.Range(0, overall.Count)
            .Select(item => synthesis.Term(Child.Node(criterion), item)
                - siblings.Sum(sibling => local[sibling.Index] / rest * synthesis.Term(sibling.Item, item)))
            .Select(slope => slope * synthesis.WeightOf(parent))
            .ToArray();
        var leader = synthesis.Items.Order[0];
        return new Sensitivity(Nearest(direction: -1), Nearest(direction: 1));

        TippingPoint? Nearest(int direction) => Enumerable.Range(0, overall.Count)
            .Where(item => direction * (slopes[item] - slopes[leader]) > LeastSlope)
            .Select(item => new TippingPoint(
                local[place] + (overall[leader] - overall[item]) / (slopes[item] - slopes[leader]), item))
            .Where(point => point.Weight is > LeastWeight and < 1 - LeastWeight)
            .MinBy(point => direction * point.Weight);
    }
}
