using System.CommandLine;
using System.Text;
using Steelyard;
using Steelyard.Accounts;
using Steelyard.Files;
using Steelyard.Rank;
using Steelyard.Serve;
using Steelyard.Upkeep;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

if (Welcome.IsWanted(args) && (args = Welcome.Show()) is [])
{
    return 0;
}

var steelyard = new RootCommand("Ranks things from experts' pairwise answers.")
{
    new RankCommand(),
    new InspectCommand(),
    new ConvertCommand(),
    new ServeCommand(),
    new ImportCommand(),
    new ExportCommand(),
    AccountCommands.ResetPassword(),
    AccountCommands.RemoveOrganiser(),
    UpkeepCommands.BackUp(),
    UpkeepCommands.Restore(),
    UpkeepCommands.Rebuild(),
};
var line = steelyard.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });

// The server handles Ctrl-C itself, and takes longer to stop than the parser would wait.
var code = await line.InvokeAsync(new InvocationConfiguration
{
    Output = line.Errors.Count > 0 ? Console.Error : Console.Out,
    ProcessTerminationTimeout = null,
});
return line.Errors.Count > 0 ? ExitCode.BadInput : code;
