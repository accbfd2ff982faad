using Steelyard.Formats.Projects;
using Steelyard.Formats.Shapes;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>The one reader, for every shape of file. It finds the shape itself, and never guesses silently.</summary>
public static class AnswerFile
{
    /// <summary>Marks the JSON archive of a whole survey, and holds its version.</summary>
    public const string ArchiveKey = "steelyardArchive";

    /// <summary>In a workbook that has a sheet of this name, the other sheets are taken to follow from it.</summary>
    internal const string AnswersSheet = "Answers";

    /// <summary>A sheet of this name may give measured values or fixed weights.</summary>
    internal const string ValuesSheet = "Values";

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static AnswerList Read(Stream file, ReadOptions options) =>
        Read(FileContent.Read(file, options.Limits), options);

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static AnswerList Read(ArraySegment<byte> bytes, ReadOptions options)
    {
        var found = new AnswerCollector(options);
        return TableSource.Read(
            bytes, options, found.Warnings, sheets => Read(sheets, found), text => ProjectFile.Read(text, found));
    }

    private static AnswerList Read(IReadOnlyList<Table[]> sheets, AnswerCollector found)
    {
        var options = found.Options;
        var layouts = sheets.Select(readings => Layout.Find(readings, options)).OfType<Layout>().ToList();
        if (layouts.Count == 0)
        {
            throw UnknownShape.Explain([.. sheets.SelectMany(readings => readings)], options);
        }

        if (options.Each is null && layouts.Find(layout => layout.Table.Name == AnswersSheet) is { } answers)
        {
            layouts = [answers];
        }

        List<string> names = layouts.ConvertAll(layout => layout.Table.Name);
        if (layouts.Count > 1 && options.Each is null)
        {
            throw new InvalidFileException(
                $"several sheets hold answers: {Names.List(names)}. Choose one, or say whether each is an expert or a "
                + "criterion.")
            {
                SettledBy = ReadSetting.Parts,
                Choices = names,
            };
        }

        ReadOtherSheets([.. sheets.Select(readings => readings[0]).ExceptBy(names, sheet => sheet.Name)], found);
        foreach (var layout in layouts)
        {
            var (name, whole) = (layout.Table.Name, new Part(options.Each));
            foreach (var row in layout.StrayRows())
            {
                found.Tally("What looks like an answer stands above the header, and was not read", $"row {row.Number}");
            }

            try
            {
                layout.Read(found, layouts.Count > 1 ? whole.Called(name) : whole);
            }
            catch (InvalidFileException fault) when (sheets.Count > 1)
            {
                throw fault.At($"sheet {Names.Quote(name)}");
            }
        }

        return found.Finish(layouts[0].Shape);
    }

    private static void ReadOtherSheets(List<Table> others, AnswerCollector found)
    {
        if (others.Find(sheet => sheet.Name == ValuesSheet) is { } sheet
            && ValueListReader.Find([sheet], found.Options) is { } values)
        {
            try
            {
                found.Values.AddRange(ValueListReader.Read(values));
                others.Remove(sheet);
            }
            catch (InvalidFileException fault)
            {
                throw fault.At($"sheet {Names.Quote(sheet.Name)}");
            }
        }

        if (others.Where(other => other.Head.Length > 0).Select(other => other.Name).ToList() is [_, ..] unread)
        {
            found.Warnings.Add($"These sheets were not read: {Names.List(unread)}.");
        }
    }
}
