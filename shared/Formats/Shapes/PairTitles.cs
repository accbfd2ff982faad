using System.Text.RegularExpressions;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

internal sealed record PairTitle(int Column, string A, string B, string? Criterion = null);

/// <summary>Finds the pairs in a header: "A vs B", "A vs B wrt Parent", "Question [A vs B]" or "A_B".</summary>
internal sealed partial class PairTitles
{
    private const int LongestTitle = 1000;

    // A longer cell with a digit in it is a comment, and not a mistyped number.
    private const int LongestNumber = 20;

    // Each way to cut shared words off the titles costs a pass over them, so only so many are tried.
    private const int MostSharedWords = 40;
    private const int MostCuts = 500;

    /// <param name="below">The next rows, whose numbers tell a header from a title.</param>
    public PairTitles(Row header, Row[] below)
    {
        var titles = header.Cells.Index()
            .Where(title => title.Item.Length <= LongestTitle && !Cells.IsEntry(title.Item))
            .Select(title => (Column: title.Index, Text: Names.Tidy(title.Item)))
            .ToList();
        Pairs = [.. titles.Select(title => Versus(title.Column, title.Text)).OfType<PairTitle>()];
        if (Pairs.Count > 0)
        {
            DropSharedWords();
        }
        else
        {
            var joined = new JoinedTitles(titles, column => HoldsNumbers(column) is not false);
            (Pairs, Fault) = (joined.Pairs, joined.Fault);
        }

        var unread = titles.ExceptBy(Pairs.Select(pair => pair.Column), title => title.Column)
            .Where(title => Pairlike().IsMatch(title.Text) && !JoinedTitles.IsAboutTheRespondent(title.Text))
            .Where(title => HoldsNumbers(title.Column) is true);
        if (unread.Select(title => title.Text).ToList() is [_, ..] others)
        {
            Warnings.Add($"These columns were not read as pairs: {Names.List(others)}.");
        }

        // A title such as "Bus vs Tram" has a header beneath it, and under the wrong separator a row is one cell.
        IsHeader = Pairs.Exists(pair => Array.Exists(below, row => Cells.IsNumeric(row[pair.Column])))
            && (Pairs.Count > 1 || Cells.IsEntry(below[0][Pairs[0].Column]));

        bool? HoldsNumbers(int column) =>
            below.Select(row => row[column]).Where(cell => !Cells.IsGap(cell)).ToList() is [_, ..] cells
                ? cells.Exists(
                    cell => Cells.IsNumeric(cell) || (cell.Length <= LongestNumber && cell.Any(char.IsDigit)))
                : null;
    }

    public List<PairTitle> Pairs { get; private set; }

    public bool IsHeader { get; }

    /// <summary>Why the pairs cannot be relied on, if they cannot.</summary>
    public string? Fault { get; }

    public List<string> Warnings { get; } = [];

    private static PairTitle? Versus(int column, string title)
    {
        var inner = Bracketed().Match(title) is { Success: true } grid && Vs().IsMatch(grid.Groups[1].Value)
            ? grid.Groups[1].Value
            : Numbering().Replace(title, "");
        var parts = Wrt().Split(inner);
        return parts.Length <= 2 && Vs().Split(parts[0]) is [not "" and var a, not "" and var b]
            ? new PairTitle(column, a, b, parts.ElementAtOrDefault(1))
            : null;
    }

    /// <summary>In "Which matters more? Bus vs Tram", the question is no part of the first name.</summary>
    private void DropSharedWords()
    {
        var before = Shared([.. Pairs.Select(pair => pair.A.Split(' '))]);
        var after = Shared([.. Pairs.Select(pair => pair.B.Split(' ').Reverse().ToArray())]);
        var cuts = from start in Enumerable.Range(0, before + 1)
                   from end in Enumerable.Range(0, after + 1)
                   select Pairs.ConvertAll(pair => pair with
                   {
                       A = pair.A.Split(' ', start + 1)[^1],
                       B = string.Join(' ', pair.B.Split(' ')[..^end]),
                   });

        // The right cut is the least one after which the two sides have a name in common.
        var cut = cuts.Take(MostCuts).FirstOrDefault(SidesMeet);
        var unasked = Pairs.ConvertAll(pair => pair with { B = pair.B.TrimEnd('?') });
        if (cut is null && Pairs.TrueForAll(pair => pair.B is [_, .., '?']) && !Pairs.Exists(p => p.A.EndsWith('?')))
        {
            Pairs = unasked;
            DropSharedWords();
        }
        else if (cut is not null && !cut.SequenceEqual(Pairs))
        {
            Warnings.Add(
                "Words that every title shares were left out of the names, so that the first pair is "
                + $"{Names.Quote(cut[0].A)} and {Names.Quote(cut[0].B)}.");
            Pairs = cut;
        }

        static bool SidesMeet(List<PairTitle> pairs) =>
            pairs.Select(pair => pair.A).Intersect(pairs.Select(pair => pair.B), StringComparer.OrdinalIgnoreCase)
                .Any();

        static int Shared(string[][] names) => Enumerable
            .Range(0, Math.Min(MostSharedWords, names.Min(words => words.Length) - 1))
            .TakeWhile(i => names.All(words => words[i] == names[0][i]))
            .Count();
    }

    [GeneratedRegex(@" (?:vs\.?|versus|v\.) |_vs_|\.vs\.|-vs-", RegexOptions.IgnoreCase)]
    private static partial Regex Vs();

    [GeneratedRegex(@" (?:wrt|w\.r\.t\.?|with respect to) |_wrt_|\.wrt\.|-wrt-", RegexOptions.IgnoreCase)]
    private static partial Regex Wrt();

    [GeneratedRegex(@"\[([^\[\]]+)\]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(Q\d+[.:)]?|\d+[.)]) (?!vs\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Numbering();

    [GeneratedRegex(@"._.|\bv(s|ersus)?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Pairlike();
}
