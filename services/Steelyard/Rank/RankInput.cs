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
        var options = FileArguments.OptionsIn(line) with { Sheet = null, Ranges = [] };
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

    private static (string Name, double Weight) Weight(string text) =>
        text.LastIndexOf('=') is >= 0 and var equals
        && double.TryParse(text[(equals + 1)..], NumberStyles.Float, CultureInfo.InvariantCulture, out var weight)
        && Limits.AllowsExpertWeight(weight)
            ? (text[..equals], weight)
            : throw new InvalidFileException(
                $"--weight {Names.Quote(text)} must look like NAME=2.5, with a weight {Limits.ExpertWeightRange}.");
}
