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
            "A list of answers, a matrix, votes or a survey's export, as CSV, xlsx or JSON; an AHP-OS project; or an R "
            + "ahp model. - is standard input",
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
        Taking<string>("--encoding", "NAME", "The code page of a file that is not Unicode [default: windows-1252]");

    private static Option<int> MostItems { get; } =
        WithDefault("--max-items", "N", Usual.MostItems, "Refuse a file with more items");

    private static Option<int> MostExperts { get; } =
        WithDefault("--max-experts", "N", Usual.MostExperts, "Refuse a file with more experts");

    private static Option<int> MostAnswers { get; } =
        WithDefault("--max-answers", "N", Usual.MostAnswers, "Refuse a file with more answers");

    private static Option<int> MostMegabytes { get; } =
        WithDefault("--max-megabytes", "N", Usual.MostMegabytes, "Refuse a larger file, packed or unpacked");

    /// <summary>For saying what a file does not.</summary>
    public static Option[] Choices => [Sign, WinRatio, Columns, Sheet, Each, DecimalMark, Encoding];

    public static Option[] Bounds => [MostItems, MostExperts, MostAnswers, MostMegabytes];

    public static ReadChoices ChoicesIn(ParseResult line) => new(
        line.GetValue(Sign),
        line.GetValue(WinRatio),
        line.GetValue(Columns),
        line.GetValue(Sheet),
        line.GetValue(Each),
        line.GetValue(DecimalMark),
        line.GetValue(Encoding));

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
        ReadSetting.Parts => " The options are --sheet NAME, --each expert and --each criterion.",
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
