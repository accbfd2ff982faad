using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using CsvHelper;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Exports;

/// <summary>Rows to be written as they come. A cell is text, a number, a truth value, a time in UTC, or null.</summary>
public sealed record ExportTable(IReadOnlyList<string> Columns, IEnumerable<object?[]> Rows)
{
    public static JsonSerializerOptions Readable { get; } = new(JsonSerializerOptions.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    private static JsonSerializerOptions Compact { get; } = new(Readable) { WriteIndented = false };

    /// <summary>With a byte-order mark, without which Excel takes UTF-8 for a code page.</summary>
    public async Task WriteCsvAsync(Stream output, CancellationToken cancel)
    {
        var options = new CsvWriterOptions { WriteByteOrderMark = true, NewLine = "\r\n" };
        await using var csv = CsvWriter.Create(output, options, leaveOpen: true);
        await csv.WriteRecordAsync([.. Columns], cancel);
        foreach (var row in Rows)
        {
            await csv.WriteRecordAsync(Array.ConvertAll(row, ToCell), cancel);
        }
    }

    /// <summary>An array with an object for each row.</summary>
    public async Task WriteJsonAsync(Stream output, CancellationToken cancel)
    {
        var keys = Columns.Select(CamelCase).ToArray();
        await JsonSerializer.SerializeAsync(output, Rows.Select(row => keys.Zip(row).ToDictionary()), Compact, cancel);

        static string CamelCase(string title) => string.Concat(
            title.Split('_').Select((word, i) => i == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..]));
    }

    private static string ToCell(object? value) => value switch
    {
        string text => FormulaGuard.Add(text),
        bool truth => truth ? "TRUE" : "FALSE",
        DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
