using Steelyard.Judgments.Surveys;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Reports;

namespace Steelyard.Judgments.Imports;

/// <summary>The survey that has a file's items and criteria, and so ranks as the file does.</summary>
internal static class FileOutline
{
    public static NewSurvey Of(NamedStudy file, string title)
    {
        var nodes = file.Study.Hierarchy.Nodes;
        if (nodes is [{ Values: null }])
        {
            return new NewSurvey(title, file.Items);
        }

        var hasAlternatives = nodes.Sum(node => node.Children.Count(child => !child.IsNode)) > file.Items.Count;
        var goal = Criterion(0);

        // A survey's goal cannot say that lower is better, but can have the values that mean the same.
        var values = goal.Values?.ToDictionary(v => v.Key, v => goal.LowerIsBetter is true ? 1 / v.Value : v.Value);
        return new NewSurvey(title, hasAlternatives ? file.Items : null, goal.Criteria, values);

        NewCriterion Criterion(int number)
        {
            var (children, given, lowerIsBetter) = nodes[number];
            return new NewCriterion(
                file.Nodes[number],
                hasAlternatives && !children[0].IsNode
                    ? null
                    : [.. children.Select(c => c.IsNode ? Criterion(c.Number) : new NewCriterion(NameOf(c)))],
                given is null ? null : children.Select(NameOf).Zip(given).ToDictionary(),
                lowerIsBetter);
        }

        string NameOf(Child child) => (child.IsNode ? file.Nodes : file.Items)[child.Number];
    }
}
