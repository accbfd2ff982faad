using System.Text;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class SheetPropertyTests
{
    [Fact]
    public void Matrices_scattered_among_workings_tables_and_notes_are_all_found_and_nothing_else_is()
    {
        for (var seed = 0; seed < 250; seed++)
        {
            var (csv, matrices) = Scattered(new Random(seed));
            var file = seed % 2 == 0 ? Encoding.UTF8.GetBytes(csv) : Xlsx.Of(("S", Xlsx.Rows(csv)));

            var fault = Record.Exception(() =>
            {
                Assert.Equal(matrices.Keys.Order(), BlocksIn(file).Order());
                foreach (var (range, ratios) in matrices)
                {
                    var answers = Read(file, new() { Ranges = [range] }).Answers;
                    Assert.Equal(ratios.Length * (ratios.Length - 1) / 2, answers.Count);
                    Assert.All(answers, answer => Assert.Equal(1, answer.Ratio / ratios[answer.A][answer.B], 0.05));
                }
            });

            Assert.True(fault is null, $"Seed {seed}: {fault?.Message}\n{csv}");
        }
    }

    [Fact]
    public void An_ordinary_table_is_never_ranked()
    {
        for (var seed = 0; seed < 1000; seed++)
        {
            var sheet = new SimulatedSheet(new Random(seed));
            var separator = sheet.Pick(",", ";", "\t");
            var text =
                string.Join('\n', sheet.Table(mostRows: sheet.Pick(5, 40)).Select(row => string.Join(separator, row)));

            var outcome = Record.Exception(() => Read(text));

            Assert.True(outcome is InvalidFileException, $"Seed {seed}: {outcome}\n{text}");
        }
    }

    private static IEnumerable<string> BlocksIn(byte[] file)
    {
        IReadOnlyList<FileBlock> blocks;
        try
        {
            blocks = Read(file).Blocks;
        }
        catch (InvalidFileException refusal)
        {
            blocks = refusal.Blocks;
        }

        return blocks.Where(block => block.PassedOver is null).Select(block => block.Range);
    }

    /// <summary>Bands of things side by side, at uneven heights. Some matrices come again further on.</summary>
    private static (string Csv, Dictionary<string, double[][]> Matrices) Scattered(Random random)
    {
        var (sheet, rows) = (new SimulatedSheet(random), new List<List<string>>());
        var (matrices, made) = (new Dictionary<string, double[][]>(), new List<string[][]>());
        for (var band = random.Next(1, 5); band > 0; band--)
        {
            var (top, left, earlier) = (rows.Count + random.Next(1, 3), random.Next(3), made.ToArray());
            for (var count = random.Next(1, 4); count > 0; count--)
            {
                var row = top + random.Next(3);
                var cells = random.Next(matrices.Count == 0 ? 1 : 7) switch
                {
                    0 or 1 => Matrix(row, left),
                    2 => sheet.Table(mostRows: 10),
                    3 when earlier.Length > 0 => sheet.Pick(earlier),
                    4 => sheet.Note(),
                    _ => sheet.Working(),
                };
                foreach (var (down, line) in cells.Index())
                {
                    rows.AddRange(
                        Enumerable.Range(0, Math.Max(0, row + down + 1 - rows.Count)).Select(_ => new List<string>()));
                    rows[row + down].AddRange([.. Enumerable.Repeat("", left - rows[row + down].Count), .. line]);
                }

                left += cells.Max(line => line.Length) + random.Next(1, 3);
            }
        }

        return (string.Join('\n', rows.Select(row => string.Join(',', row))), matrices);

        string[][] Matrix(int row, int left)
        {
            var size = random.Next(3, 8);
            var ratios = Enumerable.Range(0, 99).Select(_ => sheet.Ratios(size))
                .First(drawn => !matrices.Values.Any(other => other[0].SequenceEqual(drawn[0])));
            var (cells, down, across) = sheet.Matrix(ratios);
            var (first, column) = (row + down + 1, left + across);
            matrices[$"{Letters(column)}{first}:{Letters(column + size - 1)}{first + size - 1}"] = ratios;
            made.Add(cells);
            return cells;
        }

        static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
    }
}
