using Steelyard.Pairwise;

namespace Steelyard.Formats.Answers;

/// <summary>The answers in a file. Judgments number items and experts by their place in these lists.</summary>
/// <param name="Experts">A file that names no experts has one, with an empty name.</param>
/// <param name="Warnings">What was assumed in reading the file.</param>
public sealed record AnswerList(
    IReadOnlyList<string> Items,
    IReadOnlyList<string> Experts,
    IReadOnlyList<Judgment> Judgments,
    IReadOnlyList<string> Warnings)
{
    public Panel ToPanel() => new(Items.Count, Judgments);

    /// <summary>One expert's answers, about the items that this expert compared.</summary>
    /// <exception cref="InvalidFileException">The file has no such expert.</exception>
    public AnswerList OfExpert(string name)
    {
        var expert = Experts.Select(Names.Key).ToList().IndexOf(Names.Key(name));
        if (expert < 0)
        {
            var known = Experts is [""]
                ? "The file has no expert column."
                : $"Its experts include {string.Join(", ", Experts.Take(10).Select(Names.Quote))}.";
            throw new InvalidFileException($"no answer is by {Names.Quote(name)}. {known}");
        }

        var items = new NameIndex();
        Judgment[] own =
        [
            .. Judgments
                .Where(j => j.Expert == expert)
                .Select(j => new Judgment(items.NumberOf(Items[j.A]), items.NumberOf(Items[j.B]), j.Ratio)),
        ];
        return new AnswerList(items.InOrder, [Experts[expert]], own, Warnings);
    }
}
