using System.CommandLine;
using System.CommandLine.Parsing;
using Steelyard.Faults;

var seed = new Option<int>("--seed") { Description = "Fixes the faults and answers", DefaultValueFactory = _ => 1 };
var faults = new Option<int>("--faults")
{
    Description = "The fewest faults; by default, one of each kind",
    DefaultValueFactory = _ => Enum.GetValues<Fault>().Length,
};
var answers = new Option<int>("--answers") { Description = "The fewest answers", DefaultValueFactory = _ => 1000 };
var rate = new Option<int>("--rate") { Description = "The most answers a second", DefaultValueFactory = _ => 40 };
var patience = new Option<int>("--patience")
{
    Description = "The seconds to wait for anything, after which the run fails",
    DefaultValueFactory = _ => 240,
};
var import = new Option<int>("--import") { Description = "The answers in a file", DefaultValueFactory = _ => 10_000 };
var crowd = new Option<int>("--crowd") { Description = "The experts in another file", DefaultValueFactory = _ => 1000 };
var earlier = new Option<DirectoryInfo>("--upgrade-from") { Description = "The built programs of an earlier release" };
var command = new RootCommand(
    "Runs two replicas of each service on loopback, breaks things while simulated experts answer, and checks that "
    + "nothing was lost. Exits with 0 if every promise was kept, and with 1 if not.")
{
    seed, faults, answers, rate, import, crowd, earlier.AcceptExistingOnly(), patience,
};
foreach (var option in new[] { faults, answers, rate, import, crowd, patience })
{
    option.CustomParser = given => int.TryParse(given.Tokens[0].Value, out var number) && number > 0
        ? number
        : Refuse(given, $"{option.Name} must be a whole number above 0.");
}

command.SetAction((line, cancel) => Run.ExecuteAsync(
    new Plan(line.GetValue(seed), line.GetValue(faults), line.GetValue(answers), line.GetValue(rate))
    {
        Import = line.GetValue(import),
        Crowd = line.GetValue(crowd),
        Earlier = line.GetValue(earlier),
    },
    new Patience(TimeSpan.FromSeconds(line.GetValue(patience)), cancel)));

// After Ctrl-C the servers still have to be stopped.
return await command.Parse(args).InvokeAsync(new() { ProcessTerminationTimeout = TimeSpan.FromMinutes(2) });

static int Refuse(ArgumentResult given, string reason)
{
    given.AddError(reason);
    return 0;
}
