using Steelyard.Formats;

namespace Steelyard.Files;

/// <summary>Opens the files that a command line names. A fault's message begins with the file's name.</summary>
internal static class Paths
{
    public static T Read<T>(string path, Func<Stream, T> read)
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
            throw cause.At(path == "-" ? "input" : path);
        }
    }

    /// <summary>The path's extension, which must be one of those given.</summary>
    public static string KindOf(string path, params string[] kinds) =>
        Path.GetExtension(path).TrimStart('.').ToLowerInvariant() is var kind && kinds.Contains(kind)
            ? kind
            : throw new InvalidFileException($"{path}: the name must end in .{string.Join(", .", kinds)}.");

    /// <summary>Nothing is written over a file that is being read.</summary>
    public static void RequireOtherThan(string? input, string output)
    {
        if (input is not (null or "") && output != "" && Path.GetFullPath(input) == Path.GetFullPath(output))
        {
            throw new InvalidFileException($"{output}: this is the file being read. Choose another name.");
        }
    }

    /// <summary>The file appears whole or not at all, so a failure leaves an earlier one as it was.</summary>
    public static async Task WriteAsync(string path, Func<Stream, Task> write)
    {
        var partial = $"{path}.{Environment.ProcessId}.part";
        try
        {
            await using (var file = File.Create(partial))
            {
                await write(file);
            }

            File.Move(partial, path, overwrite: true);
        }
        catch (Exception fault) when (Cause(fault, path) is { } cause)
        {
            throw (fault is DirectoryNotFoundException ? new("there is no such folder.") : cause).At(path);
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    private static InvalidFileException? Cause(Exception fault, string path) => fault switch
    {
        InvalidFileException invalid => invalid,
        FileNotFoundException or DirectoryNotFoundException => new("there is no such file."),
        IOException or UnauthorizedAccessException =>
            new(Directory.Exists(path) ? "this is a folder, not a file." : fault.Message),
        _ => null,
    };
}
