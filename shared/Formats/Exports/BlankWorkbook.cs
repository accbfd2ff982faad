using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Exports;

/// <summary>
/// A questionnaire to fill in offline. It asks for a side and a multiplier, so nobody types a fraction for a
/// spreadsheet to turn into a date.
/// </summary>
public static class BlankWorkbook
{
    private const int MostPairs = 2000;

    /// <param name="expert">Filled in, if it is known who will answer.</param>
    public static Task WriteAsync(
        Stream output, string title, NamedStudy named, string? expert, CancellationToken cancel) =>
        WriteAsync(output, title, named, expert, new([], []), cancel);

    /// <param name="source">It has the levels of the rated criteria.</param>
    public static Task WriteAsync(
        Stream output, string title, NamedStudy named, string? expert, NamedAnswers source, CancellationToken cancel) =>
        SheetWriter.WriteAsync(output, sheets => WriteAsync(sheets, title, named, expert, source), cancel);

    private static async Task WriteAsync(
        SheetWriter sheets, string title, NamedStudy named, string? expert, NamedAnswers source)
    {
        var levels = source.Levels.ToLookup(level => level.Criterion, level => level.Name);
        var (text, number) = (Blank(sheets, "@"), Blank(sheets, "General"));
        var skipped = named.IsFlat ? 1 : 0;
        await sheets.StartAsync(
            AnswerFile.AnswersSheet, new[] { 28.0, 32, 32, 22, 18, 20, 50 }[skipped..], frozenRows: 7);
        await sheets.NotesAsync(
            title,
            "In each row choose left, right or equal, and say how many times more that side matters.",
            (levels.Count > 0 ? "Where a row has one item, choose its level instead. " : "")
                + "Leave out any row that you cannot judge. The first rows are the most useful.");
        await sheets.RowAsync(sheets.Cell("Your name:"), sheets.Cell(expert, text));
        await sheets.RowAsync();
        string[] header = ["Criterion", "Left", "Right", "Which matters more", "How many times"];
        header = levels.Count > 0 ? [.. header, "Level", "Choose from"] : header;
        await sheets.RowAsync([.. header[skipped..].Select(column => sheets.Cell(column, sheets.Heading))]);

        var first = sheets.Book.NextRowNumber;
        var asked = named.Study.Hierarchy.Nodes.Index().Where(node => node.Item.IsAsked).ToList();
        foreach (var (node, _) in asked)
        {
            var names = named.ChildrenOf(node);
            foreach (var (a, b) in Pairs(names.Length).Take(Math.Max(names.Length - 1, MostPairs / asked.Count)))
            {
                Cell[] row =
                [
                    sheets.Cell(named.Nodes[node]), sheets.Cell(names[a]), sheets.Cell(names[b]),
                    sheets.Cell(null, text), sheets.Cell(null, number),
                ];
                await sheets.RowAsync(row[skipped..]);
            }
        }

        var (last, side) = (Math.Max(first, sheets.Book.NextRowNumber - 1), (char)('D' - skipped));
        var times = DataValidation.DecimalBetween(1, Limits.LargestRatio);
        times.ErrorMessage = "Enter a number from 1 up, such as 3 for three times as much.";
        sheets.Book.AddDataValidation(
            $"{side}{first}:{side}{last}", DataValidation.ListValues(["left", "right", "equal"]));
        sheets.Book.AddDataValidation($"{(char)(side + 1)}{first}:{(char)(side + 1)}{last}", times);

        foreach (var scale in levels)
        {
            var choices = sheets.Cell(string.Join(" | ", scale));
            foreach (var item in named.Items)
            {
                await sheets.RowAsync(
                    sheets.Cell(scale.Key), sheets.Cell(item), default, default, default, sheets.Cell(
                        null, text), choices);
            }
        }
    }

    /// <summary>Neighbours first, which links every item; then pairs 2, 4, 8 and so on apart; then the rest.</summary>
    private static IEnumerable<(int A, int B)> Pairs(int count) =>
        from gap in Enumerable.Range(1, count - 1).OrderBy(gap => !int.IsPow2(gap))
        from a in Enumerable.Range(0, count - gap)
        select a % 2 == 0 ? (a, a + gap) : (a + gap, a);

    private static StyleId Blank(SheetWriter sheets, string format) => sheets.Book.AddStyle(new Style
    {
        Format = NumberFormat.Custom(format),
        Fill = { Color = Color.FromArgb(0xE7, 0xF2, 0xF0) },
        Border = { Bottom = { BorderStyle = BorderStyle.Thin, Color = Color.FromArgb(0x8A, 0x94, 0x96) } },
    });
}
