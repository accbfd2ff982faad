using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace Steelyard.Formats.Tables;

/// <summary>Text read as rows of cells, on the assumption of one separator.</summary>
internal sealed partial record DelimitedTable(byte[] Utf8, char Separator)
{
    /// <summary>Every reading that the text allows. The right one is the one in which a header makes sense.</summary>
    public static IEnumerable<DelimitedTable> Readings(string text)
    {
        // A spreadsheet obeys a "sep=" line and does not show it, so it is no row.
        var hint = SeparatorHint().Match(text);
        var utf8 = Encoding.UTF8.GetBytes(text, hint.Length, text.Length - hint.Length);
        return (hint.Success ? hint.Groups[1].Value : ",;\t|").Select(separator => new DelimitedTable(utf8, separator));
    }

    /// <summary>The rows that hold anything.</summary>
    /// <param name="checkQuotes">Whether to refuse an unbalanced quotation mark, which may swallow later rows.</param>
    public IEnumerable<Row> Rows(bool checkQuotes)
    {
        CsvMalformedReason? fault = null;
        using var reader = CsvReader.Create(Utf8, new CsvReaderOptions
        {
            Separator = Separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            OnMalformedRecord = record => fault = record.Reason,
        });

        for (var number = 1; reader.Read(); number++, fault = null)
        {
            var cells = new string[reader.FieldCount];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = reader.GetString(column).Trim();
            }

            if (checkQuotes && IsUnbalanced(fault, cells))
            {
                throw new InvalidFileException(
                    number, "a quotation mark opens a cell and is not closed. Close it, or remove it.");
            }

            if (cells.Any(cell => cell.Length > 0))
            {
                yield return new Row(number, cells);
            }
        }
    }

    private static bool IsUnbalanced(CsvMalformedReason? fault, string[] cells) =>
        fault is CsvMalformedReason.UnterminatedQuote
        || (fault is not null && cells.Any(cell => cell.AsSpan().ContainsAny('\r', '\n')));

    [GeneratedRegex("""\A"?sep=([,;\t|:])"?[,;\t ]*(\r\n|\r|\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorHint();
}
