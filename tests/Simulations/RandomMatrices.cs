using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;

namespace Steelyard.Simulations;

/// <summary>
/// The random index as Ágoston and Csató define it: the mean (λmax − n) / (n − 1) of connected matrices with random
/// gaps and random entries from 1/9 to 9, once the gaps are filled, within that range, so that λmax is least. This is
/// where the product's table comes from; at 11, 17, 25 and 40 items the product interpolates, and must stay within
/// 0.02.
/// </summary>
internal static class RandomMatrices
{
    public static bool Run()
    {
        Runs.PrintHeader("items", "index, by number of gaps", "largest difference from the product's");
        var worst = 0.0;
        foreach (var n in new[] { 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15, 17, 20, 25, 30, 40, 50 })
        {
            var most = (n - 1) * (n - 2) / 2;
            int[] gaps = n <= 10
                ? [.. Enumerable.Range(0, most)]
                : [.. new[] { 0, 0.25, 0.5, 0.75, 0.9 }.Select(share => (int)(share * most))];
            var indices = Array.ConvertAll(
                gaps, g => Runs.Repeat(600_000 / n / n, random => Index(n, g, random)).Average());
            var difference = gaps.Zip(indices, (g, index) => Math.Abs(index - RandomIndex.For(n, g))).Max();
            Runs.PrintRow($"{n}", string.Join(", ", indices.Select(index => $"{index:0.000}")), $"{difference:0.000}");
            worst = Math.Max(worst, difference);
        }

        return worst <= 0.02;
    }

    /// <summary>
    /// Power steps for both eigenvectors, each followed by the best filling for them, until λ stands still.
    /// </summary>
    private static double Index(int n, int gapCount, Random random)
    {
        var (c, gaps) = Draw(n, gapCount, random);
        double[] right = [.. Enumerable.Repeat(1.0 / n, n)], left = [.. right];
        for (var (step, previous) = (0, 0.0); ; step++)
        {
            var (nextRight, nextLeft) = (new double[n], new double[n]);
            for (var i = 0; i < n; i++)
            {
                for (var j = 0; j < n; j++)
                {
                    nextRight[i] += c[i, j] * right[j];
                    nextLeft[j] += c[i, j] * left[i];
                }
            }

            var (lambda, leftSum) = (nextRight.Sum(), nextLeft.Sum());
            if (step > 20 && Math.Abs(lambda - previous) < 1e-7 * n)
            {
                return (lambda - n) / (n - 1);
            }

            previous = lambda;
            (right, left) =
                (Array.ConvertAll(nextRight, v => v / lambda), Array.ConvertAll(nextLeft, v => v / leftSum));
            foreach (var (a, b) in gaps)
            {
                c[a, b] = Math.Clamp(Math.Sqrt(right[a] * left[b] / (right[b] * left[a])), 1 / 9.0, 9);
                c[b, a] = 1 / c[a, b];
            }
        }
    }

    private static (double[,] Matrix, (int A, int B)[] Gaps) Draw(int n, int gapCount, Random random)
    {
        (int A, int B)[] pairs = [.. Enumerable.Range(0, n).SelectMany(a => Enumerable.Range(0, a), (a, b) => (a, b))];
        do
        {
            random.Shuffle(pairs);
        }
        while (!new Panel(n, pairs[gapCount..].Select(pair => new Judgment(pair.A, pair.B, 1))).Graph.IsConnected);

        var c = new double[n, n];
        Array.ForEach([.. Enumerable.Range(0, n)], i => c[i, i] = 1);
        foreach (var (a, b) in pairs)
        {
            var step = random.Next(-8, 9);
            c[a, b] = step >= 0 ? 1 + step : 1.0 / (1 - step);
            c[b, a] = 1 / c[a, b];
        }

        return (c, pairs[..gapCount]);
    }
}
