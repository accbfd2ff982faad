using System.CommandLine;
using Steelyard.Load;

var seconds = new Option<int>("--seconds") { Description = "How long each load lasts", DefaultValueFactory = _ => 15 };
var huge = new Option<int>("--huge")
{
    Description = "The answers in the huge survey; 0 leaves it out",
    DefaultValueFactory = _ => 1_000_000,
};
var only = new Option<string>("--only") { Description = "Measure only one way to run" };
only.AcceptOnlyFromAmong("distributed", "one-process");
var part = new Option<string>("--part") { Description = "Measure this, in place of all the rest" };
part.AcceptOnlyFromAmong("room", "surveys", "huge", "intervals", "imports", "hard-imports");
var command = new RootCommand(
    "Starts Steelyard on loopback, loads it with simulated experts, and prints each figure beside its floor.")
{
    seconds, huge, only, part,
};
command.SetAction(async (line, cancel) =>
{
    foreach (var way in line.GetValue(only) is { } chosen ? [chosen] : new[] { "distributed", "one-process" })
    {
        Console.WriteLine($"\n{way}, on {Environment.ProcessorCount} cores");
        await using var target = new Target(isDistributed: way == "distributed");
        var length = TimeSpan.FromSeconds(line.GetValue(seconds));
        await (line.GetValue(part) switch
        {
            "room" => new Trial(target, length, cancel).RunRoomAsync(),
            "surveys" => new Trial(target, length, cancel).RunSurveysAsync(),
            "huge" => new Trial(target, length, cancel).RunHugeAsync(line.GetValue(huge)),
            "intervals" => MeasureIntervalsAsync(),
            "imports" => new Imports(target, cancel).RunAsync(line.GetValue(huge)),
            "hard-imports" => new Imports(target, cancel).RunHardOnesAsync(),
            _ => new Trial(target, length, cancel).RunAsync(line.GetValue(huge)),
        });

        async Task MeasureIntervalsAsync()
        {
            await target.StartAsync(cancel);
            await new Freshness(target.Api, length).RunAsync(cancel);
        }
    }
});

// After Ctrl-C the servers still have to be stopped.
return await command.Parse(args).InvokeAsync(new() { ProcessTerminationTimeout = TimeSpan.FromMinutes(2) });
