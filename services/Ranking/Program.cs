using Steelyard.Ranking;
using Steelyard.ServiceDefaults.Hosting;

return await ServiceHost.RunAsync(args, needs: ["STEELYARD_BROKER"], builder => builder.AddRanking(), map: _ => { });
