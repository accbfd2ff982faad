namespace Steelyard.Pairwise.Funding;

/// <summary>
/// Divides a sum in proportion to weights, with a floor and a cap on each part. What a cap holds back goes to the
/// others in proportion. The parts are whole, and the odd units go to the largest remainders, so they add up exactly.
/// </summary>
public static class Apportionment
{
    // An item with no weight gets only what every other's cap leaves over.
    private const double LeastWeight = 1e-15;

    // Enough to bring a range of 10^40 down to a double's last digit.
    private const int Halvings = 200;

    /// <param name="sum">In the smallest unit, such as cents, as the floor and the cap are.</param>
    /// <exception cref="ArgumentException">The floors come to more than the sum, or the caps to less.</exception>
    public static long[] Divide(IReadOnlyList<double> weights, long sum, long floor = 0, long? cap = null)
    {
        var most = Math.Min(cap ?? sum, sum);
        if (floor < 0 || (Int128)floor * weights.Count > sum || (Int128)most * weights.Count < sum)
        {
            throw new ArgumentException("The sum must be from all the floors to all the caps.", nameof(sum));
        }

        // Each part is one multiple of its weight, held within the bounds. This finds the multiple.
        var (tooSmall, tooLarge) = (0.0, sum / LeastWeight);
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (tooSmall + tooLarge) / 2;
            (tooSmall, tooLarge) = Parts(middle).Sum() > sum ? (tooSmall, middle) : (middle, tooLarge);
        }

        double[] exact = [.. Parts(tooSmall)];
        var parts = Array.ConvertAll(exact, part => (long)part);
        int[] byRemainder = [.. Enumerable.Range(0, parts.Length).OrderBy(i => (parts[i] - exact[i], -weights[i]))];
        for (var (left, turn) = (sum - parts.Sum(), 0); left != 0; turn++)
        {
            var item = byRemainder[turn % parts.Length];
            var change = Math.Clamp(parts[item] + Math.Sign(left), floor, most) - parts[item];
            parts[item] += change;
            left -= change;
        }

        return parts;

        IEnumerable<double> Parts(double multiple) =>
            weights.Select(weight => Math.Clamp(multiple * Math.Max(weight, LeastWeight), floor, most));
    }
}
