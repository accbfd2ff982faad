using Steelyard.Formats.Blocks;
using Steelyard.Formats.Shapes;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>Reads all that a file's sheets hold as one set of answers, and names what it leaves unread.</summary>
/// <param name="sheets">For each sheet, the ways in which it could be read.</param>
internal sealed class SheetReader(IReadOnlyList<Table[]> sheets, AnswerCollector found)
{
    // As many as a person will look through.
    private const int MostDescribed = 1000;

    private readonly ReadOptions _options = found.Options;
    private readonly List<SheetContent> _contents = [];
    private readonly List<Block> _blocks = [];

    public AnswerList Read()
    {
        try
        {
            Search();
            Sifting.FindCriteria(_blocks);
            var (tables, blocks) = (_contents.SelectMany(sheet => sheet.Tables).ToList(), Sifting.Kept(_blocks));
            if (_options.Ranges.Count == 0)
            {
                Sifting.PassOverWorkings(blocks, hasTables: tables.Count > 0, _options);
            }

            return Read(tables, Sifting.Kept(blocks)) with { Blocks = Described() };
        }
        catch (InvalidFileException fault)
        {
            fault.Blocks = Described();
            throw;
        }
    }

    private void Search()
    {
        var answers = _options is { Each: null, Ranges: [] }
            ? sheets.Where(readings => readings[0].Name == AnswerFile.AnswersSheet).Select(Content).FirstOrDefault()
            : null;
        var held = 0L;
        foreach (var content in answers?.HasAnswers is true ? [answers] : sheets.Select(Content))
        {
            _contents.Add(content);
            _blocks.AddRange(content.Blocks);
            BlockSearch.RequireRoom(_blocks.Count, held += content.Blocks.Sum(b => (long)b.Answers.Count), _options);
        }

        if (_options.Ranges.Except(_contents.SelectMany(sheet => sheet.Used)).FirstOrDefault() is { } unused)
        {
            throw new InvalidFileException(
                $"there are no answers in {unused.Cells}. A range is a square of numbers, or a table with its header.")
            {
                SettledBy = ReadSetting.Ranges,
            };
        }
    }

    private SheetContent Content(Table[] readings)
    {
        try
        {
            return new SheetContent(readings, _options);
        }
        catch (InvalidFileException fault)
        {
            throw On(readings[0].Name, fault);
        }
    }

    private AnswerList Read(List<(Layout Layout, ChosenRange? Range)> tables, List<Block> blocks)
    {
        var names = _contents.Where(sheet => sheet.HasAnswers).Select(sheet => sheet.Name).ToList();
        if (names.Count == 0)
        {
            throw _blocks.Find(block => block.Fault is not null) is { } nearest
                ? On(nearest.Sheet, nearest.Fault!)
                : UnknownShape.Explain([.. sheets.SelectMany(readings => readings)], _options);
        }

        if (tables.Count > 0 && names.Count > 1 && _options is { Each: null, Ranges: [] })
        {
            throw new InvalidFileException(
                $"several sheets hold answers: {Names.List(names)}. Choose one, or say whether each is an expert or a "
                + "criterion.")
            {
                SettledBy = ReadSetting.Parts,
                Choices = names,
            };
        }

        new Arrangement(blocks, names.Count > 1, _options, found.Warnings).Settle();
        ReadOtherSheets([.. sheets.Select(readings => readings[0]).ExceptBy(names, sheet => sheet.Name)]);
        var bySheet = blocks.ToLookup(block => block.Sheet);
        foreach (var sheet in _contents)
        {
            try
            {
                sheet.Tables.ForEach(table => table.Layout.Read(found, PartOf(table.Range, sheet.Name)));
                bySheet[sheet.Name].ToList().ForEach(block => block.AddTo(found, block.Expert!, block.Criterion!));
            }
            catch (InvalidFileException fault)
            {
                throw On(sheet.Name, sheet.WithAlternative(fault));
            }
        }

        WarnOfTheUnread(blocks);
        return found.Finish(tables.Count > 0 ? tables[0].Layout.Shape : blocks[0].Shape);

        Part PartOf(ChosenRange? range, string sheet) => new(
            range?.Expert ?? (names.Count > 1 && _options.Each != PartMeaning.Criterion ? sheet : ""),
            range?.Criterion ?? (names.Count > 1 && _options.Each == PartMeaning.Criterion ? sheet : ""));
    }

    private void ReadOtherSheets(List<Table> others)
    {
        if (others.Find(sheet => sheet.Name == AnswerFile.ValuesSheet) is { } sheet
            && ValueListReader.Find([sheet], _options) is { } values)
        {
            try
            {
                found.Values.AddRange(ValueListReader.Read(values));
                others.Remove(sheet);
            }
            catch (InvalidFileException fault)
            {
                throw On(sheet.Name, fault);
            }
        }

        if (others.Where(other => other.Head.Length > 0).Select(other => other.Name).ToList() is [_, ..] unread)
        {
            found.Warnings.Add($"These sheets were not read: {Names.List(unread)}.");
        }
    }

    private void WarnOfTheUnread(List<Block> read)
    {
        found.Warnings.AddRange(_contents.SelectMany(sheet => sheet.Warnings));
        foreach (var row in _contents.SelectMany(sheet => sheet.Tables).SelectMany(table => table.Layout.StrayRows()))
        {
            found.Tally("What looks like an answer stands above the header, and was not read", row.Place());
        }

        foreach (var alike in _blocks.Where(block => block.PassedOver is not null).GroupBy(block => block.PassedOver))
        {
            found.Warnings.Add($"Passed over as {alike.Key}: {Block.Places([.. alike])}.");
        }

        // A table with a column for each item that is ranked may rate something else by those items.
        var ranked = read.SelectMany(block => block.Items).Select(Names.Key)
            .Except(read.Select(block => Names.Key(block.Criterion!)))
            .ToHashSet();
        foreach (var sheet in _contents)
        {
            foreach (var (place, _) in sheet.Figures.Where(table => ranked.IsSupersetOf(table.Titles)))
            {
                found.Tally(
                    "A table of figures under the items' names was not read, since it holds no pairs",
                    sheets.Count > 1 ? $"sheet {Names.Quote(sheet.Name)}, {place}" : place);
            }
        }
    }

    private List<FileBlock> Described() => [.. _blocks.Take(MostDescribed).Select(block => block.Describe())];

    /// <summary>In a workbook of several sheets, a fault names its sheet.</summary>
    private InvalidFileException On(string sheet, InvalidFileException fault) =>
        sheets.Count > 1 ? fault.At($"sheet {Names.Quote(sheet)}") : fault;
}
