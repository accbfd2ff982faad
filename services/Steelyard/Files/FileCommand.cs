using System.CommandLine;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Pairwise;
using Steelyard.Rank;

namespace Steelyard.Files;

/// <summary>A command that works on files, and reports what is wrong with them as bad input.</summary>
internal abstract class FileCommand : Command
{
    protected FileCommand(string name, string description, Argument[] arguments, Option[] options)
        : base(name, description)
    {
        Array.ForEach(arguments, Add);
        Array.ForEach(options, Add);
        SetAction(async (line, cancel) =>
        {
            try
            {
                return await RunAsync(line, cancel);
            }
            catch (Exception fault) when (Explanation(fault) is { } explanation)
            {
                await Console.Error.WriteLineAsync(Terminal.Printable($"steelyard: {explanation}"));
                return ExitCode.BadInput;
            }
        });
    }

    protected abstract Task<int> RunAsync(ParseResult line, CancellationToken cancel);

    protected static AnswerList ReadAnswers(ParseResult line)
    {
        var options = FileArguments.OptionsIn(line);
        return Paths.Read(line.GetRequiredValue(FileArguments.File), file => AnswerFile.Read(file, options));
    }

    /// <summary>The file's name, as the title of what is made from it.</summary>
    protected static string TitleOf(ParseResult line) =>
        line.GetRequiredValue(FileArguments.File) is not "-" and var path
            ? Path.GetFileNameWithoutExtension(path)
            : "Steelyard";

    protected static void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            Console.Error.WriteLine(Terminal.Printable($"Warning: {warning}"));
        }
    }

    private static string? Explanation(Exception fault) => fault switch
    {
        InvalidFileException invalid => invalid.Message + FileArguments.Advice(invalid.SettledBy),
        RefusedException => fault.Message,
        HttpRequestException or IOException => $"the server cannot be reached: {fault.Message}",
        OutOfMemoryException => "the file is within the limits, but needs more memory than this process may use.",
        _ => null,
    };
}
