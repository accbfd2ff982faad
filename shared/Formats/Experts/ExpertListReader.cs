using System.Text.RegularExpressions;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Experts;

/// <param name="Name">The address, where the list gives no name.</param>
public sealed record ListedExpert(string Name, string? Email = null, string? Group = null, double? Weight = null);

/// <summary>
/// Reads a list of people to invite: a table with a header, or plain lines of names, addresses or both, as they are
/// copied from a spreadsheet or from a mail's recipients.
/// </summary>
public static partial class ExpertListReader
{
    private static readonly Column Name = new("name", "name", "fullname", "displayname", "expert", "participant");
    private static readonly Column FirstName = new("firstname", "firstname", "givenname", "forename");
    private static readonly Column LastName = new("lastname", "lastname", "familyname", "surname");
    private static readonly Column Email = new("email", "email", "emailaddress", "mail");
    private static readonly Column Group = new("group", "group", "team", "department");
    private static readonly Column Weight = new("weight", "weight");

    /// <exception cref="InvalidFileException">The list is empty, or is neither text nor a workbook.</exception>
    public static IReadOnlyList<ListedExpert> Read(byte[] file)
    {
        var people = TableSource.Read(
            file,
            new ReadOptions(),
            warnings: [],
            sheets => FromTables([.. sheets.SelectMany(readings => readings)])
                ?? [.. FromLines(sheets[0][0].Rows().Select(row => string.Join(' ', row.Cells)))],
            text => FromTables(DelimitedTable.Readings(text))
                ?? [.. FromLines(text.ReadProject().ReplaceLineEndings("\n").Split('\n'))]);
        return people.Count > 0 ? people : throw new InvalidFileException("it names nobody.");
    }

    /// <returns>Null if there is no header.</returns>
    private static List<ListedExpert>? FromTables(Table[] readings)
    {
        var (table, header) = readings.Where(reading => reading.Separator != ' ')
            .SelectMany(reading => reading.Head.Take(10), (reading, row) => (reading, row))
            .Where(found => new[] { Name, FirstName, LastName, Email }.Any(new Header(found.row).Has))
            .Where(found => !found.row.Cells.Any(Address().IsMatch))
            .OrderByDescending(found => found.row.Cells.Length)
            .FirstOrDefault();
        return table is null ? null : [.. FromTable(table, header)];
    }

    private static IEnumerable<ListedExpert> FromTable(Table table, Row header)
    {
        var rows = table.Rows().Where(row => row.Number > header.Number);
        var titles = new Header(header);
        var (name, first, last) = (titles.Find(Name), titles.Find(FirstName), titles.Find(LastName));
        var (email, group, weight) = (titles.Find(Email), titles.Find(Group), titles.Find(Weight));
        var weights = NumberParser.For(table, rows, _ => [weight!.Value], new ReadOptions());
        foreach (var row in rows)
        {
            // With one column, a comma is part of a name.
            var given = header.Cells.Length == 1 ? string.Join($"{table.Separator} ", row.Cells) : row[name];
            yield return new ListedExpert(
                OrNull(given) ?? OrNull($"{row[first]} {row[last]}") ?? OrNull(row[email])
                    ?? throw new InvalidFileException(row.Number, "there is neither a name nor an address."),
                OrNull(row[email]),
                OrNull(row[group]),
                row[weight] is "" ? null : weights.Parse(row, weight!.Value, "weight"));
        }
    }

    private static IEnumerable<ListedExpert> FromLines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            // What comes before each address is its owner's name. With one address, the name may come after it.
            var (addresses, start) = (Address().Matches(line), 0);
            foreach (Match address in addresses)
            {
                var name = Bare(line[start..address.Index]);
                start = address.Index + address.Length;
                name ??= addresses.Count == 1 ? Bare(line[start..]) : null;
                yield return new ListedExpert(name ?? address.Value, address.Value);
            }

            if (addresses.Count == 0 && Bare(line) is { } only)
            {
                yield return new ListedExpert(only);
            }
        }
    }

    private static string? Bare(string text) => OrNull(Names.Tidy(text).Trim(' ', ',', ';', '<', '>', '"', '|'));

    private static string? OrNull(string text) => Names.Tidy(text) is not "" and var tidy ? tidy : null;

    [GeneratedRegex("""[^\s<>(),;:"@]+@[^\s<>(),;:"@]+""", RegexOptions.NonBacktracking)]
    private static partial Regex Address();
}
