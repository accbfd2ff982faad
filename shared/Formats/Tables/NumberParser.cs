using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Steelyard.Formats.Tables;

/// <summary>Reads numbers as people write them: 3, 2.5, 2,5, 1/3, 1:3, ⅓, 2 1/2, 3x or 1,000.5.</summary>
/// <param name="others">The cells that are written alike. They are read only to settle a cell such as 1,250.</param>
/// <param name="decimalMark">Settles such a cell without them.</param>
/// <param name="commaIsLikely">Whether the file looks as if it came from a place that writes 2,5.</param>
internal sealed partial class NumberParser(IEnumerable<string> others, char? decimalMark, bool commaIsLikely)
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
    private const int MostRemembered = 20_000;
    private const int LongestRemembered = 20;

    // A long file repeats a few cells such as 1/3, each of which takes several patterns to read: without this, ranking
    // it takes half as long again. The parser that all files share remembers none.
    private readonly Dictionary<string, double> _known = [];

    private readonly Lazy<HashSet<char>> _decimalMarks = new(
        () => [.. others.Where(Cells.IsNumeric).SelectMany(Terms).Select(EvidentDecimalMark).OfType<char>()]);

    /// <summary>For formats whose decimal mark is always a point.</summary>
    public static NumberParser WithPoint { get; } = new([], '.', commaIsLikely: false);

    /// <param name="cells">Picks a row's numbers, by their columns.</param>
    public static NumberParser For(
        Table table, IEnumerable<Row> rows, Func<Row, IEnumerable<int>> cells, ReadOptions options) => new(
        rows.SelectMany(row => cells(row).Where(column => !row.IsTyped(column)), (row, column) => row[column]),
        options.DecimalMark,
        commaIsLikely: table.Separator == ';');

    /// <param name="what">What to call the number in an error.</param>
    public double Parse(Row row, int column, string what)
    {
        try
        {
            return (row.IsTyped(column) ? WithPoint : this).Parse(row[column], what);
        }
        catch (InvalidFileException fault) when (!fault.HasPlace)
        {
            throw fault.At(row.Place(column));
        }
    }

    public double Parse(string cell, string what)
    {
        if (Evident(cell) is { } quick)
        {
            return quick;
        }

        if (!_known.TryGetValue(cell, out var value))
        {
            value = ParseInFull(cell, what);
            if (this != WithPoint && cell.Length <= LongestRemembered && _known.Count < MostRemembered)
            {
                _known[cell] = value;
            }
        }

        return value;
    }

    /// <returns>Null for a cell that is no number, or is ambiguous.</returns>
    public double? TryParse(string cell)
    {
        try
        {
            return Parse(cell, "number");
        }
        catch (InvalidFileException)
        {
            return null;
        }
    }

    /// <summary>The value of a plain decimal that can be read in only one way.</summary>
    public static double? Evident(string cell) =>
        cell is not [.., '.', _, _, _] && double.TryParse(cell, Plain, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value)
            ? value
            : null;

    /// <summary>The value of a cell in UTF-8, if it can be read in only one way or has been read before.</summary>
    public double? Evident(ReadOnlySpan<byte> cell)
    {
        if (cell is not [.., (byte)'.', _, _, _]
            && double.TryParse(cell, Plain, CultureInfo.InvariantCulture, out var value))
        {
            return value;
        }

        return cell.Length <= LongestRemembered && _known.TryGetValue(Encoding.UTF8.GetString(cell), out value)
            ? value
            : null;
    }

    private double ParseInFull(string cell, string what)
    {
        return Terms(cell) switch
        {
            [var whole] => Number(whole),
            [var top, var bottom] when Mixed().Match(top) is { Success: true } mixed =>
                Number(mixed.Groups[1].Value) + Number(mixed.Groups[2].Value) / Number(bottom),
            [var top, var bottom] => Number(top) / Number(bottom),
            _ => null,
        } is { } value && !double.IsNaN(value)
            ? value
            : throw new InvalidFileException(WhyUnreadable(cell, what));
    }

    private static string[] Terms(string cell)
    {
        // Compatibility form spells ⅓ as 1⁄3. It would also run 1½ together as 11⁄2, and 10² as 102.
        var plain = Names.Tidy(cell).TrimStart('\'', '=').Trim('x', 'X', '×', ' ').Replace('−', '-').Replace('–', '-');
        plain = FractionSign().Replace(plain, sign => $" {sign.Value.Normalize(NormalizationForm.FormKC)}");
        if (!plain.Any(c => char.GetUnicodeCategory(c) == UnicodeCategory.OtherNumber))
        {
            plain = plain.Normalize(NormalizationForm.FormKC);
        }

        return plain.Split(['/', ':', '⁄', '∕'], StringSplitOptions.TrimEntries);
    }

    private double? Number(string term)
    {
        var mark = EitherWay().IsMatch(term) ? decimalMark ?? SettleMark(term) : EvidentDecimalMark(term);
        if (Grouped().Match(term) is { Success: true } grouped && grouped.Groups["gap"].Value[0] != mark)
        {
            term = term.Replace(grouped.Groups["gap"].Value, "");
        }

        var withPoint = mark is ',' ? term.Replace(',', '.') : term;
        return double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;
    }

    /// <summary>Whether 1,250 is a little over one or over a thousand depends on the other numbers.</summary>
    private char SettleMark(string term) => _decimalMarks.Value.ToArray() switch
    {
        [var only] => only,
        [] when term.Contains('.') && !commaIsLikely => '.',
        _ => throw new InvalidFileException(
            $"{Names.Quote(term)} could be a decimal or thousands. Write {term}0 for the one, "
            + $"or {term.Remove(term.Length - 4, 1)} for the other.")
        {
            SettledBy = ReadSetting.DecimalMark,
        },
    };

    private static char? EvidentDecimalMark(string term)
    {
        var last = term.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || EitherWay().IsMatch(term) || FractionAsDate.IsDate(term))
        {
            return null;
        }

        // A mark that comes twice, as in 1,000,000, is not the decimal one.
        var mark = term[last];
        return term.IndexOf(mark) == last ? mark : mark == '.' ? ',' : '.';
    }

    private static string WhyUnreadable(string cell, string what) => cell switch
    {
        "" => $"the {what} is empty. Fill it in, or remove the row.",
        Cells.Unreadable =>
            $"the {what} is a formula whose result the file does not hold, or a nested value. Open a workbook in a "
            + "spreadsheet and save it again.",
        _ when FractionAsDate.IsDate(cell) => FractionAsDate.Explain(cell),
        _ => $"the {what} {Names.Quote(cell)} is not a number. Write it like 3, 2.5 or 1/3.",
    };

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex EitherWay();

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}(?<gap>[.,'’ ])\d{3}(\k<gap>\d{3})*([.,]\d+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(\d+) +(\d{1,2})$")]
    private static partial Regex Mixed();

    [GeneratedRegex("[¼-¾⅐-⅞]")]
    private static partial Regex FractionSign();
}
