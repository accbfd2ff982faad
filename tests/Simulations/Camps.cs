using Steelyard.Pairwise;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// At least 90% of divided panels must be split, with at least 90% of their experts in their own camp. At most 5% of
/// united panels may be split.
/// </summary>
internal static class Camps
{
    private const int SplitRuns = 200;
    private const int UnitedRuns = 400;
    private const int Items = 20;

    private static readonly Setting[] Settings =
    [
        new(25, 29, Apart: 0.5), new(60, 10, Apart: 0.5), new(25, 20, Apart: 0.8), new(8, 29, Apart: 0.8),
        new(5, 29, Apart: 1.5),
        new(25, 29, Apart: 0.8, "two of them tap at random") { Careless = 2 },
        new(30, 29, Apart: 0.8, "three camps") { Count = 3 },
        new(25, 29, Apart: 1.5, "a minority of three") { Minority = 3 },
        new(10, 19, Apart: 1.2, "three hold the opposite view") { Minority = 3, AreOpposed = true },
        new(25, 29, Apart: 0), new(60, 10, Apart: 0), new(6, 29, Apart: 0), new(200, 5, Apart: 0),
        new(25, 29, Apart: 0, "two of them tap at random") { Careless = 2 },
        new(25, 29, Apart: 0, "half use the scale twice as boldly") { HasTimid = true },
        new(25, 29, Apart: 0, "adaptive questions") { IsAdaptive = true },
    ];

    public static bool Run()
    {
        Runs.PrintHeader(
            "experts × answers each", "camps apart", "variation", "is split", "placed rightly then", "over all panels");
        return !Array.ConvertAll(Settings, Holds).Contains(false);
    }

    private static bool Holds(Setting setting)
    {
        var isUnited = setting.Apart == 0;
        var runs = Runs.Repeat(isUnited ? UnitedRuns : SplitRuns, random =>
        {
            var spread = setting.AreOpposed ? 0 : 0.6;
            var world = new World(Hierarchy.Flat(Items), random, noise: 0.4, disagreement: 0.3, spread)
            {
                OnScaleOfNine = true,
                CampsApart = setting.Apart,
                CampOf = setting.CampOf,
                IsCareless = expert => expert < setting.Careless,
                Boldness = expert => setting.HasTimid ? 0.7 * (1 + expert % 2) : 1,
            };
            var camps = Division.Of(Ask(world, setting)).Camps;

            // Each true camp is matched with at most one that was found, so a needless split counts against it.
            var rightly = camps
                .Select(camp => camp.Experts.Where(e => !world.IsCareless(e)).CountBy(world.CampOf).DefaultIfEmpty())
                .Select(counts => counts.MaxBy(count => count.Value))
                .DistinctBy(count => count.Key)
                .Sum(count => count.Value);
            return (IsSplit: camps.Count > 0, Placed: (double)rightly / (setting.Experts - setting.Careless));
        });

        var split = runs.Average(run => run.IsSplit ? 1 : 0);
        var placed = runs.Where(run => run.IsSplit).Select(run => run.Placed).DefaultIfEmpty().Average();
        Runs.PrintRow(
            $"{setting.Experts} × {setting.Each}",
            isUnited ? "united" : $"{setting.Apart}",
            setting.Variation,
            $"{split:0.0%}",
            isUnited ? "" : $"{placed:0.0%}",
            isUnited ? "" : $"{split * placed:0.0%}");
        return isUnited ? split <= 0.05 : split >= 0.9 && placed >= 0.9;
    }

    private static Study Ask(World world, Setting setting)
    {
        if (!setting.IsAdaptive)
        {
            var experts = Enumerable.Range(0, setting.Experts);
            return new Study(new Panel(Items, experts.SelectMany(expert => world.Answers(expert, setting.Each))));
        }

        var survey = new Survey(world, _ => setting.Each, new());
        survey.Collect(setting.Experts * setting.Each);
        return survey.Outcome.Study;
    }

    private sealed record Setting(int Experts, int Each, double Apart, string Variation = "")
    {
        public int Count { get; init; } = 2;

        public int Careless { get; init; }

        public bool HasTimid { get; init; }

        public bool IsAdaptive { get; init; }

        /// <summary>How many are in the second of two camps, if not two in five.</summary>
        public int? Minority { get; init; }

        public bool AreOpposed { get; init; }

        public int CampOf(int expert) =>
            Count > 2 ? expert % Count : Minority is null ? expert % 5 % 2 : expert < Minority ? 1 : 0;
    }
}
