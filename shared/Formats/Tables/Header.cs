using System.Globalization;
using System.Text.RegularExpressions;

namespace Steelyard.Formats.Tables;

/// <summary>A row taken as the titles of the columns below it.</summary>
/// <param name="assigned">By role, the title or number that the user gave.</param>
internal sealed partial class Header(Row row, IReadOnlyDictionary<string, string> assigned)
{
    private readonly string[] _titles = Array.ConvertAll(row.Cells, Cells.Plain);

    public Header(Row row)
        : this(row, new Dictionary<string, string>())
    {
    }

    public Row Row => row;

    /// <summary>The roles that have been found, and their columns.</summary>
    public Dictionary<string, int> Used { get; } = [];

    public bool IsAssigned(Column column) => assigned.GetValueOrDefault(column.Role, "") != "";

    /// <summary>Whether every column that the user assigned is here.</summary>
    public bool HasAssigned => assigned.Values.All(title => title == "" || Called(title).Count > 0);

    public bool Has(Column column) => Candidates(column).Count > 0;

    public int? Find(Column column) => Candidates(column) switch
    {
        [] => null,
        [var only] => Used[column.Role] = only,
        var several => throw Ambiguity(
            $"the columns {Names.List(several.ConvertAll(c => row[c]))} could each be {Names.Quote(column.Role)}. "
            + "Rename or remove all but one."),
    };

    /// <summary>A fault that assigning the columns would settle.</summary>
    /// <param name="setting">What to suggest, if assigning the columns would not help.</param>
    public InvalidFileException Ambiguity(string fault, ReadSetting? setting = ReadSetting.Columns)
    {
        var roles = Column.All.Select(column => (column.Role, Found: Candidates(column)))
            .Where(role => role.Found.Count == 1)
            .ToLookup(role => role.Found[0], role => role.Role);
        return new(Math.Max(1, row.Number), fault)
        {
            SettledBy = setting,
            Choices = row.Cells[..row.End],
            Roles = [.. Enumerable.Range(0, row.End).Select(column => roles[column].FirstOrDefault(""))],
        };
    }

    /// <summary>The columns that could have a role.</summary>
    public List<int> Candidates(Column column)
    {
        if (assigned.TryGetValue(column.Role, out var given))
        {
            return given == "" ? [] : Called(given);
        }

        var taken = assigned.Values.Where(title => title != "").SelectMany(Called).ToList();
        return column.Titles
            .Select(title => Where(c => _titles[c] == title))
            .Append(column == Column.A ? Paired(first: true) : column == Column.B ? Paired(first: false) : [])
            .Concat(column.LastTitles.Select(title => Where(c => _titles[c] == title)))
            .Append(Where(c => column.Fits(row[c])))
            .Select(found => found.FindAll(c => !taken.Contains(c)))
            .FirstOrDefault(found => found.Count > 0, []);
    }

    private List<int> Called(string title)
    {
        if (int.TryParse(title, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return number >= 1 && number <= row.Cells.Length ? [number - 1] : [];
        }

        var key = Names.Key(title);
        return Where(c => Names.Key(row[c]) == key);
    }

    /// <summary>One side of the pairs of titles such as repo_a and repo_b.</summary>
    private List<int> Paired(bool first)
    {
        var sides = row.Cells.Select(title => Sided().Match(title)).Index()
            .Where(title => title.Item.Success)
            .Where(title => (SidedTitle.OfWin(row[title.Index]) ?? SidedTitle.OfScore(row[title.Index])) is null)
            .ToLookup(title => (Cells.Plain(title.Item.Groups["stem"].Value), title.Item.Groups["a"].Success));
        return
        [
            .. sides.Where(side => side.Key.Success == first && sides.Contains((side.Key.Item1, !first)))
                .SelectMany(side => side, (_, title) => title.Index),
        ];
    }

    private List<int> Where(Func<int, bool> holds) => [.. Enumerable.Range(0, _titles.Length).Where(holds)];

    [GeneratedRegex(@"^(?<stem>.+)[-_ .]((?<a>a|1|left)|b|2|right)$", RegexOptions.IgnoreCase)]
    private static partial Regex Sided();
}
