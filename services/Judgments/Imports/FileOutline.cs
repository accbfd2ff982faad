using Steelyard.Contracts;
using Steelyard.Formats.Answers;
using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Reports;

namespace Steelyard.Judgments.Imports;

/// <summary>The survey that has a file's items and criteria, and so ranks as the file does.</summary>
internal static class FileOutline
{
    /// <param name="read">What the study was made from, which has the levels' names and the figures.</param>
    public static NewSurvey Of(AnswerList read, NamedStudy file, string title)
    {
        var nodes = file.Study.Hierarchy.Nodes;
        if (nodes is [{ Values: null }])
        {
            return new NewSurvey(title, file.Items);
        }

        var levels = read.Levels.ToLookup(
            level =>
                Names.Key(read.Criteria[level.Criterion]), level => new LevelOutline(level.Name, level.Score!.Value));
        var rows = read.Values.ToLookup(value => (Names.Key(value.Criterion), IsPoint: value.Score is not null));
        var hasAlternatives = file.Study.Hierarchy.IsScored
            || nodes.Sum(node => node.Children.Count(child => !child.IsNode)) > file.Items.Count;
        var goal = Criterion(0);

        // A survey's goal cannot say that lower is better, but can have the values that mean the same.
        var values = goal.Values?.ToDictionary(v => v.Key, v => goal.LowerIsBetter is true ? 1 / v.Value : v.Value);
        return new NewSurvey(title, hasAlternatives ? file.Items : null, goal.Criteria, values);

        NewCriterion Criterion(int number)
        {
            var (children, given, lowerIsBetter) = nodes[number];
            var (key, isMeasured) = (Names.Key(file.Nodes[number]), nodes[number].Scores is not null);
            return new NewCriterion(
                file.Nodes[number],
                hasAlternatives && !children[0].IsNode
                    ? null
                    : [.. children.Select(c => c.IsNode ? Criterion(c.Number) : new NewCriterion(NameOf(c)))],
                given is null ? null : children.Select(NameOf).Zip(given).ToDictionary(),
                lowerIsBetter,
                nodes[number].IsRated ? [.. levels[key]] : null,
                isMeasured ? rows[(key, false)].ToDictionary(row => row.Item, row => row.Value) : null,
                isMeasured ? [.. rows[(key, true)].Select(row => new CurvePoint(row.Value, row.Score!.Value))] : null);
        }

        string NameOf(Child child) => (child.IsNode ? file.Nodes : file.Items)[child.Number];
    }
}
