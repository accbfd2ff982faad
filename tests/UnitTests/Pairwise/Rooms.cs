using MathNet.Numerics.Distributions;
using Steelyard.Pairwise;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>Simulated people, who answer on a scale of 1 to 9.</summary>
internal static class Rooms
{
    public static double[] Around(this Random random, double[] view, double deviation) =>
        Array.ConvertAll(view, x => Normal.Sample(random, x, deviation));

    public static double[] View(this Random random, int items, double spread = 0.6) =>
        random.Around(new double[items], spread);

    /// <summary>About pairs that link every item, shown either way round.</summary>
    public static Judgment[] Answers(this Random random, int expert, double[] view, int count, double noise = 0.3)
    {
        var items = Enumerable.Range(0, view.Length).ToArray();
        random.Shuffle(items);
        return
        [
            .. random.ConnectedPairs(view.Length, count - view.Length + 1)
                .Select(pair => random.Next(2) == 0 ? (items[pair.A], items[pair.B]) : (items[pair.B], items[pair.A]))
                .Select(p => new Judgment(p.Item1, p.Item2, OnScale(view[p.Item1] - view[p.Item2]), expert)),
        ];

        double OnScale(double logRatio) => Normal.Sample(random, logRatio, noise) is var y
            ? Math.Pow(Math.Min(9, Math.Round(Math.Exp(Math.Abs(y)))), Math.Sign(y))
            : 1;
    }

    /// <summary>Experts from <paramref name="first"/> on, each with opinions of their own around one view.</summary>
    public static List<Judgment> Room(this Random random, double[] view, int experts, int each, int first = 0) =>
        [.. Enumerable.Range(first, experts).SelectMany(e => random.Answers(e, random.Around(view, 0.2), each))];

    public static double Tap(this Random random) => Math.Pow(random.Next(1, 10), random.Next(2) * 2 - 1);
}
