using System.Globalization;
using System.Text;
using System.Xml;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Workbooks;

/// <summary>An OpenDocument spreadsheet, as LibreOffice saves it. All its sheets are in one part.</summary>
internal sealed class OdsWorkbook
{
    public const string Content = "content.xml";

    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string TableSpace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string StyleSpace = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    // More than any spreadsheet has, and far from overflowing a sum.
    private const int MostRows = 100_000_000;

    private readonly HeldSheets _held = new();
    private readonly HashSet<string?> _hiddenStyles = [];
    private readonly List<(string Text, bool IsNumber)> _cells = [];
    private (int Number, int Times) _row;
    private long _column;

    private OdsWorkbook()
    {
    }

    public static List<Table> Read(Package package)
    {
        var (book, style, isSpreadsheet) = (new OdsWorkbook(), (string?)null, false);
        foreach (var xml in package.Elements(Content))
        {
            switch (xml.LocalName)
            {
                case "style":
                    style = xml["name", StyleSpace];
                    break;
                case "table-properties" when xml["display", TableSpace] == "false":
                    book._hiddenStyles.Add(style);
                    break;
                case "spreadsheet":
                    isSpreadsheet = true;
                    break;
                case "table" when isSpreadsheet && xml.Depth == 3:
                    book.BeginSheet(xml);
                    break;
                case "table-row" when isSpreadsheet:
                    book.NextRow(Count(xml, "number-rows-repeated"));
                    break;
                case "table-cell" or "covered-table-cell" when isSpreadsheet:
                    book.AddCell(xml);
                    break;
            }
        }

        book.NextRow(0);
        return book._held.Sheets;
    }

    private void BeginSheet(XmlReader xml)
    {
        NextRow(0);
        _held.Begin(xml["name", TableSpace] ?? "", _hiddenStyles.Contains(xml["style-name", TableSpace]));
        _row = (1, 0);
    }

    private void NextRow(int times)
    {
        _held.Add(_row.Number, _cells, _row.Times);
        _cells.Clear();
        _column = 0;
        _row = _row.Number <= MostRows ? (_row.Number + _row.Times, times) : throw new InvalidDataException();
    }

    private void AddCell(XmlReader xml)
    {
        var times = Count(xml, "number-columns-repeated");
        var (rows, columns) = (Count(xml, "number-rows-spanned"), Count(xml, "number-columns-spanned"));
        var cell = Show(xml);
        if (cell.Text != "")
        {
            var left = _column + times <= Limits.MostColumns ? (int)_column : throw HeldSheets.TooLarge();
            _cells.AddRange(Enumerable.Repeat(("", false), left - _cells.Count));
            _cells.AddRange(Enumerable.Repeat(cell, times));
            if (rows > 1 || columns > 1)
            {
                _held.Merge(new(_row.Number, left, _row.Number + rows - 1, left + columns - 1));
            }
        }

        _column += times;
    }

    private static (string Text, bool IsNumber) Show(XmlReader xml)
    {
        var (type, value, isFormula) = (xml["value-type", Office], xml["value", Office], xml["formula", TableSpace]);
        var (date, truth) = (xml["date-value", Office], xml["boolean-value", Office]);
        var shown = Cells.Trim(TextOf(xml));
        return type switch
        {
            _ when Cells.IsError(shown) => (shown, false),
            "float" or "percentage" or "currency"
                when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                (number.ToString(CultureInfo.InvariantCulture), true),
            "date" when date is not null => (date.Replace('T', ' '), false),
            "boolean" => (truth == "true" ? "TRUE" : "FALSE", false),
            null when isFormula is not null && xml.IsEmptyElement => (Cells.Unreadable, false),
            _ => (shown, false),
        };
    }

    /// <summary>A cell's own paragraphs, without its comment or any drawing that is anchored to it.</summary>
    private static string TextOf(XmlReader xml)
    {
        var (text, depth, isOwn) = (new StringBuilder(), xml.Depth, false);
        for (var isOpen = !xml.IsEmptyElement; isOpen && Package.Advance(xml) && xml.Depth > depth;)
        {
            isOwn = xml.Depth == depth + 1 ? xml.LocalName == "p" : isOwn;
            if (isOwn && xml.NodeType != XmlNodeType.Comment)
            {
                text.Append(xml.LocalName is "p" or "s" or "tab" or "line-break" ? " " : xml.Value);
            }
        }

        return text.ToString();
    }

    private static int Count(XmlReader xml, string attribute) =>
        int.TryParse(xml[attribute, TableSpace], CultureInfo.InvariantCulture, out var count)
            ? Math.Clamp(count, 1, MostRows)
            : 1;
}
