namespace Steelyard.Pairwise.Estimation;

/// <summary>
/// The shares of a rating's variance that it has in common with its expert's other ratings. Those parts do not average
/// out as the expert rates more.
/// </summary>
/// <param name="Everywhere">With all of them: the expert is generous, or harsh.</param>
/// <param name="UnderCriterion">Besides that, with those under the same criterion.</param>
/// <param name="OfItem">Besides that, with those of the same item: they like it, whatever the criterion.</param>
internal sealed record SharedErrors(double Everywhere, double UnderCriterion, double OfItem)
{
    // Each correlation is judged as if so many more products had shown none, so that a few cannot make it 1.
    private const int ProductsOfNone = 4;

    public double Alone => Math.Max(0, 1 - Everywhere - UnderCriterion - OfItem);

    /// <summary>
    /// By the method of moments. The difference between two experts' ratings of an item is free of its true score, so
    /// the product of two such differences shows what the errors have in common.
    /// </summary>
    /// <param name="differences">Each is scaled to a variance of 1.</param>
    public static SharedErrors Of(IReadOnlyList<((int, int) Experts, int Node, int Item, double Size)> differences)
    {
        var (all, ofNode) = (Products((_, _) => 0), Products((node, _) => node));
        var ofItem = Products((_, item) => item);
        var everywhere = Mean(all.Sum - ofNode.Sum - ofItem.Sum, all.Count - ofNode.Count - ofItem.Count);
        return new(
            everywhere,
            Math.Max(0, Mean(ofNode.Sum, ofNode.Count) - everywhere),
            Math.Max(0, Mean(ofItem.Sum, ofItem.Count) - everywhere));

        static double Mean(double sum, double count) => Math.Clamp(sum / (Math.Max(0, count) + ProductsOfNone), 0, 1);

        // Over every two differences that are between the same experts, and have the same key.
        (double Sum, double Count) Products(Func<int, int, int> key) => differences
            .GroupBy(each => (each.Experts, key(each.Node, each.Item)), each => each.Size)
            .Select(sizes => (Sum: Math.Pow(sizes.Sum(), 2) - sizes.Sum(size => size * size), Count: sizes.Count()))
            .Aggregate(
                (0.0, 0.0), (sofar, one) => (sofar.Item1 + one.Sum, sofar.Item2 + one.Count * (one.Count - 1.0)));
    }
}
