using Steelyard.Formats.Blocks;
using Steelyard.Formats.Shapes;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>
/// What one sheet holds: a table of answers, which is read a row at a time, or blocks among other cells.
/// </summary>
internal sealed class SheetContent
{
    private const string Beside = "a matrix beside a table of answers";

    private readonly Table[] _readings;
    private readonly ReadOptions _options;

    /// <param name="readings">The same text under each separator that it might have; or just the sheet.</param>
    public SheetContent(Table[] readings, ReadOptions options)
    {
        (_readings, _options) = (readings, options);
        if (options.Ranges.Count > 0)
        {
            Pick();
        }
        else if (!readings.Any(AnswerFile.IsResult))
        {
            Find();
        }
    }

    public string Name => _readings[0].Name;

    /// <summary>Each with what the user said of it.</summary>
    public List<(Layout Layout, ChosenRange? Range)> Tables { get; } = [];

    public List<Block> Blocks { get; } = [];

    /// <summary>Tables of numbers that are neither, each with its first two titles.</summary>
    public List<(string Place, string[] Titles)> Figures { get; private set; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The ranges in which something was found.</summary>
    public HashSet<ChosenRange> Used { get; } = [];

    public bool HasAnswers => Tables.Count > 0 || Blocks.Exists(block => block.PassedOver is null);

    private string Here => Name == "" ? "" : $" of the sheet {Names.Quote(Name)}";

    /// <summary>If a table cannot be read, the matrices beside it may be what was meant.</summary>
    public InvalidFileException WithAlternative(InvalidFileException fault) =>
        fault.SettledBy is null && Blocks.Find(block => block.PassedOver == Beside) is { } block
            ? new($"{fault.Message} There is also a matrix at {block.Range}.") { SettledBy = ReadSetting.Ranges }
            : fault;

    private void Find()
    {
        var layout = Layout.Find(_readings, _options);
        if (layout is not null && (Layout.AreItemsAssigned(_options) || !YieldsToBlocks(layout)))
        {
            Tables.Add((layout, null));
        }
        else if (!Layout.AreItemsAssigned(_options))
        {
            FindBlocks(layout ?? Respondents.FindTurned(_readings, _options));
        }
    }

    /// <summary>A table may be long, so only its first rows are searched. Whichever begins first is read.</summary>
    private bool YieldsToBlocks(Layout layout)
    {
        var search = BlockSearch.Of(_readings, _options, isHeadOnly: true);
        var blocks = search.Blocks.FindAll(block => block.PassedOver is null && !IsTheTable(block));
        if (blocks.Exists(
            block => HeadOf(block) <= layout.FirstRow || (layout is Respondents pairs && pairs.Covers(block.Range))))
        {
            return true;
        }

        blocks.ForEach(block => block.PassedOver = Beside);
        Blocks.AddRange(blocks);
        return false;

        int HeadOf(Block block) => search.Grid.NumberOf(block.Heading.Row);

        // A table's first numbers can make a small matrix by chance, but not one with its names on two sides.
        bool IsTheTable(Block block) =>
            block.Shape == FileShape.Matrix && !(search.IsNamedTwice(block) && block.Items[0].Any(char.IsLetter))
            && (HeadOf(block) == layout.FirstRow || block.Items.Length == 2 || search.Grid.Table != layout.Table);
    }

    /// <param name="other">A table that the sheet also has.</param>
    private void FindBlocks(Layout? other)
    {
        var search = Search();
        Blocks.AddRange(search.Blocks);
        Figures = Blocks.Count > 0 ? search.FigureTables() : [];
        if (other is not null && !HasAnswers)
        {
            Tables.Add((other, null));
        }
        else if (other is not null
            && !Blocks.Exists(block => search.Grid.NumberOf(block.Heading.Row) == other.FirstRow))
        {
            Warnings.Add($"The table at {other.Place}{Here} looks like answers too, and was not read.");
        }
    }

    private BlockSearch Search()
    {
        var search = BlockSearch.Of(_readings, _options);
        if (search.Grid.CutAt is { } row)
        {
            var limit = $"the limit of {Grid.MostCells} cells or {Grid.MostTexts} different texts";
            Warnings.Add(search.Blocks.Count == 0 || _options.Ranges.Count > 0
                ? $"From row {row}{Here} on, no matrix was sought: that is past {limit}."
                : throw new InvalidFileException(
                    row, $"a sheet of matrices passes {limit}. Give the answers as a list."));
        }

        return search;
    }

    private void Pick()
    {
        var search = Search();
        var ranges = _options.Ranges
            .Where(
                range => Name == "" || (range.Sheet ?? _options.Sheet) is not { } sheet
                    || Names.Key(sheet) == Names.Key(Name));
        var (picked, answers) = (new HashSet<CellRange>(), 0L);
        foreach (var range in ranges)
        {
            var blocks = search.Within(range.Cells)
                .FindAll(block => block.Answers.Count > 0 || block.Fault is not null);
            foreach (var block in blocks.Where(block => picked.Add(block.Range)))
            {
                (block.Expert, block.Criterion) = (range.Expert ?? block.Expert, range.Criterion ?? block.Criterion);
                Blocks.Add(block);
                BlockSearch.RequireRoom(Blocks.Count, answers += block.Answers.Count, _options);
            }

            Table[] cropped = [.. _readings.Select(table => new CroppedTable(table, range.Cells))];
            var layout = blocks.Count > 0
                ? null
                : Layout.Find(cropped, _options) ?? Respondents.FindTurned(cropped, _options);
            if (layout is not null)
            {
                Tables.Add((layout, range));
            }

            if (layout is not null || blocks.Count > 0)
            {
                Used.Add(range);
            }
        }
    }
}
