using System.CommandLine;
using System.Globalization;
using Steelyard.Files;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Reports;

namespace Steelyard.Rank;

/// <summary>Applies what a command line says of the values and the experts.</summary>
internal static class RankInput
{
    public static AnswerList Amended(AnswerList answers, ParseResult line)
    {
        var options = OptionsForSideFile(line);
        var values = line.GetValue(RankArguments.Values) is { } path
            ? Paths.Read(path, file => ValueListReader.Read(file, options))
            : [];

        var experts = answers.Experts.ToArray();
        foreach (var expert in (line.GetValue(RankArguments.Exclude) ?? []).Select(answers.NumberOfExpert))
        {
            experts[expert] = experts[expert] with { IsExcluded = true };
        }

        foreach (var (name, weight) in (line.GetValue(RankArguments.Weight) ?? []).Select(Weight))
        {
            var expert = answers.NumberOfExpert(name);
            experts[expert] = experts[expert] with { Weight = weight };
        }

        return answers with { Experts = experts, Values = [.. answers.Values, .. values] };
    }

    /// <summary>For a file of values or costs, which has sheets and cells of its own.</summary>
    public static ReadOptions OptionsForSideFile(ParseResult line) =>
        FileArguments.OptionsIn(line) with { Sheet = null, Ranges = [] };

    /// <returns>Null unless the text is like NAME=2.5.</returns>
    public static (string Name, double Number)? NamedNumber(string text) =>
        text.LastIndexOf('=') is >= 0 and var equals
        && double.TryParse(text[(equals + 1)..], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? (text[..equals], number)
            : null;

    private static (string Name, double Weight) Weight(string text) =>
        NamedNumber(text) is var (name, weight) && Limits.AllowsExpertWeight(weight)
            ? (name, weight)
            : throw new InvalidFileException(
                $"--weight {Names.Quote(text)} must look like NAME=2.5, with a weight {Limits.ExpertWeightRange}.");
}
