using System.CommandLine;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Formats.Surveys;

namespace Steelyard.Rank;

/// <summary>What `steelyard rank` takes.</summary>
internal static class RankArguments
{
    private static readonly SurveyOptions Usual = new();

    public static Argument<string> File { get; } = new("FILE")
    {
        Description =
            "A CSV file with the columns a, b and ratio; optionally expert, group and criterion. - is standard input",
    };

    public static Option<bool> Json { get; } =
        new("--json") { Description = "Print the ranking document, not a table" };

    public static Option<bool> Details { get; } =
        new("--details") { Description = "Also compare the methods, the groups and the experts" };

    public static Option<bool> Matrix { get; } = new("--matrix") { Description = "Also print the completed matrices" };

    public static Option<string> Method { get; } =
        WithDefault("--method", "NAME", Usual.Method, string.Join(", ", Options.Methods));

    public static Option<string> Aggregate { get; } =
        WithDefault(
            "--aggregate", "RULE", Usual.Aggregate, $"How to combine experts: {string.Join(", ", Options.Aggregates)}");

    public static Option<int?> Top { get; } =
        Taking<int?>("--top", "K", "Aim to settle the top K, not the whole order");

    public static Option<double> Tolerance { get; } =
        WithDefault("--tolerance", "SHARE", Usual.Tolerance, "Items this close count as tied for settling");

    public static Option<string> Expert { get; } = Taking<string>("--expert", "NAME", "Use only this expert's answers");

    public static Option<string[]> Exclude { get; } =
        Taking<string[]>("--exclude", "NAME", "Leave an expert out; repeatable");

    public static Option<string[]> Weight { get; } =
        Taking<string[]>("--weight", "NAME=W", "Weight an expert; repeatable");

    public static Option<string> Values { get; } =
        Taking<string>(
            "--values", "FILE", "Measured values or fixed weights: a CSV file of criterion, item, value, better");

    public static Option<int> MostItems { get; } =
        WithDefault("--max-items", "N", new Limits().MostItems, "Refuse a file with more items");

    public static Option<int> MostMegabytes { get; } =
        WithDefault("--max-megabytes", "N", new Limits().MostMegabytes, "Refuse a larger file");

    public static Option[] All =>
    [
        Json, Details, Matrix, Method, Aggregate, Top, Tolerance, Expert, Exclude, Weight, Values, MostItems,
        MostMegabytes,
    ];

    private static Option<T> Taking<T>(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<T> WithDefault<T>(string name, string value, T usual, string description)
    {
        var option = Taking<T>(name, value, description);
        option.DefaultValueFactory = _ => usual;
        return option;
    }
}
