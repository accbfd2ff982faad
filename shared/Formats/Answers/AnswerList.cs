using Steelyard.Formats.Rankings;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Formats.Answers;

/// <summary>The answers in a file, which number things by their places in these lists.</summary>
/// <param name="Items">Whatever was compared, so criteria too.</param>
/// <param name="Criteria">A file that names no criteria has one, with an empty name. So too for experts.</param>
/// <param name="Warnings">What was assumed in reading the file.</param>
public sealed record AnswerList(
    IReadOnlyList<string> Items,
    IReadOnlyList<string> Criteria,
    IReadOnlyList<NamedExpert> Experts,
    IReadOnlyList<(int Criterion, Judgment Judgment)> Answers,
    IReadOnlyList<string> Warnings)
{
    /// <param name="values">For criteria that have measured values or fixed weights instead of answers.</param>
    /// <param name="expertWeights">By expert number; equal if omitted.</param>
    /// <exception cref="InvalidFileException">The criteria do not form a hierarchy.</exception>
    public NamedStudy ToStudy(IReadOnlyList<GivenValue>? values = null, IReadOnlyList<double>? expertWeights = null)
    {
        if (Criteria.Count == 1 && values is null or [])
        {
            var panel = new Panel(Items.Count, Answers.Select(answer => answer.Judgment), expertWeights);
            return new NamedStudy(new Study(panel), Items, Criteria, Experts, Warnings);
        }

        var tree = new ImpliedHierarchy(this, values ?? []);
        var study = Study.Of(tree.Hierarchy, Answers.Select(tree.Locate), expertWeights);
        return new NamedStudy(study, tree.Items, tree.Nodes, Experts, Warnings);
    }

    /// <exception cref="InvalidFileException">The file has no such expert.</exception>
    public int NumberOfExpert(string name)
    {
        var number = Experts.Select(expert => Names.Key(expert.Name)).ToList().IndexOf(Names.Key(name));
        var known = Experts is [{ Name: "" }]
            ? "The file has no expert column."
            : $"Its experts are {Names.List([.. Experts.Select(expert => expert.Name)])}.";
        return number >= 0 ? number : throw new InvalidFileException($"no answer is by {Names.Quote(name)}. {known}");
    }
}
