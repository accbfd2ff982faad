using System.CommandLine;
using Steelyard.Formats;

namespace Steelyard.Files;

/// <summary>What every command that reads a file of answers takes.</summary>
internal static class FileArguments
{
    private static readonly Limits Usual = new();

    public static Argument<string> File { get; } = new("FILE")
    {
        Description =
            "Matrices, a list of answers, votes or a questionnaire, as CSV, xlsx, xls, ods or JSON; or a model for "
            + "AHP-OS, pyAHP or R's ahp. - is standard input",
    };

    public static Option<bool> Json { get; } = new("--json") { Description = "Print JSON, not text" };

    private static Option<string> Sign { get; } = Taking<string>(
        "--signed", "SIDE", "Which item a negative number favours: negative-left or negative-right");

    private static Option<double?> WinRatio { get; } = Taking<double?>(
        "--win-ratio", "R", $"The ratio that a vote's winner is given [default: {ReadOptions.UsualWinRatio}]");

    private static Option<string[]> Columns { get; } = Taking<string[]>(
        "--column", "ROLE=TITLE", "Assign a column by its title or number, as in ratio=Score; repeatable");

    private static Option<string> Sheet { get; } = Taking<string>("--sheet", "NAME", "Read only this sheet");

    private static Option<string> Each { get; } =
        Taking<string>("--each", "PART", "What each of several sheets or matrices is: expert or criterion");

    private static Option<string> DecimalMark { get; } =
        Taking<string>("--decimal", "MARK", "The decimal mark, if the file leaves 1,250 in doubt: point or comma");

    private static Option<string> Encoding { get; } =
        Taking<string>("--encoding", "NAME", "The code page of a file that is not Unicode [default: detected]");

    private static Option<string[]> Ranges { get; } = Taking<string[]>(
        "--range",
        "CELLS",
        "Read only these cells, as in B2:F6 or \"Panel!B2:F6;expert=North;criterion=Rent\"; repeatable");

    private static Option<string> Entries { get; } = Taking<string>(
        "--entries", "HOW", "Where opposite entries of a matrix disagree, take the upper or lower; or count wins");

    private static Option<string[]> Meanings { get; } = Taking<string[]>(
        "--means", "WORDS=RATIO", "What an answer in words stands for, as in \"Much more {item}=5\"; repeatable");

    private static Option<double?> SliderEnd { get; } =
        Taking<double?>(
            "--slider", "END", "The answers run from -END to END, with 0 for equal and 9 times at each end");

    private static Option<string> Joiner { get; } =
        Taking<string>("--joiner", "TEXT", "What stands between the two names in a column's title");

    private static Option<int> MostItems { get; } =
        WithDefault("--max-items", "N", Usual.MostItems, "Refuse a file with more items");

    private static Option<int> MostExperts { get; } =
        WithDefault("--max-experts", "N", Usual.MostExperts, "Refuse a file with more experts");

    private static Option<int> MostAnswers { get; } =
        WithDefault("--max-answers", "N", Usual.MostAnswers, "Refuse a file with more answers");

    private static Option<int> MostMegabytes { get; } =
        WithDefault("--max-megabytes", "N", Usual.MostMegabytes, "Refuse a larger file, packed or unpacked");

    /// <summary>For saying what a file does not.</summary>
    public static Option[] Choices =>
        [Sign, WinRatio, Columns, Sheet, Ranges, Each, Entries, Meanings, SliderEnd, Joiner, DecimalMark, Encoding];

    public static Option[] Bounds => [MostItems, MostExperts, MostAnswers, MostMegabytes];

    public static ReadChoices ChoicesIn(ParseResult line) => new(
        line.GetValue(Sign),
        line.GetValue(WinRatio),
        line.GetValue(Columns),
        line.GetValue(Sheet),
        line.GetValue(Each),
        line.GetValue(DecimalMark),
        line.GetValue(Encoding))
    {
        Ranges = line.GetValue(Ranges),
        Entries = line.GetValue(Entries),
        Meanings = line.GetValue(Meanings),
        SliderEnd = line.GetValue(SliderEnd),
        Joiner = line.GetValue(Joiner),
    };

    public static ReadOptions OptionsIn(ParseResult line) => ChoicesIn(line).ToOptions(new Limits
    {
        MostItems = line.GetValue(MostItems),
        MostExperts = line.GetValue(MostExperts),
        MostAnswers = line.GetValue(MostAnswers),
        MostMegabytes = line.GetValue(MostMegabytes),
    });

    /// <summary>The option that settles an ambiguity, as a sentence to follow the fault.</summary>
    public static string Advice(ReadSetting? setting) => setting switch
    {
        ReadSetting.Sign =>
            " Pass --signed negative-left if -3 means that the left item is 3 times the right, or --signed "
            + "negative-right for the reverse.",
        ReadSetting.Columns =>
            " --column assigns a column by title or number, as in --column a=1 --column b=2 --column ratio=Score.",
        ReadSetting.Parts => " The options are --sheet NAME, --range CELLS, --each expert and --each criterion.",
        ReadSetting.Sheet => " Pass --sheet NAME.",
        ReadSetting.Order => " Pass --each criterion to take them in that order, or name each with --range.",
        ReadSetting.Ranges =>
            " --range reads the cells that you pick, as in --range B2:D4 or --range "
            + "\"B2:D4;expert=North;criterion=Rent\".",
        ReadSetting.Triangle =>
            " Or pass --entries upper or --entries lower, for the side of the diagonal that is right.",
        ReadSetting.Wins => " If it does, pass --entries wins.",
        ReadSetting.Meanings =>
            " Pass --means for each wording, as in --means \"Much more {item}=5\" --means \"Don't know=skip\".",
        ReadSetting.Slider => " Pass --slider with the number at its end, as in --slider 10.",
        ReadSetting.Joiner => " If they are pairs, pass --joiner _.",
        ReadSetting.DecimalMark => " Or pass --decimal point or --decimal comma.",
        _ => "",
    };

    public static Option<T> Taking<T>(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<T> WithDefault<T>(string name, string value, T usual, string description)
    {
        var option = Taking<T>(name, value, description);
        option.DefaultValueFactory = _ => usual;
        return option;
    }
}
