using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>
/// Finds the columns of a header that each ask about a pair, or about a side with a strength beside it.
/// </summary>
internal sealed partial class PairTitles
{
    private const int LongestTitle = 1000;

    private readonly List<Title> _titles;
    private readonly ColumnSamples _samples;
    private readonly TitleForms _forms;

    /// <param name="below">The next rows, whose cells tell a header from a title.</param>
    public PairTitles(Row header, Row[] below, ReadOptions options)
    {
        _titles =
        [
            .. header.Cells.Index()
                .Where(title => title.Item.Length is > 2 and <= LongestTitle && !Cells.IsEntry(title.Item))
                .Select(title => new Title(title.Index, Names.Tidy(title.Item))),
        ];
        _samples = new ColumnSamples([.. below.Where(row => !IsExportCode(row))]);
        _forms = new TitleForms(_samples, options);
        Pairs = _forms.PairsIn(_titles);
        (Fault, IsCut) = (_forms.Fault, _forms.IsCut);
        if (_titles.Count > 0 && Sided(header) is [_, ..] sided)
        {
            (Pairs, Fault, IsCut, HasStrengths) = (sided, null, false, true);
        }

        // A title such as "Bus vs Tram" has a header beneath it, and under the wrong separator a row is one cell.
        IsHeader = HasStrengths
            || (Pairs.Exists(pair => Array.Exists(below, row => Cells.IsNumeric(row[pair.Column])))
                && (Pairs.Count > 1 || Cells.IsEntry(below[0][Pairs[0].Column])))
            || Pairs.Count(pair => _samples.HoldsWords(pair.Column) && !AreTitles(pair.Column)) > 1;

        bool AreTitles(int column) => _forms.PairsIn([new(column, _samples[column][0])]).Count > 0;
    }

    public List<PairTitle> Pairs { get; }

    /// <summary>Whether each pair's column holds a side, and the next one a strength.</summary>
    public bool HasStrengths { get; }

    public bool IsHeader { get; }

    /// <summary>Why the pairs cannot be relied on, if they cannot.</summary>
    public string? Fault { get; }

    public IEnumerable<int> Columns =>
        Pairs.SelectMany(pair => HasStrengths ? [pair.Column, pair.Column + 1] : new[] { pair.Column });

    /// <summary>The columns such as "Oak wrt Shade", for criteria that the pairs compare.</summary>
    public List<(int Column, string Item, string Criterion)> Ratings => field ??=
    [
        .. from title in _titles.ExceptBy(Columns, title => title.Column)
           let rated = TitleForms.Rated(title.Text)
           where rated is not null && _samples.HoldsNumbers(title.Column) is not false
           where Compared.Contains(Names.Key(rated.Value.Criterion))
           select (title.Column, rated.Value.Item, rated.Value.Criterion),
    ];

    private HashSet<string> Compared =>
        field ??= [.. Pairs.SelectMany(pair => new[] { pair.A, pair.B }).Select(Names.Key)];

    private bool IsCut { get; }

    /// <summary>Qualtrics puts a row of its own codes under the questions.</summary>
    public static bool IsExportCode(Row row) => row[row.Start].StartsWith("{\"ImportId\"", StringComparison.Ordinal);

    public IEnumerable<string> Warnings(Header header)
    {
        if (IsCut)
        {
            yield return "Words that every title shares were left out of the names, so that the first pair is "
                + $"{Names.Quote(Pairs[0].A)} and {Names.Quote(Pairs[0].B)}.";
        }

        var mentions = new ItemMentions(Compared);
        var unread = _titles
            .ExceptBy(
                [.. Columns, .. Ratings.Select(rating => rating.Column), .. header.Used.Values], title => title.Column)
            .Where(title => !JoinedTitles.IsAboutTheRespondent(title.Text) && LooksAnswered(title));
        if (unread.Select(title => title.Text).ToList() is [_, ..] others)
        {
            var lines = header.Row.IsTurned ? "rows" : "columns";
            yield return $"These {lines} were not read as pairs: {Names.List(others)}.";
        }

        bool IsAmongPairs(int column) => column >= Pairs[0].Column - 1 && column <= Pairs[^1].Column + 1
            && _samples[column].TrueForAll(Cells.IsNumeric) && _samples.FitScale([column]);

        bool LooksAnswered(Title title)
        {
            var named = _samples[title.Column].Count > 0 ? mentions.In(title.Text).Count : 0;
            return named > 1 || (_samples.HoldsNumbers(title.Column) is true
                && (named > 0 || Pairlike().IsMatch(title.Text) || IsAmongPairs(title.Column)));
        }
    }

    /// <returns>Empty unless every pair is asked in two columns, one after the other.</returns>
    private List<PairTitle> Sided(Row header)
    {
        var worded = _titles.FindAll(title => _samples.HoldsWords(title.Column));
        var sides =
            worded.FindAll(title => Most(title.Column, cell => Verdicts.OfWord(cell) is not null || Has(title, cell)));
        var numbered =
            _titles.FindAll(title => Strength().IsMatch(header[title.Column + 1]) && !Strength().IsMatch(title.Text)
            && _samples[title.Column] is [_, ..] cells && cells.TrueForAll(cell => cell is "1" or "2"));
        Func<List<PairTitle>>[] attempts =
            [() => NamedByCells(sides), () => In(sides), () => In(numbered), () => In(worded.FindAll(IsBeforeNumbers))];
        return attempts.Select(attempt => attempt()).FirstOrDefault(AreAllFollowed, []);

        List<PairTitle> In(List<Title> some) => some.Count == 0 ? [] : _forms.PairsIn(some, areSides: true);

        bool IsBeforeNumbers(Title title) => _samples[title.Column + 1].TrueForAll(Cells.IsNumeric);

        bool AreAllFollowed(List<PairTitle> found)
        {
            var columns = found.Select(pair => pair.Column).ToHashSet();
            var strengths = columns.Select(column => column + 1).ToList();
            return strengths.Exists(column => _samples[column].Count > 0)
                && (found.Count > 1 || strengths.Exists(column => Strength().IsMatch(header[column])))
                && !columns.Overlaps(strengths) && _samples.FitScale(strengths);
        }
    }

    /// <summary>
    /// Where the cells choose an item by name, a question in any language is about the two that it names.
    /// </summary>
    private List<PairTitle> NamedByCells(List<Title> sides)
    {
        var mentions =
            new ItemMentions(sides.SelectMany(title => _samples[title.Column].Where(cell => Has(title, cell))));
        var named = sides.ConvertAll(title => (title.Column, Items: mentions.In(title.Text)));
        return named.TrueForAll(title => title.Items.Count == 2)
            && !sides.Exists(title => TitleForms.HasCriterion(title.Text))
            ? named.ConvertAll(title => new PairTitle(title.Column, title.Items[0], title.Items[1]))
            : [];
    }

    private bool Most(int column, Func<string, bool> holds) =>
        2 * _samples[column].Count(holds) >= _samples[column].Count;

    private static bool Has(Title title, string cell) => title.Text.Contains(cell, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"._.|\bv(s|ersus)?\b|\bwrt\b", RegexOptions.IgnoreCase)]
    private static partial Regex Pairlike();

    [GeneratedRegex("how (much|many|strong)|strength|intensity|multiplier", RegexOptions.IgnoreCase)]
    private static partial Regex Strength();
}
