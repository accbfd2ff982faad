using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>A table that holds a matrix, or several named ones below one another.</summary>
internal sealed class MatrixSheet(Table table, int firstRow, MatrixOutline first) : Layout(table)
{
    /// <summary>Heads a matrix whose gaps a method has filled, which must not come back as answers.</summary>
    public const string CompletedTitle = "Completed matrix";

    // Enough to see a large matrix's every name, where the rows are short.
    private const int RowsAhead = 60;

    public override FileShape Shape => FileShape.Matrix;

    public override int FirstRow => firstRow;

    public int Size => first.Size;

    public static MatrixSheet? Find(Table table, MatrixFit fit)
    {
        var head = table.Head;
        for (var i = 0; i < head.Length && !head[i][0].StartsWith(CompletedTitle, StringComparison.Ordinal); i++)
        {
            if (MatrixOutline.At(head.AsSpan(i), fit) is { } outline)
            {
                return new MatrixSheet(table, head[i].Number, outline);
            }

            // What follows a row of numbers may be the lower part of a faulty matrix, or of some other table.
            if (head[i].Cells.Count(Cells.IsNumeric) >= 2)
            {
                break;
            }
        }

        return null;
    }

    public override void Read(AnswerCollector found, Part part)
    {
        var numbers = NumberParser.For(
            Table,
            Table.Rows().Where(row => row.Number >= firstRow + (first.Titles is null ? 0 : 1)),
            row => Enumerable.Range(first.Left, Math.Max(0, row.Cells.Length - first.Left)),
            found.Options);
        using var rows = new RowWindow(Table.Rows());
        var above = new List<Row>();
        while (rows.Ahead(1) is [var title] && title.Number < firstRow)
        {
            above.Add(rows.Take());
        }

        var outline = first;
        for (var count = 1; outline is not null; count++)
        {
            var top = rows.Ahead(1)[0];
            var matrix = new MatrixBlock(outline, rows, numbers, found, Table.Separator);
            var (next, between) = Next(rows, found);
            var own = part.Under(above);
            if ((count > 1 || next is not null) && own == part)
            {
                own = part.Next is null
                    ? throw Several(top)
                    : part.Called(Caption(outline, top, above) ?? $"Matrix {count}");
            }

            matrix.AddTo(own);
            (outline, above) = (next, between);
        }
    }

    /// <summary>Moves on to the next matrix, past notes, sums and captions.</summary>
    private static (MatrixOutline? Outline, List<Row> Above) Next(RowWindow rows, AnswerCollector found)
    {
        var above = new List<Row>();
        while (rows.Ahead(3) is [var row, ..] near)
        {
            if (row.Filled >= 2 && near.Length == 3 && Cells.IsEntry(near[1][near[1].Start + 1])
                && MatrixOutline.At(rows.Ahead(RowsAhead), MatrixFit.Named) is { } outline)
            {
                return (outline, above);
            }

            if (row.Cells.Count(Cells.IsNumeric) >= 2 && !MatrixOutline.IsWorking(row[row.Start]))
            {
                throw new InvalidFileException(
                    row.Number,
                    "these numbers belong to no matrix. A matrix has as many rows as columns, and a further one needs "
                    + "the same names above and beside it.");
            }

            above.Add(rows.Take());
            if (above.Count > RowsAhead)
            {
                throw new InvalidFileException(above[0].Number, "what begins here is no part of the matrix.");
            }
        }

        if (above.Count > 0)
        {
            found.Tally("What stands below the matrix was not read", $"row {above[0].Number}");
        }

        return (null, above);
    }

    /// <summary>The line of text above a matrix, or else its corner.</summary>
    private static string? Caption(MatrixOutline outline, Row top, List<Row> above) =>
        above is [.., { Filled: 1 } line] && line.Number == top.Number - 1 ? line[line.Start]
        : outline.HasLabels && top[outline.Left - 1] is not "" and var corner && corner != outline.Titles?[0] ? corner
        : above is [.., { Filled: 1 } further] ? further[further.Start]
        : null;

    private static InvalidFileException Several(Row top) =>
        new(top.Number, "this is one of several matrices. Say whether each is an expert or a criterion.")
        {
            SettledBy = ReadSetting.Parts,
        };
}
