using System.CommandLine;
using System.Globalization;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Rankings;

namespace Steelyard.Rank;

/// <summary>Reads the files that a command line names, and applies what it says of the experts.</summary>
internal static class RankInput
{
    /// <exception cref="InvalidFileException">
    /// The message begins with the file's name, where one file is at fault.
    /// </exception>
    public static NamedStudy Read(ParseResult line)
    {
        var limits = new Limits
        {
            MostItems = line.GetValue(RankArguments.MostItems),
            MostMegabytes = line.GetValue(RankArguments.MostMegabytes),
        };
        var answers = Open(line.GetRequiredValue(RankArguments.File), file => AnswerListReader.Read(file, limits));
        var values = line.GetValue(RankArguments.Values) is { } path
            ? Open(path, file => ValueListReader.Read(file, limits))
            : [];

        var study = answers.ToStudy(values, Weights(answers, line.GetValue(RankArguments.Weight) ?? []))
            .Excluding((line.GetValue(RankArguments.Exclude) ?? []).Select(answers.NumberOfExpert).ToHashSet());
        return line.GetValue(RankArguments.Expert) is { } expert ? study.Of(answers.NumberOfExpert(expert)) : study;
    }

    private static double[] Weights(AnswerList answers, string[] given)
    {
        var weights = answers.Experts.Select(_ => 1.0).ToArray();
        foreach (var text in given)
        {
            var equals = text.LastIndexOf('=');
            if (equals < 0
                || !double.TryParse(
                    text[(equals + 1)..], NumberStyles.Float, CultureInfo.InvariantCulture, out var weight)
                || !Limits.AllowsExpertWeight(weight))
            {
                throw new InvalidFileException(
                    $"--weight {Names.Quote(text)} must look like NAME=2.5, with a weight {Limits.ExpertWeightRange}.");
            }

            weights[answers.NumberOfExpert(text[..equals])] = weight;
        }

        return weights;
    }

    private static T Open<T>(string path, Func<Stream, T> read)
    {
        try
        {
            using var file = path switch
            {
                "" => throw new FileNotFoundException(),
                "-" => Console.OpenStandardInput(),
                _ => File.OpenRead(path),
            };
            return read(file);
        }
        catch (Exception fault) when (Cause(fault, path) is { } cause)
        {
            throw new InvalidFileException($"{(path == "-" ? "input" : path)}: {cause}");
        }
    }

    private static string? Cause(Exception fault, string path) => fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
        UnauthorizedAccessException when Directory.Exists(path) => "this is a folder, not a file.",
        InvalidFileException or IOException or UnauthorizedAccessException => fault.Message,
        _ => null,
    };
}
