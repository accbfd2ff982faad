using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Shapes;

internal readonly record struct Title(int Column, string Text);

internal sealed record PairTitle(int Column, string A, string B, string? Criterion = null);

/// <summary>The ways in which a title names a pair, from the plainest to those that need the most evidence.</summary>
internal sealed partial class TitleForms(ColumnSamples samples, ReadOptions options)
{
    private const int FewestInATriangle = 3;

    private static readonly string[] Joiners =
    [
        " or ", "-to-", "_to_", " to ", " and ", " over ", " - ", " – ", " / ", " & ", " x ", " × ", " atau ", " oder ",
        " ou ", " o ", "/", "-", ":", "|", ".",
    ];

    private readonly PairEvidence _evidence = new(samples, options);

    /// <summary>Why the last pairs that were found cannot be relied on, if they cannot.</summary>
    public string? Fault { get; private set; }

    /// <summary>Whether words were cut from those pairs' names.</summary>
    public bool IsCut { get; private set; }

    /// <param name="areSides">Whether the columns hold sides, which shows already that they are about pairs.</param>
    public List<PairTitle> PairsIn(List<Title> titles, bool areSides = false)
    {
        (Fault, IsCut) = (null, false);
        var stated = titles.Select(title => Split(title, options.Joiner)).OfType<PairTitle>().ToList();
        if (stated.Count > 0 || options.Joiner is not null)
        {
            var pairs = stated.Count > 0 ? SharedWords.Drop(stated) : stated;
            IsCut = pairs.Zip(stated)
                .Any(pair => pair.First.A != pair.Second.A || pair.First.B != pair.Second.B.TrimEnd('?'));
            return UnderQuestions(pairs, titles);
        }

        return Guesses(titles, areSides).FirstOrDefault(pairs => pairs.Count > 0, []);
    }

    /// <summary>A title such as "Oak wrt Shade", which rates one item under a criterion.</summary>
    public static (string Item, string Criterion)? Rated(string title) =>
        Wrt().Split(title) is [not "" and var item, not "" and var criterion] && !Vs().IsMatch(title)
            ? (item, criterion)
            : null;

    public static bool HasCriterion(string title) => Wrt().IsMatch(title);

    private IEnumerable<List<PairTitle>> Guesses(List<Title> titles, bool areSides)
    {
        yield return Underscored(titles, areSides);
        if (titles.Count < (areSides ? 2 : FewestInATriangle))
        {
            yield break;
        }

        yield return Believed(InGrid(titles));
        foreach (var joiner in Joiners.Append("_")
            .Where(j => titles.Count(title => title.Text.Contains(j, StringComparison.OrdinalIgnoreCase)) > 1))
        {
            var split = titles.Select(title => Split(title, joiner)).OfType<PairTitle>().ToList();
            yield return split.Count == 0 ? [] : UnderQuestions(Believed(SharedWords.Drop(split)), titles);
        }

        List<PairTitle> Believed(List<PairTitle> pairs) =>
            areSides && PairEvidence.SidesMeet(pairs) ? pairs : _evidence.Among(pairs, isUnderscored: false);
    }

    private List<PairTitle> Underscored(List<Title> titles, bool areSides)
    {
        var joined = new JoinedTitles(titles, column => areSides || samples.HoldsNumbers(column) is not false);
        var pairs = _evidence.Among(joined.Pairs, isUnderscored: true);
        Fault = pairs.Count > 0 ? joined.Fault : null;
        return pairs;
    }

    /// <summary>A grid's question names one item, and each of its rows another: "Against buses… [Parking]".</summary>
    private static List<PairTitle> InGrid(List<Title> titles)
    {
        var rows = titles.Select(title => (title.Column, Parts: Bracketed().Match(title.Text).Groups))
            .Where(row => row.Parts["question"].Value.Trim() != "")
            .GroupBy(row => row.Parts["question"].Value.Split(' ')[0])
            .MaxBy(alike => alike.Count())?.ToList() ?? [];
        return rows.Count == 0 ? [] :
        [
            .. rows.Zip(
                SharedWords.Between(rows.ConvertAll(row => row.Parts["question"].Value)),
                (row, a) => new PairTitle(row.Column, a, row.Parts["row"].Value)),
        ];
    }

    /// <summary>
    /// In "For rent [Harbour vs Mill]", the question names the criterion, which other columns compare.
    /// </summary>
    private static List<PairTitle> UnderQuestions(List<PairTitle> pairs, List<Title> titles)
    {
        var questions =
            titles.ToDictionary(title => title.Column, title => Bracketed().Match(title.Text).Groups["question"].Value);
        if (pairs.Exists(pair => pair.Criterion is not null) || pairs.TrueForAll(pair => questions[pair.Column] == ""))
        {
            return pairs;
        }

        var sets = new LinkedNames(pairs.Select(pair => (pair.A, pair.B)));
        var mentions = new ItemMentions(pairs.SelectMany(pair => new[] { pair.A, pair.B }));
        return pairs.ConvertAll(pair =>
            mentions.In(questions[pair.Column])
                .FindAll(item => sets.SetOf(item) != sets.SetOf(pair.A)) is [var criterion]
                ? pair with { Criterion = criterion }
                : pair);
    }

    /// <param name="joiner">Null for "vs" and its like.</param>
    private static PairTitle? Split(Title title, string? joiner)
    {
        var inner = Bracketed().Match(title.Text).Groups["row"].Value;
        var parts = Wrt().Split(Halves(inner).Length > 1 ? inner : Numbering().Replace(title.Text, ""));
        return parts.Length <= 2 && Halves(parts[0]) is [var a, var b] && a.Trim() != "" && b.Trim() != ""
            ? new PairTitle(title.Column, a.Trim(), b.Trim(), parts.ElementAtOrDefault(1))
            : null;

        // The question before the names may have the joiner in it too.
        string[] Halves(string text) => joiner is null ? Vs().Split(text)
            : text.LastIndexOf(joiner, StringComparison.OrdinalIgnoreCase) is >= 0 and var at
                ? [text[..at], text[Math.Min(text.Length, at + joiner.Length)..]]
                : [text];
    }

    [GeneratedRegex(@" (?:vs\.?|versus|v\.) |_vs_|\.vs\.|-vs-", RegexOptions.IgnoreCase)]
    private static partial Regex Vs();

    [GeneratedRegex(@" (?:wrt|w\.r\.t\.?|with respect to) |_wrt_|\.wrt\.|-wrt-", RegexOptions.IgnoreCase)]
    private static partial Regex Wrt();

    [GeneratedRegex(@"^(?<question>.*)\[(?<row>[^\[\]]+)\]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(Q\d+[.:)]?|\d+[.)]) (?!vs\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Numbering();
}
