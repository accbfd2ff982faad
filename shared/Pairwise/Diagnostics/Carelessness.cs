using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Pairwise.Diagnostics;

/// <summary>A way of answering that suggests that the questions were not read.</summary>
public enum Habit
{
    /// <summary>
    /// Nearly every answer says that the two are equal. That is perfectly consistent, and says nothing.
    /// </summary>
    AlwaysSame,

    /// <summary>Nearly every answer is for the item that was put first, or nearly every one for the other.</summary>
    OneSide,

    /// <summary>The answers contradict one another about as much as random ones would.</summary>
    Random,
}

/// <summary>Finds careless experts by the pattern of their answers, and never just by their disagreeing.</summary>
public static class Carelessness
{
    private const double NearlyAll = 0.9;
    private const int FewestToBeSame = 6;

    // A fair coin must fall so lopsidedly less often than this, which takes ten answers.
    private const double RarestLuck = 0.001;

    // A file may list the weightier item first. It is a habit only if the panel's view is on that side less often.
    private const double MostExplained = 0.75;

    // Random answers on a scale of 9 have a GCI of 2.4, which is all of their mean square.
    private const int FewestChecks = 4;
    private const double LeastRandomIndex = 1;
    private const double LeastShareUnexplained = 0.5;
    private const double LeastTimesTypical = 3;

    /// <summary>
    /// By expert, for those who have one. A habit of most of a panel comes from its questions instead.
    /// </summary>
    /// <param name="view">The panel's weights.</param>
    public static IReadOnlyDictionary<int, Habit> Of(Study study, Synthesis view)
    {
        var comparing = study.Experts.Where(expert => study.Panels.Any(at => at.Experts.Contains(expert))).ToList();
        var experts = comparing.Select(expert => new Pattern(study, view, expert)).ToList();
        var indices = experts.Select(own => own.Index).OfType<double>().ToList();
        var isPanel = experts.Count >= RobustFit.FewestExperts;
        var leastIndex = Math.Max(
            LeastRandomIndex, indices.Count >= RobustFit.FewestExperts ? LeastTimesTypical * indices.Median() : 0);
        var isSameUsual = isPanel && 2 * experts.Count(own => own.IsAlwaysSame) > experts.Count;
        var isSideUsual = 2 * experts.Count(own => own.OnOneSide >= NearlyAll * own.Decided) > experts.Count;

        return comparing.Zip(experts, (expert, own) => (expert, Habit: HabitOf(own)))
            .Where(found => found.Habit is not null)
            .ToDictionary(found => found.expert, found => found.Habit!.Value);

        Habit? HabitOf(Pattern own) =>
            own.IsAlwaysSame && !isSameUsual ? Habit.AlwaysSame
            : own.IsOneSided && !isSideUsual ? Habit.OneSide
            : own.Index >= Math.Max(leastIndex, LeastShareUnexplained * own.MeanSquare) ? Habit.Random
            : null;
    }

    private sealed class Pattern
    {
        public Pattern(Study study, Synthesis view, int expert)
        {
            var answers = study.Panels.Zip(view.Local)
                .SelectMany(at => at.First.ByExpert[expert], (at, j) => (j.Ratio, Lead: Lead(at.Second, j)))
                .ToList();
            var decided = answers.FindAll(answer => Math.Abs(Math.Log(answer.Ratio)) > Priorities.TieTolerance);
            var side = 2 * decided.Count(answer => answer.Ratio > 1) >= decided.Count ? 1 : -1;
            (Decided, OnOneSide) = (decided.Count, decided.Count(answer => side * (answer.Ratio - 1) > 0));
            IsAlwaysSame = answers.Count >= FewestToBeSame && answers.Count - Decided >= NearlyAll * answers.Count;
            IsOneSided = Decided > 0
                && OnOneSide >= NearlyAll * Decided
                && Binomial.CDF(0.5, Decided, Decided - OnOneSide) < RarestLuck
                && decided.Count(answer => side * answer.Lead > 0) <= MostExplained * Decided;

            var nodes = study.Panels.Select(panel => new OwnJudgments(panel.ByExpert[expert])).ToList();
            var checks = nodes.Sum(node => node.Redundancy);
            Index = checks >= FewestChecks ? nodes.Sum(node => node.SquaredError) / checks : null;
            MeanSquare = answers.Average(answer => Math.Pow(Math.Log(answer.Ratio), 2));

            static double Lead(Priorities local, Judgment j) => local.Logs[j.A] - local.Logs[j.B];
        }

        /// <summary>How many answers put one item above the other.</summary>
        public int Decided { get; }

        public int OnOneSide { get; }

        public bool IsAlwaysSame { get; }

        public bool IsOneSided { get; }

        /// <summary>Their GCI, if enough answers check others.</summary>
        public double? Index { get; }

        public double MeanSquare { get; }
    }
}
