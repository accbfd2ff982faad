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
    private static readonly Column Name = new("name", "fullname", "displayname", "expert", "participant");
    private static readonly Column FirstName = new("firstname", "givenname", "forename");
    private static readonly Column LastName = new("lastname", "familyname", "surname");
    private static readonly Column Email = new("email", "emailaddress", "mail");
    private static readonly Column Group = new("group", "team", "department");
    private static readonly Column Weight = new("weight");

    /// <exception cref="InvalidFileException">The list is empty, or is not text.</exception>
    public static IReadOnlyList<ListedExpert> Read(ReadOnlySpan<byte> file)
    {
        var text = TextDecoder.Decode(file, []);
        var (table, header) = DelimitedTable.Readings(text)
            .SelectMany(reading => reading.Rows(checkQuotes: false).Take(10), (reading, row) => (reading, row))
            .Where(found => IsHeader(found.row))
            .OrderByDescending(found => found.row.Cells.Length)
            .FirstOrDefault();
        List<ListedExpert> people = [.. table is null ? FromLines(text) : FromTable(table, header)];
        return people.Count > 0 ? people : throw new InvalidFileException("it names nobody.");
    }

    private static bool IsHeader(Row row) =>
        new[] { Name, FirstName, LastName, Email }.Any(column => column.IsIn(row))
        && !row.Cells.Any(Address().IsMatch);

    private static IEnumerable<ListedExpert> FromTable(DelimitedTable table, Row header)
    {
        var rows = table.Rows(checkQuotes: true).Where(row => row.Number > header.Number).ToList();
        var (name, first, last) = (Name.Find(header), FirstName.Find(header), LastName.Find(header));
        var (email, group, weight) = (Email.Find(header), Group.Find(header), Weight.Find(header));
        var weights = new NumberParser(rows.Select(row => row[weight]), table.Separator == ';', "the weight");
        foreach (var row in rows)
        {
            // With one column, a comma is part of a name.
            var given = header.Cells.Length == 1 ? string.Join($"{table.Separator} ", row.Cells) : row[name];
            yield return new ListedExpert(
                OrNull(given) ?? OrNull($"{row[first]} {row[last]}") ?? OrNull(row[email])
                    ?? throw new InvalidFileException(row.Number, "there is neither a name nor an address."),
                OrNull(row[email]),
                OrNull(row[group]),
                row[weight] is "" ? null : weights.Parse(row[weight], row.Number));
        }
    }

    private static IEnumerable<ListedExpert> FromLines(string text)
    {
        foreach (var line in text.ReplaceLineEndings("\n").Split('\n'))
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
