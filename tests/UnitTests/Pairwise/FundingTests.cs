using System.Text.Json;
using System.Text.Json.Serialization;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Funding;

namespace Steelyard.UnitTests.Pairwise;

public class FundingTests
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
    };

    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    // Problems of 200 items, with the best value that HiGHS found through SciPy 1.10's milp, with no gap allowed.
    [Fact]
    public void The_best_set_is_worth_what_an_established_solver_finds()
    {
        var lines = File.ReadAllLines(Repository.PathOf("tests/UnitTests/Pairwise/solved-by-highs.jsonl"));

        Assert.Equal(6, lines.Length);
        Assert.All(lines.Select(line => JsonSerializer.Deserialize<Solved>(line, Json)!), solved =>
        {
            var best = new FundingProblem(solved.Costs, solved.Funds, solved.Rules).Best(solved.Values);

            Assert.Equal((solved.Best, true), (best.Value, best.IsProvenBest));
            Assert.True(Keeps(solved.Rules, [.. best.Funded]) && best.Cost <= solved.Funds);
        });
    }

    [Theory, MemberData(nameof(Seeds))]
    public void The_best_set_and_any_conflict_are_those_found_by_trying_every_set(int seed)
    {
        var random = new Random(seed);
        for (var round = 0; round < 10; round++)
        {
            var items = Enumerable.Range(0, random.Next(2, 11)).ToArray();
            var costs = Array.ConvertAll(items, _ => (double)random.Next(12));
            var values = Array.ConvertAll(items, _ => random.Next(8) * random.NextDouble());
            var funds = random.Next((int)costs.Sum() + 2);
            var rules = Enumerable.Range(0, random.Next(6))
                .Select(_ => random.GetItems(Enum.GetValues<RuleKind>(), 1)[0])
                .Select(kind => new Rule(
                    kind, [.. items.OrderBy(_ => random.Next()).Take(kind < RuleKind.Either ? 1 : random.Next(2, 4))]))
                .ToList();
            var problem = new FundingProblem(costs, funds, rules);

            if (problem.Conflict() is var (named, _))
            {
                Assert.Empty(Allowed(named));
                continue;
            }

            var best = problem.Best(values);
            Assert.Equal(Allowed(rules).Max(set => set.Sum(item => values[item])), best.Value, 1e-9);
            Assert.Contains(Allowed(rules), set => set.SetEquals(best.Funded));

            IEnumerable<HashSet<int>> Allowed(IEnumerable<Rule> kept) => Enumerable.Range(0, 1 << items.Length)
                .Select(bits => items.Where(item => ((bits >> item) & 1) == 1).ToHashSet())
                .Where(set => set.Sum(item => costs[item]) <= funds && Keeps(kept, set));
        }
    }

    [Fact]
    public void Only_the_rules_that_clash_are_named()
    {
        Rule[] rules =
            [new(RuleKind.Must, [0]), new(RuleKind.Must, [3]), new(RuleKind.Needs, [0, 1]), new(RuleKind.MustNot, [1])];

        var (named, isShortOfFunds) = new FundingProblem([1, 1, 1, 1], 9, rules).Conflict()!.Value;

        Assert.Equal([rules[0], rules[2], rules[3]], named);
        Assert.False(isShortOfFunds);
        Assert.True(new FundingProblem([1, 1, 1, 1], 2, rules[..3]).Conflict()!.Value.IsShortOfFunds);
    }

    [Fact]
    public void Costs_in_cents_fit_funds_that_they_add_up_to() =>
        Assert.Equal([0, 1], new FundingProblem([0.1, 0.2], 0.3).Best([1, 1]).Funded);

    [Fact]
    public void The_most_items_are_solved_and_one_more_is_refused()
    {
        double[] numbers = [.. Enumerable.Range(1, FundingProblem.MostItems)];

        Assert.Equal(Enumerable.Range(0, 100), new FundingProblem(numbers, 5050).Best([.. numbers.Reverse()]).Funded);
        Assert.Throws<RefusedException>(() => new FundingProblem([.. numbers, 1], 1));
    }

    [Fact]
    public void What_a_cap_holds_back_goes_to_the_others_in_proportion()
    {
        Assert.Equal([500, 300, 150, 50], Apportionment.Divide([0.9, 0.06, 0.03, 0.001], 1000, floor: 50, cap: 500));
        Assert.Equal([34, 33, 33], Apportionment.Divide([1, 1, 1], 100));
        Assert.Throws<ArgumentException>(() => Apportionment.Divide([1, 1], 100, floor: 51));
        Assert.Throws<ArgumentException>(() => Apportionment.Divide([1, 1], 100, cap: 49));
    }

    [Theory, MemberData(nameof(Seeds))]
    public void The_parts_of_a_sum_add_up_keep_their_bounds_and_follow_the_weights(int seed)
    {
        var random = new Random(seed);
        var weights = Enumerable.Range(0, random.Next(1, 40)).Select(_ => Math.Exp(-9 * random.NextDouble())).ToList();
        var sum = (long)Math.Pow(10, 14 * random.NextDouble());
        var (floor, cap) = (random.NextInt64(sum / weights.Count + 1), sum / weights.Count + 1 + random.NextInt64(sum));

        var parts = Apportionment.Divide([.. weights.Order()], sum, floor, cap);

        Assert.Equal(sum, parts.Sum());
        Assert.All(parts, part => Assert.InRange(part, floor, cap));
        Assert.Equal(parts.Order(), parts);
    }

    private static bool Keeps(IEnumerable<Rule> rules, HashSet<int> set) => rules.All(rule => rule.Kind switch
    {
        RuleKind.Must => set.IsSupersetOf(rule.Items),
        RuleKind.MustNot => !set.Overlaps(rule.Items),
        RuleKind.Either => rule.Items.Count(set.Contains) <= 1,
        _ => !set.Contains(rule.Items[0]) || set.IsSupersetOf(rule.Items),
    });

    private sealed record Solved(double[] Costs, double[] Values, double Funds, Rule[] Rules, double Best);
}
