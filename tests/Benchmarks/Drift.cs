using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Benchmarks;

/// <summary>
/// Takes one cache through 100,000 new answers and retractions at 1,000 items, then compares with a fresh solve.
/// </summary>
internal static class Drift
{
    private const int N = 1000;
    private const int Count = 100_000;

    public static void Measure()
    {
        var (world, cache) = (new Graphs(N), new SolverCache());
        List<Judgment> judgments = [.. world.Of("random")];
        for (var update = 0; update <= Count; update++)
        {
            if (update % 2 == 0)
            {
                judgments.Add(world.Answer(world.AnyPair()));
            }
            else
            {
                judgments.RemoveAt(5 * N);
            }

            cache.InverseOf(0, new Panel(N, judgments).Graph);
        }

        var study = new Study(new Panel(N, judgments));
        var (kept, fresh) = (Uncertainty.Of(study.Solve(cache: cache))!, Uncertainty.Of(study.Solve())!);
        var error = kept.OfItems().Zip(fresh.OfItems())
            .Max(two => Math.Max(Gap(two.First.Low, two.Second.Low), Gap(two.First.High, two.Second.High)));
        Table.Header("updates", "factorisations", "largest relative error of a bound");
        Table.Row($"{Count:N0}", $"{cache.Factorisations}", Table.Error(error));

        static double Gap(double found, double exact) => Math.Abs(found / exact - 1);
    }
}
