using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Steelyard.Formats.Tables;

/// <summary>Reads the numbers of one column as people write them: 3, 2.5, 2,5, 1/3, 1:3, ⅓, 3x or 1,000.5.</summary>
/// <param name="column">Every cell of the column. It is read only to settle a cell such as 1,250.</param>
/// <param name="commaIsLikely">Whether the file looks as if it came from a place that writes 2,5.</param>
/// <param name="what">What to call such a number in an error.</param>
internal sealed partial class NumberParser(IEnumerable<string> column, bool commaIsLikely, string what)
{
    private readonly Lazy<HashSet<char>> _decimalMarks = new(
        () => [.. column.SelectMany(cell => Terms(cell)).Select(EvidentDecimalMark).OfType<char>()]);

    /// <param name="row">For the error message.</param>
    public double Parse(string cell, int row)
    {
        var terms = Terms(cell).Select(term => Number(term, row)).ToArray();
        return terms switch
        {
            [{ } whole] => whole,
            [{ } numerator, { } denominator] => numerator / denominator,
            _ => throw new InvalidFileException(row, WhyUnreadable(cell)),
        };
    }

    private static string[] Terms(string cell)
    {
        // Compatibility form spells ⅓ as 1⁄3. It would also run 1½ together as 11⁄2, and 10² as 102.
        var plain = Names.Tidy(cell).Trim('\'', 'x', 'X', '×', ' ').Replace('−', '-');
        if (plain.Length == 1 || !plain.Any(c => char.GetUnicodeCategory(c) == UnicodeCategory.OtherNumber))
        {
            plain = plain.Normalize(NormalizationForm.FormKC);
        }

        return plain.Split(['/', ':', '⁄', '∕'], StringSplitOptions.TrimEntries);
    }

    private double? Number(string term, int row)
    {
        var mark = EitherWay().IsMatch(term) ? SettleMark(term, row) : EvidentDecimalMark(term);
        if (Grouped().Match(term) is { Success: true } grouped && grouped.Groups["gap"].Value[0] != mark)
        {
            term = term.Replace(grouped.Groups["gap"].Value, "");
        }

        var withPoint = mark is ',' ? term.Replace(',', '.') : term;
        var isNumber = double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && !double.IsNaN(value) ? value : null;
    }

    /// <summary>Whether 1,250 is a little over one or over a thousand depends on the rest of the column.</summary>
    private char SettleMark(string term, int row) => _decimalMarks.Value.ToArray() switch
    {
        [var only] => only,
        [] when term.Contains('.') && !commaIsLikely => '.',
        _ => throw new InvalidFileException(
            row,
            $"{Names.Quote(term)} could be a decimal or thousands. Write {term}0 for the one, "
            + $"or {term.Remove(term.Length - 4, 1)} for the other."),
    };

    private static char? EvidentDecimalMark(string term)
    {
        var last = term.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || EitherWay().IsMatch(term))
        {
            return null;
        }

        // A mark that comes twice, as in 1,000,000, is not the decimal one.
        var mark = term[last];
        return term.IndexOf(mark) == last ? mark : mark == '.' ? ',' : '.';
    }

    private string WhyUnreadable(string cell) => cell switch
    {
        "" => $"the {what} is empty. Fill it in, or remove the row.",
        _ when Date().IsMatch(cell) =>
            $"{Names.Quote(cell)} is a date or a time, which is what a spreadsheet makes of a typed fraction such as "
            + "1/3. Which fraction it was cannot be known: format the column as text and type it again.",
        _ => $"the {what} {Names.Quote(cell)} is not a number. Write it like 3, 2.5 or 1/3.",
    };

    [GeneratedRegex(@"^[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex EitherWay();

    [GeneratedRegex(@"^[1-9]\d{0,2}(?<gap>[.,'’ ])\d{3}(\k<gap>\d{3})*([.,]\d+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^(\d{1,2}[-./ ]+\p{L}{3,}|\p{L}{3,}[-./ ]+\d{1,4}$|\d{1,4}[-./:]\d{1,2}[-./:]\d{1,4})")]
    private static partial Regex Date();
}
