using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Workbooks;

/// <summary>Excel's format before 2007. Its reader gives an error value such as #DIV/0! as an empty cell.</summary>
internal static class XlsWorkbook
{
    // The reader asks for code pages by number.
    static XlsWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static List<Table> Read(ArraySegment<byte> bytes)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(bytes.Open());
            var held = new HeldSheets();
            do
            {
                ReadSheet(reader, held);
            }
            while (reader.NextResult());
            return held.Sheets;
        }
        catch (ExcelReaderException)
        {
            throw Package.NoWorkbook();
        }
        catch (Exception fault) when (fault is not InvalidFileException)
        {
            // On a damaged file the reader fails in any number of ways.
            throw new InvalidDataException(null, fault);
        }
    }

    private static void ReadSheet(IExcelDataReader reader, HeldSheets held)
    {
        held.Begin(reader.Name ?? "", isHidden: reader.VisibleState is "hidden" or "veryhidden");
        foreach (var range in reader.MergeCells ?? [])
        {
            held.Merge(new(range.FromRow + 1, range.FromColumn, range.ToRow + 1, range.ToColumn));
        }

        var width = reader.FieldCount <= Limits.MostColumns ? reader.FieldCount : throw HeldSheets.TooLarge();
        for (var number = 1; reader.Read(); number++)
        {
            held.Add(number, [.. Enumerable.Range(0, width).Select(column => Show(reader.GetValue(column)))]);
        }
    }

    private static (string Text, bool IsNumber) Show(object? value) => value switch
    {
        double or int => (Convert.ToString(value, CultureInfo.InvariantCulture)!, true),
        bool isTrue => (isTrue ? "TRUE" : "FALSE", false),
        DateTime moment => (DateStyles.Show(moment, isTime: moment.Year < 1900), false),
        _ => (Cells.Trim(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""), false),
    };
}
