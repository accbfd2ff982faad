using System.Text;
using System.Text.Json;

namespace Steelyard.Formats.Tables;

/// <summary>A JSON array as a table. Objects are rows from 1 under their keys; arrays are rows as they stand.</summary>
internal sealed class JsonTable(ArraySegment<byte> utf8) : Table
{
    private const int MostKeys = 200;

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.DeepestNesting,
    };

    private Dictionary<string, int> Keys => field ??= Records()
        .SelectMany(record => record, (_, cell) => cell.Key)
        .OfType<string>()
        .Distinct()
        .Select((key, column) => column < MostKeys
            ? (key, column)
            : throw new InvalidFileException($"the rows have more than the limit of {MostKeys} different keys."))
        .ToDictionary();

    public static InvalidFileException Malformed(Exception fault) => new(
        fault is JsonException { LineNumber: { } line, BytePositionInLine: { } position }
            ? $"line {line + 1}, position {position + 1}: the JSON is broken here, or nested deeper than the limit of "
                + $"{Limits.DeepestNesting} levels."
            : "the JSON holds text that is not Unicode.");

    public override IEnumerable<Row> Rows(bool isStrict = true)
    {
        if (Keys.Count > 0)
        {
            yield return new Row(0, [.. Keys.Keys]);
        }

        foreach (var (index, record) in Records().Index().Where(r => r.Item.Exists(cell => cell.Text != "")))
        {
            var width = Math.Max(Keys.Count, record.Count);
            var row = new Row(index + 1, [.. Enumerable.Repeat("", width)], new bool[width]);
            foreach (var (place, cell) in record.Index())
            {
                var column = cell.Key is null ? place : Keys[cell.Key];
                if (row.Cells[column] != "")
                {
                    throw new InvalidFileException(row.Number, $"the key {Names.Quote(cell.Key ?? "")} comes twice.");
                }

                (row.Cells[column], row.Typed![column]) = (cell.Text, cell.IsNumber);
            }

            yield return row;
        }
    }

    private IEnumerable<List<Cell>> Records()
    {
        var (offset, state) = (0, new JsonReaderState(Lenient));
        for (var number = 1; Next(number, ref offset, ref state) is { } record; number++)
        {
            yield return record;
        }
    }

    private List<Cell>? Next(int number, ref int offset, ref JsonReaderState state)
    {
        var reader = new Utf8JsonReader(utf8.AsSpan(offset), isFinalBlock: true, state);
        try
        {
            if ((offset == 0 && !reader.Read()) || !reader.Read() || reader.TokenType == JsonTokenType.EndArray)
            {
                // Reading on refuses whatever follows the array.
                reader.Read();
                return null;
            }

            var record = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray
                ? CellsOf(ref reader, number)
                : throw new InvalidFileException(number, "each entry of the JSON array must be an object or an array.");
            (offset, state) = (offset + (int)reader.BytesConsumed, reader.CurrentState);
            return record;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw Malformed(fault);
        }
    }

    private static List<Cell> CellsOf(ref Utf8JsonReader reader, int number)
    {
        var (cells, start, key) = (new List<Cell>(), reader.BytesConsumed, (string?)null);
        while (reader.Read() && reader.CurrentDepth > 1)
        {
            if (reader.BytesConsumed - start > Limits.LongestRow || cells.Count == Limits.MostColumns)
            {
                throw TooWide(number);
            }

            switch (reader.TokenType)
            {
                case JsonTokenType.PropertyName:
                    key = reader.GetString();
                    break;
                case JsonTokenType.String or JsonTokenType.Null:
                    cells.Add(new Cell(key, Cells.Trim(reader.GetString() ?? ""), IsNumber: false));
                    break;
                case JsonTokenType.StartObject or JsonTokenType.StartArray:
                    // A nested value may stand in a column that is not read.
                    reader.Skip();
                    cells.Add(new Cell(key, Cells.Unreadable, IsNumber: false));
                    break;
                default:
                    cells.Add(
                        new Cell(
                            key, Encoding.UTF8.GetString(reader.ValueSpan), reader.TokenType == JsonTokenType.Number));
                    break;
            }
        }

        return cells;
    }

    private readonly record struct Cell(string? Key, string Text, bool IsNumber);
}
