namespace Steelyard;

/// <summary>For somebody who has just unpacked Steelyard and started it, with no arguments.</summary>
internal static class Welcome
{
    private const string Text = """
        Steelyard ranks things from experts' pairwise answers.

          steelyard serve --open          run surveys on this computer, and open them in your browser
          steelyard serve --open --demo   the same, with simulated experts to watch
          steelyard rank answers.csv      rank a spreadsheet or a file of answers
          steelyard --help                list every command

        Surveys are kept in the folder steelyard-data, here. Nothing is sent anywhere.
        """;

    /// <summary>A script that gives no arguments has made a mistake, and gets the usual error.</summary>
    public static bool IsWanted(string[] args) => args is [] && !Console.IsOutputRedirected;

    /// <returns>The arguments to go on with, if any.</returns>
    public static string[] Show()
    {
        Console.WriteLine(Text);
        if (!OperatingSystem.IsWindows() || Console.IsInputRedirected)
        {
            return [];
        }

        // After a double click, the window would close before any of that had been read.
        Console.Write("\nPress Enter to run the first of these, or any other key to leave. ");
        var isAccepted = Console.ReadKey(intercept: true).Key == ConsoleKey.Enter;
        Console.WriteLine("\n");
        return isAccepted ? ["serve", "--open"] : [];
    }
}
