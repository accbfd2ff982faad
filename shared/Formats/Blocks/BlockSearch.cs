using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Blocks;

/// <summary>Finds the blocks on one sheet, in a time that is in proportion to its cells.</summary>
internal sealed class BlockSearch
{
    public const int MostBlocks = 100_000;

    // As many as there is any point in warning of.
    private const int MostFigureTables = 1000;

    private readonly ReadOptions _options;
    private readonly Dictionary<Block, Square> _squares = [];
    private long _answers;

    /// <param name="rows">Those to search.</param>
    public BlockSearch(Table table, IEnumerable<Row> rows, ReadOptions options)
    {
        var numbers = NumberParser.For(
            table, table.Rows(isStrict: false), row => Enumerable.Range(0, row.Cells.Length), options);
        (Grid, _options) = (new Grid(table, numbers, rows), options);
        AddAll(NamedSquares.In(Grid).Select(Judge));
        AddAll(SideTables.In(Grid));
        AddAll(TickGrids.In(Grid, options));
        AddAll(DiagonalSquares.In(Grid).Select(Judge));
        AddAll(BestWorstSheets.In(Grid));
        if (Blocks.Count == 0 && DiagonalSquares.Alone(Grid) is var (square, width) && Judge(square) is { } alone)
        {
            if (width > square.Size)
            {
                alone.PassedOver = "a table with more columns than rows";
                alone.Fault = new(alone.Range.Top, $"a matrix of {square.Size} rows cannot have more columns.");
            }

            Blocks.Add(alone);
        }

        Blocks.Sort((one, other) => (one.Range.Top, one.Range.Left).CompareTo((other.Range.Top, other.Range.Left)));
        Blocks.ForEach(block => block.Heading.Label(block, Grid));
    }

    public Grid Grid { get; }

    /// <summary>In reading order.</summary>
    public List<Block> Blocks { get; } = [];

    /// <summary>Searches a sheet, or a text under each likely separator until one gives a block.</summary>
    public static BlockSearch Of(Table[] readings, ReadOptions options, bool isHeadOnly = false)
    {
        var ranked = readings
            .Select(table => (Table: table, Numbers: table.Head.Sum(row => row.Cells.Count(Cells.IsNumeric))))
            .OrderByDescending(reading => reading.Numbers)
            .ThenByDescending(
                reading => reading.Table.Separator == ' ' ? 0 : reading.Table.Head.Sum(row => row.Cells.Length))
            .Where((reading, place) => place == 0 || reading.Numbers > 0)
            .Select(reading => reading.Table)
            .ToList();
        var likeliest = Search(ranked[0], isStrict: true);
        return likeliest.Blocks.Count > 0 || likeliest.Grid.CutAt is not null
            ? likeliest
            : ranked.Skip(1)
                .Select(table => Search(table, isStrict: false))
                .FirstOrDefault(other => other.Blocks.Count > 0, likeliest);

        BlockSearch Search(Table table, bool isStrict) =>
            new(table, isHeadOnly ? table.Head : table.Rows(isStrict), options);
    }

    public static void RequireRoom(int blocks, long answers, ReadOptions options)
    {
        if (blocks > MostBlocks || answers > options.Limits.MostAnswers)
        {
            throw new InvalidFileException(blocks > MostBlocks
                ? $"this passes the limit of {MostBlocks} matrices. Give the answers as a list."
                : AnswerCollector.TooMany(options));
        }
    }

    /// <summary>The blocks that the user means by a range. They are read whatever else they may look like.</summary>
    public List<Block> Within(CellRange range)
    {
        var inside = Blocks.FindAll(block => range.Holds(block.Range));
        var (top, left, height, width) = Grid.Locate(range);
        var isSquare = height == width && height >= 2 && !Grid[top, left].IsText && !Grid[top, left + 1].IsWord;

        // A range may take in the names of a block, which leaves that block in its bottom right corner.
        var isFound = inside.Exists(block => block.Range == range
            || (block.Range with { Top = range.Top, Left = range.Left } == range && !Grid[top, left].IsOne));
        return isSquare && !isFound
            ? [Picked(new Square(Grid, top, left, height).WithNames().Trimmed())]
            : [.. from block in inside
                  where block.PassedOver is null || inside.Count == 1
                  select _squares.TryGetValue(block, out var square) ? Picked(square) : block];
    }

    public bool IsNamedTwice(Block block) => _squares.GetValueOrDefault(block)?.IsNamedTwice is true;

    /// <summary>The tables of numbers that are no blocks, each with its first two titles.</summary>
    public List<(string Place, string[] Titles)> FigureTables() =>
    [
        .. Grid.Filled()
            .Where(
                at => Grid[at.Row, at.Column].IsText && IsFigure(at.Row, at.Column + 1)
                    && IsFigure(at.Row + 1, at.Column + 1))
            .Where(at => Grid[at.Row - 1, at.Column + 1].IsText && Grid[at.Row - 1, at.Column + 2].IsText)
            .Where(
                at => Grid.KeyAt(at.Row, at.Column) != Grid.KeyAt(at.Row - 1, at.Column + 1)
                    && !Margins.IsWorking(Grid.TextAt(at.Row, at.Column)))
            .Take(MostFigureTables)
            .Select(at => (
                Grid.Place(at.Row, at.Column + 1),
                new[] { Grid.KeyAt(at.Row - 1, at.Column + 1), Grid.KeyAt(at.Row - 1, at.Column + 2) })),
    ];

    private bool IsFigure(int row, int column) => Grid[row, column] is { IsNumber: true, IsTaken: false };

    private Block Picked(Square square)
    {
        var block = new MatrixReader(square, _options).Read();
        block.Heading.Label(block, Grid);
        return block;
    }

    private Block? Judge(Square square)
    {
        var block = Lookalikes.Judge(square, _options);
        if (block is not null)
        {
            _squares[block] = square;
        }

        return block;
    }

    private void AddAll(IEnumerable<Block?> found)
    {
        foreach (var block in found.OfType<Block>())
        {
            Blocks.Add(block);
            RequireRoom(Blocks.Count, _answers += block.Answers.Count, _options);
        }
    }
}
